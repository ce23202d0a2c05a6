// SPDX-License-Identifier: MIT
// Spartan-6's frequency synthesiser.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module DCM_CLKGEN #(
    parameter real CLKFXDV_DIVIDE = 2.0, CLKFX_DIVIDE = 1.0, CLKFX_MULTIPLY = 4.0,
        CLKIN_PERIOD = 0.0,
    parameter CLKFX_MD_MAX = 0.0, SPREAD_SPECTRUM = "NONE", STARTUP_WAIT = "FALSE"
) (
    CLKIN, RST, FREEZEDCM, PROGCLK, PROGDATA, PROGEN, CLKFX, CLKFX180, CLKFXDV, LOCKED, PROGDONE,
    STATUS
);
    input  wire CLKIN;
    input  wire FREEZEDCM, PROGCLK, PROGDATA, PROGEN;
    input  RST;
    output wire CLKFX, CLKFX180, CLKFXDV, LOCKED, PROGDONE;
    output wire [2:1] STATUS;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0;
`else
    tri0 RST;
`endif

    localparam real MHZ = CLKIN_PERIOD > 0.0 ? 1000.0 / CLKIN_PERIOD : 0.0;
    localparam real FX = CLKFX_MULTIPLY / CLKFX_DIVIDE;

    tvram_require #(CLKFX_MULTIPLY >= 2 && CLKFX_MULTIPLY <= 256,
                    "CLKFX_MULTIPLY must be 2 to 256") multiply_rule ();
    tvram_require #(CLKFX_DIVIDE >= 1 && CLKFX_DIVIDE <= 256,
                    "CLKFX_DIVIDE must be 1 to 256") divide_rule ();

    tvram_clock #(.RATIO(FX), .DEGREES(0.0), .REFERENCE_MHZ(MHZ))
        clkfx (.source(CLKIN), .enable(!RST), .clock(CLKFX));
    tvram_clock #(.RATIO(FX), .DEGREES(180.0), .REFERENCE_MHZ(MHZ))
        clkfx180 (.source(CLKIN), .enable(!RST), .clock(CLKFX180));
    tvram_clock #(.RATIO(FX / CLKFXDV_DIVIDE), .DEGREES(0.0), .REFERENCE_MHZ(MHZ))
        clkfxdv (.source(CLKIN), .enable(!RST), .clock(CLKFXDV));
    tvram_lock lock (.source(CLKIN), .enable(!RST), .locked(LOCKED));
    tvram_unmodelled #("reprogramming by PROGEN") settings (.clock(PROGCLK), .request(PROGEN));
    assign {PROGDONE, STATUS} = 3'b100;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
