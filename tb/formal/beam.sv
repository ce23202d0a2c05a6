// SPDX-License-Identifier: MIT
// What every core's picture proof shares: the pixel that the beam was at 1 to LATENCY clocks ago,
// and the rules for the syncs, the enable and blanking. Just after a reset no pixel is on its way.
`default_nettype none

module beam #(
    parameter H_ACTIVE = 640, H_FRONT_PORCH = 16, H_SYNC_PULSE = 96, H_BACK_PORCH = 48,
    parameter V_ACTIVE = 480, V_FRONT_PORCH = 10, V_SYNC_PULSE = 2,  V_BACK_PORCH = 33,
    parameter H_SYNC_POL = 0, V_SYNC_POL = 0, LATENCY = 3
) (
    input  wire             clk, rst_n, hsync, vsync, pixel_en, black,
    output wire [11:0]      x, y,
    output wire [LATENCY:1] visible_ago,

    // For induction: the core's vga_timing, and {hsync, vsync, enable} of each stage before the
    // pins, with stage 0 lowest.
    input  wire [11:0]          core_x, core_y,
    input  wire                 core_y_active,
    input  wire [3*LATENCY-1:0] core_stages
);
    localparam [2:0] IDLE = {H_SYNC_POL == 0, V_SYNC_POL == 0, 1'b0};

    wire visible, in_hsync, in_vsync;

    /* verilator lint_off PINCONNECTEMPTY */
    raster #(
        H_ACTIVE, H_FRONT_PORCH, H_SYNC_PULSE, H_BACK_PORCH,
        V_ACTIVE, V_FRONT_PORCH, V_SYNC_PULSE, V_BACK_PORCH
    ) reference (.last_pixel(), .*);
    /* verilator lint_on PINCONNECTEMPTY */

    reg  [3*LATENCY-1:0] earlier;
    wire [3*LATENCY+2:0] stages = {earlier, IDLE ^ {in_hsync, in_vsync, visible}};

    always @(posedge clk or negedge rst_n)
        if (!rst_n) earlier <= {LATENCY{IDLE}};
        else        earlier <= stages[3*LATENCY-1:0];

    for (genvar n = 1; n <= LATENCY; n++) begin : ago
        assign visible_ago[n] = stages[3*n];
    end

    always @* begin
        syncs_and_enable_are_due: assert ({hsync, vsync, pixel_en} == stages[3*LATENCY +: 3]);
        no_colour_in_blanking:    assert (pixel_en || black);

        helper_beam:   assert (core_x == x && core_y == y && core_y_active == (y < V_ACTIVE));
        helper_stages: assert (core_stages == stages[3*LATENCY-1:0]);
        if (y >= V_ACTIVE)    helper_blank:     assert (!visible_ago[1]);
        if (x == 0 && y == 0) helper_new_frame: assert (visible_ago[2:1] == 0);
    end
endmodule
