// SPDX-License-Identifier: MIT
// A level meter at 640x480@60: a green bar, two pixels for each step of `level`, on blue.
module bars (
    input  wire       clk,
    input  wire       rst_n,
    input  wire [7:0] level,
    output reg        hsync,
    output reg        vsync,
    output reg        de,
    output reg  [3:0] red,
    output reg  [3:0] green,
    output reg  [3:0] blue
);
    reg [9:0] x, y;
    wire visible = x < 640 && y < 480;
    wire in_bar = y >= 200 && y < 280 && x < {1'b0, level, 1'b0};

    always @(posedge clk) begin
        x <= x == 799 ? 10'd0 : x + 10'd1;
        if (x == 799) y <= y == 524 ? 10'd0 : y + 10'd1;
        if (!rst_n) {x, y} <= 20'd0;

        hsync <= !(x >= 656 && x < 752);
        vsync <= !(y >= 490 && y < 492);
        de <= visible && rst_n;
        {red, green, blue} <= !visible || !rst_n ? 12'h000 : in_bar ? 12'h2F0 : 12'h008;
    end
endmodule
