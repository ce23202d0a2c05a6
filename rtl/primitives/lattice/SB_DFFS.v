// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with an asynchronous set.
`default_nettype none

module SB_DFFS (
    output wire Q,
    input  wire C,
    input  wire S, D
);
    reg state = 1'b0;
    always @(posedge C or posedge S)
        if (S) state <= 1'b1;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
