// SPDX-License-Identifier: MIT
// A pair of input pads. Only the true one is read.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module IBUFDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", IBUF_DELAY_VALUE = "0",
        IBUF_LOW_PWR = "TRUE", IFD_DELAY_VALUE = "AUTO", CCIO_EN = "TRUE", DIFF_TERM = "FALSE",
        DQS_BIAS = "FALSE"
) (
    output wire O,
    input  wire I, IB
);
    assign O = I;
endmodule

// verilator lint_restore
`default_nettype wire
