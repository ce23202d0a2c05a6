// SPDX-License-Identifier: MIT
// Gowin's ROM of 16 bits.
`default_nettype none

module ROM16 #(
    parameter [15:0] INIT_0 = 0
) (
    output wire DO,
    input  wire [3:0] AD
);
    assign DO = INIT_0[AD];
endmodule

`default_nettype wire
