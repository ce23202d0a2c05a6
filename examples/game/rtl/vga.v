// SPDX-License-Identifier: MIT
// The beam of 640x480 at 60 Hz, from a 25.175 MHz clock.
module vga (
    input  wire       clk,
    input  wire       rst,
    output reg  [9:0] x,
    output reg  [9:0] y,
    output wire       hsync,
    output wire       vsync,
    output wire       visible
);
    always @(posedge clk)
        if (rst) begin
            x <= 0;
            y <= 480;
        end else if (x < 799) begin
            x <= x + 1;
        end else begin
            x <= 0;
            y <= y < 524 ? y + 1 : 0;
        end

    assign hsync   = !(x >= 656 && x < 752);
    assign vsync   = !(y >= 490 && y < 492);
    assign visible = x < 640 && y < 480;
endmodule
