// SPDX-License-Identifier: MIT
// Spartan-3's digital clock manager.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module DCM #(
    parameter real CLKDV_DIVIDE = 2.0, CLKFX_DIVIDE = 1.0, CLKFX_MULTIPLY = 4.0,
        CLKIN_PERIOD = 0.0, PHASE_SHIFT = 0.0,
    parameter [8*24-1:0] CLKIN_DIVIDE_BY_2 = "FALSE", CLKOUT_PHASE_SHIFT = "NONE",
    parameter CLK_FEEDBACK = "1X", DESKEW_ADJUST = "SYSTEM_SYNCHRONOUS",
        DFS_FREQUENCY_MODE = "LOW", DLL_FREQUENCY_MODE = "LOW", DSS_MODE = "NONE",
        DUTY_CYCLE_CORRECTION = "TRUE", FACTORY_JF = 16'hC080, STARTUP_WAIT = "FALSE",
        SIM_MODE = "SAFE"
) (
    CLKIN, CLKFB, RST, DSSEN, PSCLK, PSEN, PSINCDEC, CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180,
    CLKDV, CLKFX, CLKFX180, LOCKED, PSDONE, STATUS
);
    input  wire CLKIN;
    input  wire CLKFB, PSCLK;
    input  RST, DSSEN, PSEN, PSINCDEC;
    output wire CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180, CLKDV, CLKFX, CLKFX180, LOCKED,
        PSDONE;
    output wire [7:0] STATUS;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0, DSSEN = 0, PSEN = 0, PSINCDEC = 0;
`else
    tri0 RST, DSSEN, PSEN, PSINCDEC;
`endif

    DCM_SP #(
        .CLKDV_DIVIDE(CLKDV_DIVIDE), .CLKFX_DIVIDE(CLKFX_DIVIDE), .CLKFX_MULTIPLY(CLKFX_MULTIPLY),
        .CLKIN_PERIOD(CLKIN_PERIOD), .PHASE_SHIFT(PHASE_SHIFT),
        .CLKIN_DIVIDE_BY_2(CLKIN_DIVIDE_BY_2), .CLKOUT_PHASE_SHIFT(CLKOUT_PHASE_SHIFT)
    ) dcm (
        .CLKIN(CLKIN), .CLKFB(CLKFB), .RST(RST), .DSSEN(DSSEN), .PSCLK(PSCLK), .PSEN(PSEN),
        .PSINCDEC(PSINCDEC), .CLK0(CLK0), .CLK90(CLK90), .CLK180(CLK180), .CLK270(CLK270),
        .CLK2X(CLK2X), .CLK2X180(CLK2X180), .CLKDV(CLKDV), .CLKFX(CLKFX), .CLKFX180(CLKFX180),
        .LOCKED(LOCKED), .PSDONE(PSDONE), .STATUS(STATUS)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
