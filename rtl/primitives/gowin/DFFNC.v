// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a falling clock and an asynchronous reset.
`default_nettype none

module DFFNC #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK, CLEAR
);
    reg state = INIT;
    always @(negedge CLK or posedge CLEAR)
        if (CLEAR) state <= 1'b0;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
