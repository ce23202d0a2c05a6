// SPDX-License-Identifier: MIT
// Gowin's distributed memory of 16 by 2.
`default_nettype none

module RAM16S2 #(
    parameter [15:0] INIT_0 = 0, INIT_1 = 0
) (
    output wire [1:0] DO,
    input  wire [1:0] DI,
    input  wire [3:0] AD,
    input  wire WRE, CLK
);
    reg [1:0] words[0:15];
    integer i;
    initial for (i = 0; i < 16; i = i + 1) words[i] = {INIT_1[i], INIT_0[i]};
    always @(posedge CLK) if (WRE) words[AD] <= DI;
    assign DO = words[AD];
endmodule

`default_nettype wire
