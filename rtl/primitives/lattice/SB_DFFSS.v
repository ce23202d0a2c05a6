// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a synchronous set.
`default_nettype none

module SB_DFFSS (
    output wire Q,
    input  wire C,
    input  wire S, D
);
    reg state = 1'b0;
    always @(posedge C)
        if (S) state <= 1'b1;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
