// SPDX-License-Identifier: MIT
// Moving rings for Tiny Tapeout's VGA Pmod, 640x480. The frame counter is clocked by vsync.
module tt_um_plasma (
    input  wire [7:0] ui_in,
    output wire [7:0] uo_out,
    input  wire [7:0] uio_in,
    output wire [7:0] uio_out,
    output wire [7:0] uio_oe,
    input  wire       ena,
    input  wire       clk,
    input  wire       rst_n
);
    reg [9:0] x, y;
    reg hsync, vsync;
    always @(posedge clk) begin
        if (!rst_n) begin
            x <= 0;
            y <= 0;
        end else begin
            x <= x == 799 ? 10'd0 : x + 1;
            if (x == 799) y <= y == 524 ? 10'd0 : y + 1;
        end
        hsync <= !(x >= 655 && x < 751);
        vsync <= !(y >= 490 && y < 492);
    end

    reg [9:0] frame;
    always @(posedge vsync or negedge rst_n) begin
        if (!rst_n) frame <= 0;
        else frame <= frame + 1;
    end

    function [4:0] triangle(input [5:0] phase);
        triangle = phase[5] ? ~phase[4:0] : phase[4:0];
    endfunction

    wire [9:0] dx = x > 320 ? x - 320 : 320 - x;
    wire [9:0] dy = y > 240 ? y - 240 : 240 - y;
    wire [9:0] radius = dx > dy ? dx + (dy >> 1) : dy + (dx >> 1);
    wire [9:0] ring = radius - (ui_in[0] ? frame << 1 : frame);
    wire [9:0] slant = x + y + frame;
    wire [5:0] level = triangle(ring[6:1]) + triangle(slant[7:2]);

    wire active = x < 640 && y < 480;
    wire [1:0] r = active ? level[5:4] : 2'd0;
    wire [1:0] g = active ? level[4:3] : 2'd0;
    wire [1:0] b = active ? ~level[5:4] : 2'd0;
    assign uo_out = {hsync, b[0], g[0], r[0], vsync, b[1], g[1], r[1]};
    assign uio_out = 0;
    assign uio_oe = 0;
endmodule
