// SPDX-License-Identifier: MIT
// A Basys 3 test card: 640x480 from 100 MHz by a clock enable, 4 bits a channel, no data enable.
`timescale 1ns / 1ps

module vga_sync (
    input  wire       clk,
    input  wire       reset,
    output reg        hsync,
    output reg        vsync,
    output wire       video_on,
    output wire       p_tick,
    output reg  [9:0] x,
    output reg  [9:0] y
);
    localparam HD = 640, HF = 16, HR = 96, HB = 48, HMAX = HD + HF + HR + HB - 1;
    localparam VD = 480, VF = 10, VR = 2, VB = 33, VMAX = VD + VF + VR + VB - 1;

    reg [1:0] divider;
    always @(posedge clk) divider <= reset ? 2'd0 : divider + 2'd1;
    assign p_tick = divider == 2'd3;

    always @(posedge clk)
        if (reset) begin
            x <= 0;
            y <= 0;
            hsync <= 1;
            vsync <= 1;
        end else if (p_tick) begin
            x <= x == HMAX ? 0 : x + 1;
            if (x == HMAX) y <= y == VMAX ? 0 : y + 1;
            hsync <= !(x >= HD + HF && x < HD + HF + HR);
            vsync <= !(y >= VD + VF && y < VD + VF + VR);
        end

    assign video_on = x < HD && y < VD;
endmodule

module top (
    input  wire        clk,
    input  wire        btnC,
    input  wire [11:0] sw,
    output wire        Hsync,
    output wire        Vsync,
    output wire [ 3:0] vgaRed,
    output wire [ 3:0] vgaGreen,
    output wire [ 3:0] vgaBlue
);
    wire video_on, p_tick;
    wire [9:0] x, y;
    vga_sync sync (
        .clk(clk), .reset(btnC), .hsync(Hsync), .vsync(Vsync),
        .video_on(video_on), .p_tick(p_tick), .x(x), .y(y)
    );

    wire border = x == 0 || x == 639 || y == 0 || y == 479;
    wire [11:0] card = border ? 12'hFFF : {x[8:5], y[8:5], 4'h8} ^ sw;
    wire [11:0] rgb_next = video_on ? card : 12'h000;

    reg [11:0] rgb_reg;
    always @(posedge clk)
        if (btnC) rgb_reg <= 12'h000;
        else if (p_tick) rgb_reg <= rgb_next;
    assign {vgaRed, vgaGreen, vgaBlue} = rgb_reg;
endmodule
