// SPDX-License-Identifier: MIT
// Spartan-6's frequency synthesiser.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module DCM_CLKGEN #(
    parameter real CLKFXDV_DIVIDE = 2.0, CLKFX_DIVIDE = 1.0, CLKFX_MULTIPLY = 4.0,
        CLKIN_PERIOD = 0.0,
    parameter CLKFX_MD_MAX = 0.0, SPREAD_SPECTRUM = "NONE", STARTUP_WAIT = "FALSE"
) (
    input  wire CLKIN,
    input  wire RST, FREEZEDCM, PROGCLK, PROGDATA, PROGEN,
    output wire CLKFX, CLKFX180, CLKFXDV, LOCKED, PROGDONE,
    output wire [2:1] STATUS
);
`ifndef TVRAM_STRUCTURE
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
    assign {PROGDONE, STATUS} = 3'b100;
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
