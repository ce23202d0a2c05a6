// SPDX-License-Identifier: MIT
// Stirs every input into its picture at every clock, so an input that is a clock late shows.
module panel (
    input  wire       clk,
    input  wire       BTNL,
    input  wire       fire_n,
    input  wire [1:0] KEY,
    input  wire [3:2] sw,
    input  wire [7:0] ui_in,
    input  wire       a,
    input  wire       b,
    output reg        hsync,
    output reg        vsync,
    output reg  [5:0] rgb
);
    reg  [8:0]  x = 0, y = 0;
    reg  [15:0] before_now = 0;
    reg  [63:0] history = 0;
    wire [15:0] now = {BTNL, fire_n, KEY, sw, ui_in, a, b};

    always @(posedge clk) begin
        x <= x == 359 ? 0 : x + 1;
        if (x == 359) y <= y == 139 ? 0 : y + 1;
        hsync <= !(x >= 328 && x < 344);
        vsync <= !(y >= 124 && y < 126);
        rgb   <= x < 320 && y < 120 ? {history[x[8:3]+y[5:0]], 4'b0010, x[0] ^ x[4]} : 0;

        before_now <= now;
        if (now != before_now) history <= history * 64'h9E3779B97F4A7C15 + {30'b0, now, x, y};
    end
endmodule
