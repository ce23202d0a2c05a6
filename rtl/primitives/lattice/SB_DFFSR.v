// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a synchronous reset.
`default_nettype none

module SB_DFFSR (
    output wire Q,
    input  wire C,
    input  wire R, D
);
    reg state = 1'b0;
    always @(posedge C)
        if (R) state <= 1'b0;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
