// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock and a synchronous reset.
`default_nettype none

module SB_DFFNSR (
    output wire Q,
    input  wire C,
    input  wire R, D
);
    reg state = 1'b0;
    always @(negedge C)
        if (R) state <= 1'b0;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
