// SPDX-License-Identifier: MIT
// A choice of two clocks. It changes over at once.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFGMUX #(
    parameter CLK_SEL_TYPE = "SYNC"
) (
    output wire O,
    input  wire I0, I1, S
);
`ifndef TVRAM_STRUCTURE
    assign O = S ? I1 : I0;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
