// SPDX-License-Identifier: MIT
// A constant 0.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module GND (
    output wire G
);
    assign G = 1'b0;
endmodule

// verilator lint_restore
`default_nettype wire
