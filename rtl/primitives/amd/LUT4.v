// SPDX-License-Identifier: MIT
// A look-up table.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module LUT4 #(
    parameter [15:0] INIT = 16'h0
) (
    output wire O,
    input  wire I0, I1, I2, I3,
    output wire F  // Gowin's name for O
);
    assign O = INIT[{I3, I2, I1, I0}];
    assign F = O;
endmodule

// verilator lint_restore
`default_nettype wire
