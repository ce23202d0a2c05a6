// SPDX-License-Identifier: MIT
// Pong that plays itself, 640x480. A flip-flop halves 50 MHz, and the game is clocked by vsync.
module pong (
    input  wire       CLOCK_50,
    input  wire       reset,
    output reg        VGA_HS,
    output reg        VGA_VS,
    output reg  [3:0] VGA_R,
    output reg  [3:0] VGA_G,
    output reg  [3:0] VGA_B
);
    reg clk25 = 0;
    always @(posedge CLOCK_50) clk25 <= ~clk25;

    reg [9:0] x = 0, y = 0;
    always @(posedge clk25) begin
        if (x == 799) begin
            x <= 0;
            y <= y == 524 ? 10'd0 : y + 1;
        end else x <= x + 1;
    end

    reg [9:0] ball_x, ball_y, left_y, right_y;
    reg rightwards, downwards;
    always @(negedge VGA_VS or posedge reset) begin
        if (reset) begin
            ball_x <= 320;
            ball_y <= 100;
            left_y <= 200;
            right_y <= 200;
            rightwards <= 1;
            downwards <= 1;
        end else begin
            ball_x <= rightwards ? ball_x + 3 : ball_x - 3;
            ball_y <= downwards ? ball_y + 2 : ball_y - 2;
            if (ball_x < 36) rightwards <= 1;
            if (ball_x > 594) rightwards <= 0;
            if (ball_y < 40) downwards <= 1;
            if (ball_y > 430) downwards <= 0;
            if (rightwards) right_y <= right_y + 28 < ball_y ? right_y + 3 : right_y - 3;
            else left_y <= left_y + 28 < ball_y ? left_y + 3 : left_y - 3;
        end
    end

    wire visible = x < 640 && y < 480;
    wire ball = x >= ball_x && x < ball_x + 10 && y >= ball_y && y < ball_y + 10;
    wire left = x >= 20 && x < 30 && y >= left_y && y < left_y + 64;
    wire right = x >= 610 && x < 620 && y >= right_y && y < right_y + 64;
    wire net = x >= 318 && x < 322 && y[4];

    always @(posedge clk25) begin
        VGA_HS <= ~(x >= 656 && x < 752);
        VGA_VS <= ~(y >= 490 && y < 492);
        if (!visible) {VGA_R, VGA_G, VGA_B} <= 12'h000;
        else if (ball) {VGA_R, VGA_G, VGA_B} <= 12'hFF0;
        else if (left || right || net) {VGA_R, VGA_G, VGA_B} <= 12'hFFF;
        else {VGA_R, VGA_G, VGA_B} <= 12'h031;
    end
endmodule
