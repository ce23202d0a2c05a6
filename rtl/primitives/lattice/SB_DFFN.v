// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock.
`default_nettype none

module SB_DFFN (
    output wire Q,
    input  wire C,
    input  wire D
);
    reg state = 1'b0;
    always @(negedge C)
        state <= D;
    assign Q = state;
endmodule

`default_nettype wire
