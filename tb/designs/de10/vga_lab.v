// SPDX-License-Identifier: MIT
// A university lab for the DE10-Standard: colour bars over a grey ramp, 640x480 from 50 MHz.
module vga_lab (CLOCK_50, KEY, SW, LEDR, VGA_CLK, VGA_HS, VGA_VS, VGA_BLANK_N, VGA_SYNC_N,
                VGA_R, VGA_G, VGA_B);
    input CLOCK_50;
    input [3:0] KEY;  // low while pressed
    input [9:0] SW;
    output [9:0] LEDR;
    output reg VGA_CLK, VGA_HS, VGA_VS, VGA_BLANK_N;
    output VGA_SYNC_N;
    output reg [7:0] VGA_R, VGA_G, VGA_B;

    wire resetn = KEY[0];
    assign LEDR = SW;
    assign VGA_SYNC_N = 1'b0;  // no sync on green

    always @(posedge CLOCK_50 or negedge resetn)
        if (!resetn) VGA_CLK <= 1'b0;
        else VGA_CLK <= ~VGA_CLK;

    reg [9:0] h_count, v_count;
    always @(posedge VGA_CLK or negedge resetn)
        if (!resetn) begin
            h_count <= 10'd0;
            v_count <= 10'd0;
        end else if (h_count == 10'd799) begin
            h_count <= 10'd0;
            v_count <= v_count == 10'd524 ? 10'd0 : v_count + 10'd1;
        end else h_count <= h_count + 10'd1;

    wire video_on = h_count < 10'd640 && v_count < 10'd480;
    wire [2:0] bar = ~h_count[8:6];
    wire [23:0] bars = {{8{bar[1]}}, {8{bar[2]}}, {8{bar[0]}}};
    wire [23:0] colour = v_count < 10'd320 ? bars : {3{h_count[7:0]}};

    always @(posedge VGA_CLK) begin
        VGA_HS <= ~(h_count >= 10'd656 && h_count < 10'd752);
        VGA_VS <= ~(v_count >= 10'd490 && v_count < 10'd492);
    end

    always @(posedge VGA_CLK) begin : dac
        VGA_BLANK_N <= video_on;
        {VGA_R, VGA_G, VGA_B} <= video_on ? colour : 24'd0;
    end
endmodule
