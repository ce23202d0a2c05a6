// SPDX-License-Identifier: MIT
// A screen of seven-segment digits in RAM, one of which counts up in each frame. 640x480 from
// 50 MHz, with ripple clocks: a flip-flop clocks the columns, and hsync clocks the lines.
module ticker (
    input  wire       clk50,
    output reg        hsync = 1,
    output wire       vsync,
    output wire [2:0] red,
    output wire [2:0] green,
    output wire [1:0] blue
);
    reg clk25 = 0;
    always @(posedge clk50) clk25 <= !clk25;

    reg [9:0] column = 0, line = 0;
    always @(posedge clk25) begin
        column <= column == 799 ? 10'd0 : column + 1;
        hsync  <= !(column >= 657 && column < 753);
    end
    always @(negedge hsync) line <= line == 524 ? 10'd0 : line + 1;
    assign vsync = !(line == 490 || line == 491);

    reg [3:0] digits[0:1023];
    integer i;
    initial for (i = 0; i < 1024; i = i + 1) digits[i] = i % 10;

    reg [9:0] cursor = 0;
    reg [3:0] digit = 0, u = 0;
    reg [4:0] v = 0;
    reg shown = 0, lit = 0, lit_shown = 0;
    always @(posedge clk25) begin
        digit <= digits[{line[8:5], column[9:4]}];
        u     <= column[3:0];
        v     <= line[4:0];
        shown <= column < 640 && line < 480;
        if (line == 500 && column == 0) begin
            digits[cursor] <= digits[cursor] == 9 ? 4'd0 : digits[cursor] + 1;
            cursor <= cursor[5:0] == 39 ? (cursor >= 896 ? 10'd0 : cursor + 25) : cursor + 1;
        end
    end

    reg [6:0] segments;
    always @(*) begin
        case (digit)
            0: segments = 7'b0111111;
            1: segments = 7'b0000110;
            2: segments = 7'b1011011;
            3: segments = 7'b1001111;
            4: segments = 7'b1100110;
            5: segments = 7'b1101101;
            6: segments = 7'b1111101;
            7: segments = 7'b0000111;
            8: segments = 7'b1111111;
            default: segments = 7'b1101111;
        endcase
    end

    wire across = u >= 3 && u < 13, upper = v >= 4 && v < 16, lower = v >= 16 && v < 28;
    wire left = u[3:1] == 1, right = u[3:1] == 6;
    wire [6:0] here = {across && v[4:1] == 8, left && upper, left && lower, across && v[4:1] == 13,
                       right && lower, right && upper, across && v[4:1] == 2};
    always @(posedge clk25) begin
        lit       <= |(segments & here);
        lit_shown <= shown;
    end
    assign {red, green, blue} = !lit_shown ? 8'h00 : lit ? 8'hF4 : 8'h01;
endmodule
