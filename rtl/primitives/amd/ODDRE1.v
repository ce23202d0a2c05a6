// SPDX-License-Identifier: MIT
// UltraScale's output register for both edges.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module ODDRE1 #(
    parameter [0:0] SRVAL = 1'b0, IS_C_INVERTED = 1'b0, IS_D1_INVERTED = 1'b0,
        IS_D2_INVERTED = 1'b0,
    parameter SIM_DEVICE = "ULTRASCALE"
) (
    Q, C, D1, D2, SR
);
    output wire Q;
    input  wire C;
    input  D1, D2, SR;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] D1 = 0, D2 = 0, SR = 0;
`else
    tri0 D1, D2, SR;
`endif

    ODDR #("SAME_EDGE", SRVAL, "ASYNC", IS_C_INVERTED, IS_D1_INVERTED, IS_D2_INVERTED) ddr (
        .Q(Q), .C(C), .CE(1'b1), .D1(D1), .D2(D2), .R(SR & !SRVAL), .S(SR & SRVAL),
        .D0(1'b0), .TX(1'b0), .CLK(1'b0)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
