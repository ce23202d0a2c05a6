// SPDX-License-Identifier: MIT
// The digital clock manager of Spartan-3E and Spartan-6.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module DCM_SP #(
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
    input  wire CLKFB, DSSEN, PSCLK, PSINCDEC;
    input  RST, PSEN;
    output wire CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180, CLKDV, CLKFX, CLKFX180, LOCKED,
        PSDONE;
    output wire [7:0] STATUS;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0, PSEN = 0;
`else
    tri0 RST, PSEN;
`endif

    localparam real MHZ = CLKIN_PERIOD > 0.0 ? 1000.0 / CLKIN_PERIOD : 0.0;
    localparam real IN = (CLKIN_DIVIDE_BY_2 & {24{8'hDF}}) == "TRUE" ? 0.5 : 1.0;
    localparam real FX = IN * CLKFX_MULTIPLY / CLKFX_DIVIDE;
    localparam IS_SHIFTED = !((CLKOUT_PHASE_SHIFT & {24{8'hDF}}) == "NONE");
    localparam real LAG = IS_SHIFTED ? PHASE_SHIFT * 360.0 / 256.0 : 0.0;  // of CLKIN's period

    tvram_require #(CLKFX_MULTIPLY >= 2 && CLKFX_MULTIPLY <= 32,
                    "CLKFX_MULTIPLY must be 2 to 32") multiply_rule ();
    tvram_require #(CLKFX_DIVIDE >= 1 && CLKFX_DIVIDE <= 32,
                    "CLKFX_DIVIDE must be 1 to 32") divide_rule ();
    tvram_require #(CLKDV_DIVIDE >= 1.5 && CLKDV_DIVIDE <= 16.0,
                    "CLKDV_DIVIDE must be 1.5 to 16") clkdv_rule ();

    tvram_clock #(.RATIO(IN), .DEGREES(LAG * IN), .REFERENCE_MHZ(MHZ))
        clk0 (.source(CLKIN), .enable(!RST), .clock(CLK0));
    tvram_clock #(.RATIO(IN), .DEGREES(LAG * IN + 90.0), .REFERENCE_MHZ(MHZ))
        clk90 (.source(CLKIN), .enable(!RST), .clock(CLK90));
    tvram_clock #(.RATIO(IN), .DEGREES(LAG * IN + 180.0), .REFERENCE_MHZ(MHZ))
        clk180 (.source(CLKIN), .enable(!RST), .clock(CLK180));
    tvram_clock #(.RATIO(IN), .DEGREES(LAG * IN + 270.0), .REFERENCE_MHZ(MHZ))
        clk270 (.source(CLKIN), .enable(!RST), .clock(CLK270));
    tvram_clock #(.RATIO(2.0 * IN), .DEGREES(LAG * 2.0 * IN), .REFERENCE_MHZ(MHZ))
        clk2x (.source(CLKIN), .enable(!RST), .clock(CLK2X));
    tvram_clock #(.RATIO(2.0 * IN), .DEGREES(LAG * 2.0 * IN + 180.0), .REFERENCE_MHZ(MHZ))
        clk2x180 (.source(CLKIN), .enable(!RST), .clock(CLK2X180));
    tvram_clock #(.RATIO(IN / CLKDV_DIVIDE), .DEGREES(LAG * IN / CLKDV_DIVIDE), .REFERENCE_MHZ(MHZ))
        clkdv (.source(CLKIN), .enable(!RST), .clock(CLKDV));
    tvram_clock #(.RATIO(FX), .DEGREES(LAG * FX), .REFERENCE_MHZ(MHZ))
        clkfx (.source(CLKIN), .enable(!RST), .clock(CLKFX));
    tvram_clock #(.RATIO(FX), .DEGREES(LAG * FX + 180.0), .REFERENCE_MHZ(MHZ))
        clkfx180 (.source(CLKIN), .enable(!RST), .clock(CLKFX180));
    tvram_lock lock (.source(CLKIN), .enable(!RST), .locked(LOCKED));
    tvram_unmodelled #("phase stepping by PSEN") steps (
        .clock(PSCLK), .request(PSEN && IS_SHIFTED && (CLKOUT_PHASE_SHIFT & {24{8'hDF}}) != "FIXED")
    );
    assign {PSDONE, STATUS} = {PSEN, 8'd0};
`endif
endmodule

// verilator lint_restore
`default_nettype wire
