// SPDX-License-Identifier: MIT
// Gowin's DDR output with a clear.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRC #(
    parameter TXCLK_POL = 1'b0, INIT = 1'b0
) (
    output wire Q0, Q1,
    input  wire D0, D1, TX, CLK,
`ifdef TVRAM_STRUCTURE
    input  wire CLEAR
`else  // idle if left open
    input  tri0 CLEAR
`endif
);
`ifndef TVRAM_STRUCTURE
    tvram_ddr_pipe data (.clock(CLK), .reset(CLEAR), .first(D0), .second(D1), .q(Q0));
    tvram_ddr_pipe enables (.clock(CLK), .reset(CLEAR), .first(TX), .second(TX), .q(Q1));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
