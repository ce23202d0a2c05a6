// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a falling clock, an enable and an asynchronous reset.
`default_nettype none

module DFFNCE #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK, CE, CLEAR
);
    reg state = INIT;
    always @(negedge CLK or posedge CLEAR)
        if (CLEAR) state <= 1'b0;
        else if (CE) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
