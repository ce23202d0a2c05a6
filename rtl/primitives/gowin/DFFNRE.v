// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a falling clock, an enable and a synchronous reset.
`default_nettype none

module DFFNRE #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK, CE, RESET
);
    reg state = INIT;
    always @(negedge CLK)
        if (RESET) state <= 1'b0;
        else if (CE) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
