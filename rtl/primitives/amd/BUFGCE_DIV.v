// SPDX-License-Identifier: MIT
// A clock buffer that divides.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFGCE_DIV #(
    parameter BUFGCE_DIVIDE = 1, CE_TYPE = "SYNC", HARDSYNC_CLR = "FALSE",
        SIM_DEVICE = "7SERIES", STARTUP_SYNC = "FALSE",
    parameter [0:0] IS_CE_INVERTED = 1'b0, IS_CLR_INVERTED = 1'b0, IS_I_INVERTED = 1'b0
) (
    O, CE, CLR, I
);
    output wire O;
    input  CE;
    input  CLR;
    input  wire I;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, CLR = 0;
`else
    tri1 CE;
    tri0 CLR;
`endif

    tvram_require #(BUFGCE_DIVIDE >= 1 && BUFGCE_DIVIDE <= 8, "BUFGCE_DIVIDE must be 1 to 8") rule ();
    tvram_clock #(.RATIO(1.0 / BUFGCE_DIVIDE)) divider (
        .source(I ^ IS_I_INVERTED), .enable(CE != IS_CE_INVERTED && CLR == IS_CLR_INVERTED), .clock(O)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
