// SPDX-License-Identifier: MIT
// Gowin's flip-flop with an enable and a synchronous set.
`default_nettype none

module DFFSE #(
    parameter [0:0] INIT = 1'b1
) (
    output wire Q,
    input  wire D, CLK, CE, SET
);
    reg state = INIT;
    always @(posedge CLK)
        if (SET) state <= 1'b1;
        else if (CE) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
