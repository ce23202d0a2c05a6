// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a falling clock.
`default_nettype none

module DFFN #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK
);
    reg state = INIT;
    always @(negedge CLK)
        state <= D;
    assign Q = state;
endmodule

`default_nettype wire
