// SPDX-License-Identifier: MIT
// Gowin's delay line for a pin. It passes the signal at once, whatever its taps.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module IODELAY #(
    parameter C_STATIC_DLY = 0, DYN_DLY_EN = "FALSE", ADAPT_EN = "FALSE"
) (
    output wire DO, DF,
    input  wire DI, SDTAP, SETN, VALUE,
    input  wire [7:0] DLYSTEP
);
    assign DO = DI;
    assign DF = 1'b0;
endmodule

// verilator lint_restore
`default_nettype wire
