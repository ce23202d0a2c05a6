// SPDX-License-Identifier: MIT
// Gowin's flip-flop with an asynchronous reset.
`default_nettype none

module DFFC #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK, CLEAR
);
    reg state = INIT;
    always @(posedge CLK or posedge CLEAR)
        if (CLEAR) state <= 1'b0;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
