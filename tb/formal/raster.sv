// SPDX-License-Identifier: MIT
// The raster as specified: two counters, and every other signal a comparison with them.
`default_nettype none

module raster #(
    parameter H_ACTIVE = 640, H_FRONT_PORCH = 16, H_SYNC_PULSE = 96, H_BACK_PORCH = 48,
    parameter V_ACTIVE = 480, V_FRONT_PORCH = 10, V_SYNC_PULSE = 2,  V_BACK_PORCH = 33
) (
    input  wire        clk,
    input  wire        rst_n,
    output reg  [11:0] x, y,
    output wire        visible, in_hsync, in_vsync, last_pixel
);
    localparam H_SYNC_START = H_ACTIVE + H_FRONT_PORCH;
    localparam V_SYNC_START = V_ACTIVE + V_FRONT_PORCH;
    localparam H_TOTAL      = H_SYNC_START + H_SYNC_PULSE + H_BACK_PORCH;
    localparam V_TOTAL      = V_SYNC_START + V_SYNC_PULSE + V_BACK_PORCH;

    always @(posedge clk or negedge rst_n)
        if (!rst_n)                {x, y} <= 0;
        else if (last_pixel)       {x, y} <= 0;
        else if (x == H_TOTAL - 1) {x, y} <= {12'd0, y + 12'd1};
        else                       x      <= x + 12'd1;

    assign visible    = x < H_ACTIVE && y < V_ACTIVE;
    assign in_hsync   = x >= H_SYNC_START && x < H_SYNC_START + H_SYNC_PULSE;
    assign in_vsync   = y >= V_SYNC_START && y < V_SYNC_START + V_SYNC_PULSE;
    assign last_pixel = x == H_TOTAL - 1 && y == V_TOTAL - 1;

    // Registers power up with any value, so the first step is in reset. After it rst_n is free.
    wire first_step;
    power_on power_on (.*);

    always @* begin
        starts_in_reset:      assume (!first_step || !rst_n);
        beam_is_in_the_frame: assert (x < H_TOTAL && y < V_TOTAL);
    end
endmodule
