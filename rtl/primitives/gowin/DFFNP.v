// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a falling clock and an asynchronous set.
`default_nettype none

module DFFNP #(
    parameter [0:0] INIT = 1'b1
) (
    output wire Q,
    input  wire D, CLK, PRESET
);
    reg state = INIT;
    always @(negedge CLK or posedge PRESET)
        if (PRESET) state <= 1'b1;
        else state <= D;
    assign Q = state;
endmodule

`default_nettype wire
