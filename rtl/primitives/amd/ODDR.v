// SPDX-License-Identifier: MIT
// An output register that sends D1 after the rising edge and D2 after the falling one.
// Gowin's has the same name and other ports: it sends D0 and then D1 on Q0, and TX on Q1.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module ODDR #(
    parameter [8*24-1:0] DDR_CLK_EDGE = "OPPOSITE_EDGE",
    parameter [0:0] INIT = 1'b0,
    parameter [8*24-1:0] SRTYPE = "SYNC",
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D1_INVERTED = 1'b0, IS_D2_INVERTED = 1'b0,
    parameter TXCLK_POL = 1'b0, CONSTANT = ""
) (
    output wire Q,
    input  wire C,
    input  wire CE,
    input  wire D1, D2, R, S
    , input wire D0, TX, CLK,
    output wire Q0, Q1
);
`ifndef TVRAM_STRUCTURE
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
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
