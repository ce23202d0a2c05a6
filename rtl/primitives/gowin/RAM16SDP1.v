// SPDX-License-Identifier: MIT
// Gowin's distributed memory of 16 by 1, with an address to write and one to read.
`default_nettype none

module RAM16SDP1 #(
    parameter [15:0] INIT_0 = 0
) (
    output wire DO,
    input  wire DI,
    input  wire [3:0] WAD, RAD,
    input  wire WRE, CLK
);
    reg words[0:15];
    integer i;
    initial for (i = 0; i < 16; i = i + 1) words[i] = {INIT_0[i]};
    always @(posedge CLK) if (WRE) words[WAD] <= DI;
    assign DO = words[RAD];
endmodule

`default_nettype wire
