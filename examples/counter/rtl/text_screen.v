// SPDX-License-Identifier: MIT
// 640x480 at 60 Hz, as 20x15 cells: an 8x8 font at four times its size, on dark blue.
module text_screen (
    input  wire        clk,
    input  wire        rst_n,
    output wire [ 4:0] column,
    output wire [ 4:0] row,
    input  wire [ 6:0] character,
    input  wire [11:0] ink,
    output reg         hsync,
    output reg         vsync,
    output wire [11:0] rgb
);
    reg [9:0] x, y;
    always @(posedge clk)
        if (!rst_n) begin
            x <= 0;
            y <= 0;
        end else begin
            x <= x == 799 ? 10'd0 : x + 10'd1;
            if (x == 799) y <= y == 524 ? 10'd0 : y + 10'd1;
        end
    assign column = x[9:5];
    assign row = y[9:5];

    reg [7:0] font[0:1023];
    initial $readmemh("font.hex", font);

    // The ROM takes a clock, so all else waits a clock too.
    reg [7:0] dots;
    reg [2:0] dot;
    reg [11:0] colour;
    reg visible;
    always @(posedge clk) begin
        dots <= font[{character, y[4:2]}];
        dot <= x[4:2];
        colour <= ink;
        visible <= rst_n && x < 640 && y < 480;
        hsync <= !(x >= 656 && x < 752);
        vsync <= !(y >= 490 && y < 492);
    end
    assign rgb = !visible ? 12'h000 : dots[~dot] ? colour : 12'h014;
endmodule
