// SPDX-License-Identifier: MIT
// UltraScale's output register for both edges.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module ODDRE1 #(
    parameter [0:0] SRVAL = 1'b0, IS_C_INVERTED = 1'b0, IS_D1_INVERTED = 1'b0,
        IS_D2_INVERTED = 1'b0,
    parameter SIM_DEVICE = "ULTRASCALE"
) (
    output wire Q,
    input  wire C, D1, D2, SR
);
`ifndef TVRAM_STRUCTURE
    ODDR #("SAME_EDGE", SRVAL, "ASYNC", IS_C_INVERTED, IS_D1_INVERTED, IS_D2_INVERTED) ddr (
        .Q(Q), .C(C), .CE(1'b1), .D1(D1), .D2(D2), .R(SR & !SRVAL), .S(SR & SRVAL)
    );
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
