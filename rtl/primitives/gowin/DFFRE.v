// SPDX-License-Identifier: MIT
// Gowin's flip-flop with an enable and a synchronous reset.
`default_nettype none

module DFFRE #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK, CE, RESET
);
    reg state = INIT;
    always @(posedge CLK)
        if (RESET) state <= 1'b0;
        else if (CE) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
