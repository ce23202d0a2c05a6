// SPDX-License-Identifier: MIT
// A pair of output pads that can float.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module OBUFTDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output wire O, OB,
    input  wire I, T
);
    assign O  = T ? 1'bz : I;
    assign OB = T ? 1'bz : !I;
endmodule

// verilator lint_restore
`default_nettype wire
