// SPDX-License-Identifier: MIT
// A buffer.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFG (
    output wire O,
    input  wire I
);
    assign O = I;
endmodule

// verilator lint_restore
`default_nettype wire
