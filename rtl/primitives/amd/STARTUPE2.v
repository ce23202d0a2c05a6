// SPDX-License-Identifier: MIT
// The 7 series' configuration block: start-up is over, and its oscillator runs.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module STARTUPE2 #(
    parameter PROG_USR = "FALSE", SIM_CCLK_FREQ = 0.0
) (
    output wire CFGCLK, CFGMCLK, EOS, PREQ,
    input  wire CLK, GSR, GTS, KEYCLEARB, PACK, USRCCLKO, USRCCLKTS, USRDONEO, USRDONETS
);
`ifndef TVRAM_STRUCTURE
    tvram_clock #(.OWN_MHZ(65.0)) oscillator (.source(1'b0), .enable(1'b1), .clock(CFGMCLK));
    assign {CFGCLK, EOS, PREQ} = 3'b010;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
