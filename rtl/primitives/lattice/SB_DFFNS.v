// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock and an asynchronous set.
`default_nettype none

module SB_DFFNS (
    output wire Q,
    input  wire C,
    input  wire S, D
);
    reg state = 1'b0;
    always @(negedge C or posedge S)
        if (S) state <= 1'b1;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
