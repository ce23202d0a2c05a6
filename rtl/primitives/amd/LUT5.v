// SPDX-License-Identifier: MIT
// A look-up table.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module LUT5 #(
    parameter [31:0] INIT = 32'h0
) (
    output wire O,
    input  wire I0, I1, I2, I3, I4
);
    assign O = INIT[{I4, I3, I2, I1, I0}];
endmodule

// verilator lint_restore
`default_nettype wire
