// SPDX-License-Identifier: MIT
// Gowin's distributed memory of 16 by 2, with an address to write and one to read.
`default_nettype none

module RAM16SDP2 #(
    parameter [15:0] INIT_0 = 0, INIT_1 = 0
) (
    output wire [1:0] DO,
    input  wire [1:0] DI,
    input  wire [3:0] WAD, RAD,
    input  wire WRE, CLK
);
    reg [1:0] words[0:15];
    integer i;
    initial for (i = 0; i < 16; i = i + 1) words[i] = {INIT_1[i], INIT_0[i]};
    always @(posedge CLK) if (WRE) words[WAD] <= DI;
    assign DO = words[RAD];
endmodule

`default_nettype wire
