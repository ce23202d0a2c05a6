// SPDX-License-Identifier: MIT
// Gowin's divider by two.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module CLKDIV2 #(
    parameter [127:0] GSREN = "false"
) (
    input  wire HCLKIN, RESETN,
    output wire CLKOUT
);
`ifndef TVRAM_STRUCTURE
    tvram_divider #(.EDGES(4)) divider (.source(HCLKIN), .reset(!RESETN), .clock(CLKOUT));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
