// SPDX-License-Identifier: MIT
// A constant 1.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module VCC (
    output wire P,
    output wire V  // Gowin's name for P
);
    assign {P, V} = 2'b11;
endmodule

// verilator lint_restore
`default_nettype wire
