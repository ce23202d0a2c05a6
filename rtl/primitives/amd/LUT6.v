// SPDX-License-Identifier: MIT
// A look-up table.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module LUT6 #(
    parameter [63:0] INIT = 64'h0
) (
    output wire O,
    input  wire I0, I1, I2, I3, I4, I5
);
    assign O = INIT[{I5, I4, I3, I2, I1, I0}];
endmodule

// verilator lint_restore
`default_nettype wire
