// SPDX-License-Identifier: MIT
// A pair of two-way pads.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module IOBUFDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", IBUF_DELAY_VALUE = "0",
        IBUF_LOW_PWR = "TRUE", IFD_DELAY_VALUE = "AUTO", CCIO_EN = "TRUE", DRIVE = 12,
        SLEW = "SLOW", DIFF_TERM = "FALSE", DQS_BIAS = "FALSE"
) (
    output wire O,
    inout  wire IO, IOB,
    input  wire I, T
);
    assign IO  = T ? 1'bz : I;
    assign IOB = T ? 1'bz : !I;
    assign O   = IO;
endmodule

// verilator lint_restore
`default_nettype wire
