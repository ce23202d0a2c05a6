// SPDX-License-Identifier: MIT
// A regional clock buffer with an enable. It rests at INIT_OUT.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFHCE #(
    parameter CE_TYPE = "SYNC",
    parameter [0:0] INIT_OUT = 1'b0, IS_CE_INVERTED = 1'b0
) (
    O, CE, I
);
    output wire O;
    input  wire I;
    input  CE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1;
`else
    tri1 CE;
`endif

    wire gated;
    BUFGCE gate (.O(gated), .CE(CE ^ IS_CE_INVERTED), .I(I ^ INIT_OUT));
    assign O = gated ^ INIT_OUT;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
