// SPDX-License-Identifier: MIT
// An output pad.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module OBUF #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output wire O,
    input  wire I
);
    assign O = I;
endmodule

// verilator lint_restore
`default_nettype wire
