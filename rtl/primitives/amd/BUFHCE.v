// SPDX-License-Identifier: MIT
// A regional clock buffer with an enable. It rests at INIT_OUT.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module BUFHCE #(
    parameter CE_TYPE = "SYNC",
    parameter [0:0] INIT_OUT = 1'b0, IS_CE_INVERTED = 1'b0
) (
    output wire O,
    input  wire CE, I
);
`ifndef TVRAM_STRUCTURE
    wire gated;
    BUFGCE gate (.O(gated), .CE(CE ^ IS_CE_INVERTED), .I(I ^ INIT_OUT));
    assign O = gated ^ INIT_OUT;
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
