// SPDX-License-Identifier: MIT
// Gowin's distributed memory of 16 by 1.
`default_nettype none

module RAM16S1 #(
    parameter [15:0] INIT_0 = 0
) (
    output wire DO,
    input  wire DI,
    input  wire [3:0] AD,
    input  wire WRE, CLK
);
    reg words[0:15];
    integer i;
    initial for (i = 0; i < 16; i = i + 1) words[i] = {INIT_0[i]};
    always @(posedge CLK) if (WRE) words[AD] <= DI;
    assign DO = words[AD];
endmodule

`default_nettype wire
