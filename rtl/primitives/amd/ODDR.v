// SPDX-License-Identifier: MIT
// An output register that sends D1 after the rising edge and D2 after the falling one.
// Gowin's has the same name and other ports: it sends D0 and then D1 on Q0, and TX on Q1.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module ODDR #(
    parameter [8*24-1:0] DDR_CLK_EDGE = "OPPOSITE_EDGE",
    parameter [0:0] INIT = 1'b0,
    parameter [8*24-1:0] SRTYPE = "SYNC",
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D1_INVERTED = 1'b0, IS_D2_INVERTED = 1'b0,
    parameter TXCLK_POL = 1'b0, CONSTANT = ""
) (
    Q, C, CE, D1, D2, R, S, D0, TX, CLK, Q0, Q1
);
    output wire Q;
    input  wire C;
    input  CE;
    input  D1, D2, R, S;
    input  wire CLK;
    input  D0, TX;
    output wire Q0, Q1;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, D1 = 0, D2 = 0, R = 0, S = 0, D0 = 0, TX = 0;
`else
    tri1 CE;
    tri0 D1, D2, R, S, D0, TX;
`endif

    tvram_amd_ddr #(
        .INIT(INIT), .IS_ASYNC((SRTYPE & {24{8'hDF}}) == "ASYNC"),
        .IS_ALIGNED((DDR_CLK_EDGE & {24{8'hDF}}) == "SAME_EDGE")
    ) ddr (
        .first_clock(C ^ IS_C_INVERTED), .second_clock(C == IS_C_INVERTED),
        .first(D1 ^ IS_D1_INVERTED), .second(D2 ^ IS_D2_INVERTED),
        .enable(CE), .reset(R), .set(S), .q(Q)
    );
    tvram_ddr_pipe #(.INIT(INIT)) gowin (.clock(CLK), .reset(1'b0), .first(D0), .second(D1), .q(Q0));
    tvram_ddr_pipe #(.INIT(INIT)) enables (.clock(CLK), .reset(1'b0), .first(TX), .second(TX), .q(Q1));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
