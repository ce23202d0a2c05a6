// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a synchronous set.
`default_nettype none

module DFFS #(
    parameter [0:0] INIT = 1'b1
) (
    output wire Q,
    input  wire D, CLK, SET
);
    reg state = INIT;
    always @(posedge CLK)
        if (SET) state <= 1'b1;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
