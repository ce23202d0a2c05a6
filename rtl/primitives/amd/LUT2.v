// SPDX-License-Identifier: MIT
// A look-up table.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module LUT2 #(
    parameter [3:0] INIT = 4'h0
) (
    output wire O,
    input  wire I0, I1,
    output wire F  // Gowin's name for O
);
    assign O = INIT[{I1, I0}];
    assign F = O;
endmodule

// verilator lint_restore
`default_nettype wire
