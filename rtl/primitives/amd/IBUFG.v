// SPDX-License-Identifier: MIT
// An input pad.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module IBUFG #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", IBUF_DELAY_VALUE = "0",
        IBUF_LOW_PWR = "TRUE", IFD_DELAY_VALUE = "AUTO", CCIO_EN = "TRUE"
) (
    output wire O,
    input  wire I
);
    assign O = I;
endmodule

// verilator lint_restore
`default_nettype wire
