// SPDX-License-Identifier: MIT
// Gowin's flip-flop with a falling clock, an enable and an asynchronous set.
`default_nettype none

module DFFNPE #(
    parameter [0:0] INIT = 1'b1
) (
    output wire Q,
    input  wire D, CLK, CE, PRESET
);
    reg state = INIT;
    always @(negedge CLK or posedge PRESET)
        if (PRESET) state <= 1'b1;
        else if (CE) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
