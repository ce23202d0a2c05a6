// SPDX-License-Identifier: MIT
// text_vram_top: the pins show the raster three clocks late, and are black wherever they must be.
// scripts/formal cuts out VRAM and the font: their outputs take any value on every clock.
`default_nettype none

module prove_text_vram_top #(
    parameter H_ACTIVE = 640, H_FRONT_PORCH = 16, H_SYNC_PULSE = 96, H_BACK_PORCH = 48,
    parameter V_ACTIVE = 480, V_FRONT_PORCH = 10, V_SYNC_PULSE = 2,  V_BACK_PORCH = 33,
    parameter H_SYNC_POL = 0, V_SYNC_POL = 0,
    parameter CHAR_WIDTH = 8, CHAR_HEIGHT = 8,
    parameter COLS       = H_ACTIVE / CHAR_WIDTH,
    parameter ROWS       = V_ACTIVE / CHAR_HEIGHT,
    parameter ADDR_WIDTH = $clog2(4 * COLS * ROWS)
) (
    input  wire                  pixel_clk,
    input  wire                  rst_n,
    input  wire                  cpu_clk,
    input  wire                  cpu_we,
    input  wire [ADDR_WIDTH-1:0] cpu_addr,
    input  wire [7:0]            cpu_wdata,
    output wire [7:0]            cpu_rdata
);
    wire       hsync, vsync, pixel_en, pixel_data;
    wire [7:0] pixel_r, pixel_g, pixel_b;

    text_vram_top #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL),
        .CHAR_WIDTH(CHAR_WIDTH), .CHAR_HEIGHT(CHAR_HEIGHT)
    ) dut (.*);

    wire [11:0] x, y;
    wire        visible, in_hsync, in_vsync;
    wire        in_grid = x < COLS * CHAR_WIDTH && y < ROWS * CHAR_HEIGHT;

    /* verilator lint_off PINCONNECTEMPTY */
    raster #(
        H_ACTIVE, H_FRONT_PORCH, H_SYNC_PULSE, H_BACK_PORCH,
        V_ACTIVE, V_FRONT_PORCH, V_SYNC_PULSE, V_BACK_PORCH
    ) reference (.clk(pixel_clk), .last_pixel(), .*);
    /* verilator lint_on PINCONNECTEMPTY */

    // A step with no edge and no reset changes nothing here, and would hide the pipeline from
    // induction. A step with a reset and no edge is a pulse between two edges.
    always @* something_happens: assume (pixel_clk || !rst_n);

    // The pixel of three clocks ago is due at the pins. Just after a reset there is none.
    reg [3:0] ago_1, ago_2, ago_3;
    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) {ago_3, ago_2, ago_1} <= 0;
        else {ago_3, ago_2, ago_1} <= {ago_2, ago_1, visible, in_hsync, in_vsync, in_grid};

    wire due_visible, due_hsync, due_vsync, due_in_grid;
    assign {due_visible, due_hsync, due_vsync, due_in_grid} = ago_3;

    wire        hsync_active = hsync == (H_SYNC_POL != 0);
    wire        vsync_active = vsync == (V_SYNC_POL != 0);
    wire [23:0] colour       = {pixel_r, pixel_g, pixel_b};
    wire        black        = !pixel_data && colour == 0;

    always @* begin
        pixel_en_is_aligned:  assert (pixel_en == due_visible);
        hsync_is_aligned:     assert (hsync_active == due_hsync);
        vsync_is_aligned:     assert (vsync_active == due_vsync);
        reset_is_idle:        assert (rst_n || !hsync_active && !vsync_active && !pixel_en && black);
        blanking_is_black:    assert (pixel_en || black);
        margins_are_black:    assert (due_in_grid || black);
        clear_bits_are_black: assert (pixel_data || black);
    end

    // For induction: the pins do not show where in a line or frame the timing generator is.
    /* verilator lint_off UNDRIVEN */
    (* hierconn *) wire [11:0] \dut.timing.pixel_x , \dut.timing.pixel_y ;
    (* hierconn *) wire        \dut.timing.y_active ;
    /* verilator lint_on UNDRIVEN */
    always @* begin
        timing_is_in_step:    assert (\dut.timing.pixel_x == x && \dut.timing.pixel_y == y);
        line_flag_is_in_step: assert (\dut.timing.y_active == (y < V_ACTIVE));
    end

    reg was_lit = 0;
    always @(posedge pixel_clk) was_lit <= pixel_data;

    always @* begin
        a_pixel_is_white:      cover (colour == 24'hFFFFFF);
        a_margin_follows_text: cover (was_lit && pixel_en && !due_in_grid);
        reset_cuts_a_pixel:    cover (was_lit && !rst_n);
        syncs_reach_the_pins:  cover (hsync_active && vsync_active);
    end
endmodule
