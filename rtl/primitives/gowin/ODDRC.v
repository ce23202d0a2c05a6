// SPDX-License-Identifier: MIT
// Gowin's DDR output with a clear.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRC #(
    parameter TXCLK_POL = 1'b0, INIT = 1'b0
) (
    Q0, Q1, D0, D1, TX, CLK, CLEAR
);
    output wire Q0, Q1;
    input  wire D0, D1, TX, CLK;
    input  CLEAR;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CLEAR = 0;
`else
    tri0 CLEAR;
`endif

    tvram_ddr_pipe data (.clock(CLK), .reset(CLEAR), .first(D0), .second(D1), .q(Q0));
    tvram_ddr_pipe enables (.clock(CLK), .reset(CLEAR), .first(TX), .second(TX), .q(Q1));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
