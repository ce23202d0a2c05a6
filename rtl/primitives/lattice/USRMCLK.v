// SPDX-License-Identifier: MIT
// The ECP5's way to the clock pin of its flash. No flash is there.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module USRMCLK (
    input  wire USRMCLKI, USRMCLKTS
);
endmodule

// verilator lint_restore
`default_nettype wire
