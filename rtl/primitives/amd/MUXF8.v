// SPDX-License-Identifier: MIT
// A choice of two look-up tables.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module MUXF8 (
    output wire O,
    input  wire I0, I1, S
);
    assign O = S ? I1 : I0;
endmodule

// verilator lint_restore
`default_nettype wire
