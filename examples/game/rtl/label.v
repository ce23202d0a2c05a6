// SPDX-License-Identifier: MIT
// One line of text, in an 8x8 font at twice its size.
module label #(
    parameter [9:0] LEFT   = 0,
    parameter [9:0] TOP    = 0,
    parameter       LENGTH = 1
) (
    input  wire [9:0]          x,
    input  wire [9:0]          y,
    input  wire [8*LENGTH-1:0] text,
    output wire                lit
);
    reg [7:0] font[0:1023];
    initial $readmemh("font.hex", font);

    // Left of the label or above it, these wrap round to large numbers.
    wire [9:0] across = x - LEFT;
    wire [9:0] down   = y - TOP;

    wire [6:0] character = text[8*(LENGTH-1-across/16)+:7];
    wire [7:0] row       = font[{character, down[3:1]}];
    assign lit = across < 16 * LENGTH && down < 16 && row[7-across[3:1]];
endmodule
