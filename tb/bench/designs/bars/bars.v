// SPDX-License-Identifier: MIT
// Colour bars that slide under a bouncing square, 1280x720 on one clock, for an HDMI transmitter chip.
module bars (
    input  wire        pclk,
    input  wire        rst_n,
    output reg         hs,
    output reg         vs,
    output reg         de,
    output reg  [23:0] rgb
);
    reg [11:0] h, v, offset, box_x, box_y;
    reg box_right, box_down;
    wire line_end = h == 1649, frame_end = line_end && v == 749;

    always @(posedge pclk or negedge rst_n) begin
        if (!rst_n) begin
            h <= 0;
            v <= 0;
        end else begin
            h <= line_end ? 12'd0 : h + 1;
            if (line_end) v <= frame_end ? 12'd0 : v + 1;
        end
    end

    always @(posedge pclk or negedge rst_n) begin
        if (!rst_n) begin
            {offset, box_x, box_y} <= {12'd0, 12'd100, 12'd100};
            {box_right, box_down}  <= 2'b11;
        end else if (frame_end) begin
            offset <= offset + 2;
            box_x  <= box_right ? box_x + 4 : box_x - 4;
            box_y  <= box_down ? box_y + 4 : box_y - 4;
            if (box_x <= 8 || box_x >= 1172) box_right <= box_x <= 8;
            if (box_y <= 8 || box_y >= 612) box_down <= box_y <= 8;
        end
    end

    wire [11:0] slid = h + offset;
    wire active = h < 1280 && v < 720;
    wire in_box = h >= box_x && h < box_x + 100 && v >= box_y && v < box_y + 100;
    always @(posedge pclk) begin
        hs <= h >= 1390 && h < 1430;
        vs <= v >= 725 && v < 730;
        de <= active;
        if (!active) rgb <= 0;
        else if (in_box) rgb <= 24'h808080;
        else if (v >= 600) rgb <= {3{slid[7:0]}};
        else rgb <= {{8{~slid[8]}}, {8{~slid[9]}}, {8{~slid[7]}}};
    end
endmodule
