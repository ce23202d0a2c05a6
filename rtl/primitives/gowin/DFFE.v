// SPDX-License-Identifier: MIT
// Gowin's flip-flop with an enable.
`default_nettype none

module DFFE #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK, CE
);
    reg state = INIT;
    always @(posedge CLK)
        if (CE) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
