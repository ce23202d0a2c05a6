// SPDX-License-Identifier: MIT
// Gowin's flip-flop.
`default_nettype none

module DFF #(
    parameter [0:0] INIT = 1'b0
) (
    output wire Q,
    input  wire D, CLK
);
    reg state = INIT;
    always @(posedge CLK)
        state <= D;
    assign Q = state;
endmodule

`default_nettype wire
