// SPDX-License-Identifier: MIT
// vga_ctrl and pixel_to_char alone, with their default parameters, against plain numbers.
`timescale 1ns / 1ps
`default_nettype none

module tb_console_parts;
    reg         clk = 1'b0, rst_n = 1'b1;
    reg  [15:0] fetched = 16'hFFFF, in_rgb = 16'hFFFF;
    wire        hsync, vsync, request;
    wire [9:0]  pix_x, pix_y;
    wire [15:0] out_rgb;

    vga_ctrl ctrl (
        .clk(clk), .rst_n(rst_n), .in_rgb(in_rgb), .hsync(hsync), .vsync(vsync),
        .pix_data_req(request), .pix_x(pix_x), .pix_y(pix_y), .out_rgb(out_rgb)
    );

    // A source that takes two clocks, and is never black.
    always @(posedge clk) {in_rgb, fetched} <= {fetched, 1'b1, pix_y[4:0], pix_x};

    reg  [9:0]  x, y;
    wire [10:0] char_index;
    wire [2:0]  char_pixel_x;
    wire [3:0]  char_pixel_y;

    pixel_to_char place (
        .pix_x(x), .pix_y(y),
        .char_index(char_index), .char_pixel_x(char_pixel_x), .char_pixel_y(char_pixel_y)
    );

    integer clocks = 0, checks = 0;

    task lies_in(input [9:0] at_x, at_y, input [10:0] index, input [2:0] dot, input [3:0] line);
        begin
            {x, y} = {at_x, at_y};
            #1 checks = checks + 1;
            if ({char_index, char_pixel_x, char_pixel_y} !== {index, dot, line})
                $display("FAIL  (%0d, %0d): cell %0d, at (%0d, %0d)", x, y, char_index,
                         char_pixel_x, char_pixel_y);
        end
    endtask

    // So many clocks after the reset: what is asked for, and what is shown.
    task at(input integer clock, input asks, input [9:0] at_x, at_y, input [1:0] syncs,
            input [15:0] rgb);
        begin
            while (clocks < clock) begin
                #1 clk = 1'b1;
                #1 clk = 1'b0;
                clocks = clocks + 1;
            end
            checks = checks + 1;
            if ({request, pix_x, pix_y, hsync, vsync, out_rgb} !== {asks, at_x, at_y, syncs, rgb})
                $display("FAIL  clock %0d: asks %b (%0d, %0d), syncs %b%b, colour %h", clocks,
                         request, pix_x, pix_y, hsync, vsync, out_rgb);
        end
    endtask

    initial begin
        lies_in(0,   0,   0,       0, 0);
        lies_in(7,   15,  0,       7, 15);
        lies_in(8,   0,   1,       0, 0);
        lies_in(639, 0,   79,      7, 0);
        lies_in(0,   16,  80,      0, 0);
        lies_in(85,  170, 810,     5, 10);
        lies_in(639, 399, 11'h7CF, 7, 15);

        #1 rst_n = 1'b0;
        #1 rst_n = 1'b1;
        at(0,      1, 0,   0,   2'b11, 16'h0000);
        at(1,      1, 1,   0,   2'b11, 16'h0000);
        at(2,      1, 2,   0,   2'b11, 16'h8000);   // the first pixel
        at(639,    1, 639, 0,   2'b11, 16'h827D);
        at(640,    0, 640, 0,   2'b11, 16'h827E);
        at(641,    0, 641, 0,   2'b11, 16'h827F);
        at(642,    0, 642, 0,   2'b11, 16'h0000);
        at(657,    0, 657, 0,   2'b11, 16'h0000);
        at(658,    0, 658, 0,   2'b01, 16'h0000);   // 96 clocks of hsync
        at(753,    0, 753, 0,   2'b01, 16'h0000);
        at(754,    0, 754, 0,   2'b11, 16'h0000);
        at(800,    1, 0,   1,   2'b11, 16'h0000);
        at(802,    1, 2,   1,   2'b11, 16'h8400);
        at(383841, 0, 641, 479, 2'b11, 16'hFE7F);   // the last pixel
        at(384002, 0, 2,   480, 2'b11, 16'h0000);
        at(392001, 0, 1,   490, 2'b11, 16'h0000);
        at(392002, 0, 2,   490, 2'b10, 16'h0000);   // two lines of vsync
        at(393601, 0, 1,   492, 2'b10, 16'h0000);
        at(393602, 0, 2,   492, 2'b11, 16'h0000);
        at(420002, 1, 2,   0,   2'b11, 16'h8000);

        rst_n = 1'b0;                               // with no clock
        #1 at(420002, 1, 0, 0, 2'b11, 16'h0000);
        $display("%0d checks", checks);
        $finish;
    end
endmodule

`default_nettype wire
