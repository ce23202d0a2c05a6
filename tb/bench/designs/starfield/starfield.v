// SPDX-License-Identifier: MIT
// Three layers of drifting stars, 640x480. The pixel clock is a counter's bit: 100 MHz over four.
module starfield (
    input  wire       clk,
    input  wire       btnC,
    output wire       Hsync,
    output wire       Vsync,
    output wire [3:0] vgaRed,
    output wire [3:0] vgaGreen,
    output wire [3:0] vgaBlue
);
    reg [1:0] divider = 0;
    always @(posedge clk) divider <= divider + 1;
    wire pixel_clk = divider[1];

    reg [9:0] hcount, vcount;
    always @(posedge pixel_clk or posedge btnC) begin
        if (btnC) begin
            hcount <= 0;
            vcount <= 0;
        end else if (hcount < 799) hcount <= hcount + 1;
        else begin
            hcount <= 0;
            vcount <= vcount < 524 ? vcount + 1 : 10'd0;
        end
    end

    wire [3:0] near, middle, far;
    star_layer #(.SPEED(4), .SEED(21'h9A9A9)) near_layer (pixel_clk, btnC, near);
    star_layer #(.SPEED(2), .SEED(21'hA9A9A)) middle_layer (pixel_clk, btnC, middle);
    star_layer #(.SPEED(1), .SEED(21'h1FFFF)) far_layer (pixel_clk, btnC, far);

    wire video_on = hcount < 640 && vcount < 480;
    wire [3:0] star = near != 0 ? near : middle != 0 ? middle : far;
    assign Hsync = !(hcount >= 656 && hcount < 752);
    assign Vsync = !(vcount >= 490 && vcount < 492);
    assign vgaRed = video_on ? star : 4'd0;
    assign vgaGreen = video_on ? star : 4'd0;
    assign vgaBlue = video_on ? star | 4'd2 : 4'd0;
endmodule

// The sequence starts again a little before each frame ends, so the stars move left.
module star_layer #(
    parameter SPEED = 1,
    parameter [20:0] SEED = 1
) (
    input  wire       clk,
    input  wire       reset,
    output wire [3:0] brightness
);
    reg [20:0] lfsr, count;
    always @(posedge clk or posedge reset) begin
        if (reset) begin
            lfsr  <= SEED;
            count <= 0;
        end else if (count == 800 * 525 - 1 - SPEED) begin
            lfsr  <= SEED;
            count <= 0;
        end else begin
            lfsr  <= {lfsr[19:0], lfsr[20] ^ lfsr[18]};
            count <= count + 1;
        end
    end
    assign brightness = &lfsr[20:12] ? lfsr[3:0] : 4'd0;
endmodule
