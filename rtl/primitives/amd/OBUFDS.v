// SPDX-License-Identifier: MIT
// A pair of output pads.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module OBUFDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output wire O, OB,
    input  wire I
);
    assign O  = I;
    assign OB = !I;
endmodule

// verilator lint_restore
`default_nettype wire
