// SPDX-License-Identifier: MIT
// An output register that sends D1 after the rising edge and D2 after the falling one.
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
    parameter [0:0] IS_C_INVERTED = 1'b0, IS_D1_INVERTED = 1'b0, IS_D2_INVERTED = 1'b0
) (
    output wire Q,
    input  wire C,
    input  wire CE,
    input  wire D1, D2, R, S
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
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
