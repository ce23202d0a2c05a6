// SPDX-License-Identifier: MIT
// vga_core: every pixel is the glyph's bit or the background, as the inputs stood when its frame
// began. A clock that is 1 rises in this step: see maps/edges.techmap.
`default_nettype none
/* verilator lint_off SYNCASYNCNET */    // a cover samples the reset

module prove_overlay #(
    parameter H_ACTIVE = 640, H_FRONT_PORCH = 16, H_SYNC_PULSE = 96, H_BACK_PORCH = 48,
    parameter V_ACTIVE = 480, V_FRONT_PORCH = 10, V_SYNC_PULSE = 2,  V_BACK_PORCH = 33,
    parameter H_SYNC_POL = 0, V_SYNC_POL = 0
) (
    input wire        pix_clk, reset_int,
    input wire [23:0] foreground, background,
    input wire [7:0]  ascii_code,
    input wire [12:0] char_x, char_y
);
    wire       hsync, vsync, pixel_en, pixel_data;
    wire [7:0] pixel_r, pixel_g, pixel_b;

    vga_core #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL)
    ) dut (.*);

    /* verilator lint_off UNDRIVEN */
    // The solver picks the row of the font to watch, so what holds for it holds for every row.
    (* anyconst *) reg [10:0] watched;

    // scripts/formal makes this dut's font memory.
    reg [15:0] font [0:2047];

    // For induction.
    (* hierconn *) wire [11:0] \dut.s0_x , \dut.s0_y , \dut.s1_x , \dut.s1_y ;
    (* hierconn *) wire        \dut.timing.y_active , \dut.s2_lit ,
                               \dut.s0_hsync , \dut.s0_vsync , \dut.s0_enable ,
                               \dut.s1_hsync , \dut.s1_vsync , \dut.s1_enable ,
                               \dut.s2_hsync , \dut.s2_vsync , \dut.s2_enable ;
    (* hierconn *) wire [23:0] \dut.frame_foreground , \dut.frame_background ;
    (* hierconn *) wire [6:0]  \dut.frame_code ;
    (* hierconn *) wire [12:0] \dut.frame_x , \dut.frame_y ;
    /* verilator lint_on UNDRIVEN */

    wire [11:0] x, y;
    wire [3:1]  visible_ago;
    wire [23:0] colour = {pixel_r, pixel_g, pixel_b};
    wire        clk    = pix_clk, rst_n = !reset_int, black = !pixel_data && colour == 0;

    beam #(
        H_ACTIVE, H_FRONT_PORCH, H_SYNC_PULSE, H_BACK_PORCH,
        V_ACTIVE, V_FRONT_PORCH, V_SYNC_PULSE, V_BACK_PORCH, H_SYNC_POL, V_SYNC_POL, 3
    ) beam (
        .*, .core_x(\dut.s0_x ), .core_y(\dut.s0_y ), .core_y_active(\dut.timing.y_active ),
        .core_stages({\dut.s2_hsync , \dut.s2_vsync , \dut.s2_enable ,
                      \dut.s1_hsync , \dut.s1_vsync , \dut.s1_enable ,
                      \dut.s0_hsync , \dut.s0_vsync , \dut.s0_enable })
    );

    // Nothing writes the font, so it stays as it was at power-on.
    wire [15:0] glyph_row, in_memory = font[watched];

    /* verilator lint_off PINMISSING */
    ghost_word #(2) ghost (
        .clk, .lanes(2'b00), .wdata(16'd0), .in_memory, .contents(glyph_row)
    );
    /* verilator lint_on PINMISSING */

    // The frame's inputs, and the pixel of one clock ago in whole numbers, which cannot wrap.
    reg [23:0] ink, paper;
    reg [6:0]  code;
    reg [12:0] left, top;
    reg [11:0] x_1, y_1;
    wire       first_pixel = x == 0 && y == 0;

    always @(posedge clk) begin
        if (first_pixel)
            {ink, paper, code, left, top} <= {foreground, background, 7'(ascii_code), char_x, char_y};
        {x_1, y_1} <= {x, y};
    end

    wire       in_glyph = 32'(x_1) >= 32'(left) && 32'(x_1) < 32'(left) + 16
                       && 32'(y_1) >= 32'(top) && 32'(y_1) < 32'(top) + 16;
    wire [3:0] dot      = 4'(13'(x_1) - left), line = 4'(13'(y_1) - top);

    reg [3:2]  watched_ago, bit_ago;
    reg [23:0] colour_3;

    always @(posedge clk) begin
        watched_ago <= {watched_ago[2], !in_glyph || {code, line} == watched};
        bit_ago     <= {bit_ago[2], in_glyph && glyph_row[15-dot]};
        colour_3    <= bit_ago[2] ? ink : paper;
    end

    wire due = visible_ago[3] && watched_ago[3];

    always @* if (due) begin
        pixel_is_the_glyphs_bit: assert (pixel_data == bit_ago[3]);
        colour_is_the_frames:    assert (colour == colour_3);
    end

    always @* begin
        if (!first_pixel)
            helper_inputs: assert ({\dut.frame_foreground , \dut.frame_background , \dut.frame_code ,
                                    \dut.frame_x , \dut.frame_y } == {ink, paper, code, left, top});
        if (visible_ago[1])                   helper_place: assert ({\dut.s1_x , \dut.s1_y } == {x_1, y_1});
        if (visible_ago[2] && watched_ago[2]) helper_bit:   assert (\dut.s2_lit == bit_ago[2]);
    end

    wire pulsed;
    reset_pulse pulse (.*);

    always @* begin
        the_glyph_shows:         cover (due && pixel_data && colour == 24'h123456 && left == 1);
        the_background_shows:    cover (due && !pixel_data && colour == 24'h654321 && left == 8191);
        the_glyph_follows_reset: cover (due && pixel_data && pulsed);
    end
endmodule
