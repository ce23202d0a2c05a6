// SPDX-License-Identifier: MIT
// text_console: every pixel is the font's bit in its cell's palette colour, with scrolling, the
// cursor and blinking. A clock that is 1 rises in this step: see maps/edges.techmap.
`default_nettype none

module prove_console #(
    parameter H_ACTIVE = 640, H_FRONT_PORCH = 16, H_SYNC_PULSE = 96, H_BACK_PORCH = 48,
    parameter V_ACTIVE = 480, V_FRONT_PORCH = 10, V_SYNC_PULSE = 2,  V_BACK_PORCH = 33,
    parameter H_SYNC_POL = 0, V_SYNC_POL = 0, COLS = 80, ROWS = 25, RGB_BITS = 16
) (
    input  wire        pixel_clk, rst_n, cpu_clk, cpu_rst_n,
    input  wire [3:0]  cpu_we,
    input  wire [13:2] cpu_addr,
    input  wire [31:0] cpu_wdata,
    output wire [31:0] cpu_rdata,
    output wire        irq
);
    localparam PAIRS    = (COLS * ROWS + 1) / 2, TOP = (V_ACTIVE - 16 * ROWS) / 2;
    localparam ROW_BITS = ROWS > 1 ? $clog2(ROWS) : 1, SETTINGS = 27 + ROW_BITS;
    localparam RED_BITS = RGB_BITS / 3, GREEN_BITS = RGB_BITS - 2 * RED_BITS;

    wire                  hsync, vsync, pixel_en, pixel_data;
    wire [RED_BITS-1:0]   pixel_r, pixel_b;
    wire [GREEN_BITS-1:0] pixel_g;

    text_console #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL),
        .COLS(COLS), .ROWS(ROWS), .RGB_BITS(RGB_BITS)
    ) dut (.*);

    /* verilator lint_off UNDRIVEN */
    // The solver picks a word of each memory to watch, so what holds for them holds for all.
    (* anyconst *) reg [10:0] watched_pair;
    (* anyconst *) reg [9:0]  watched_lines;
    (* anyconst *) reg [3:0]  watched_entry;

    // scripts/formal makes these dut's memories.
    reg [31:0] cells   [0:PAIRS-1];
    reg [31:0] font    [0:1023];
    reg [23:0] palette [0:15];

    // The two ends of the clock crossing, which has a proof of its own.
    (* hierconn *) wire [SETTINGS-1:0] \dut.settings.source_word , \dut.settings.word ;

    // For induction.
    /* verilator lint_off UNUSED */
    (* hierconn *) wire [SETTINGS-1:0] \dut.settings.offered ;
    /* verilator lint_on UNUSED */
    (* hierconn *) wire [11:0]         \dut.s0_x , \dut.s0_y ;
    (* hierconn *) wire [8:0]          \dut.raster.waiting ;
    (* hierconn *) wire                \dut.raster.timing.y_active , \dut.s0_enable ,
                                       \dut.raster.early_hsync , \dut.raster.early_vsync ,
                                       \dut.text_blinks , \dut.cursor_steady , \dut.cursor_on ,
                                       \dut.s1_in_grid , \dut.s2_in_grid , \dut.s3_in_grid ,
                                       \dut.s2_lit , \dut.s3_lit ;
    (* hierconn *) wire [7:0]          \dut.cpu_scroll , \dut.cursor_row , \dut.cursor_column ,
                                       \dut.s1_row , \dut.s1_column ;
    (* hierconn *) wire [3:0]          \dut.cursor_last , \dut.cursor_first , \dut.s1_line ,
                                       \dut.s2_entry ;
    (* hierconn *) wire [ROW_BITS-1:0] \dut.top_row ;
    (* hierconn *) wire [4:0]          \dut.frame ;
    (* hierconn *) wire [2:0]          \dut.s1_dot ;
    (* hierconn *) wire [15:0]         \dut.s1_cell ;
    (* hierconn *) wire [RGB_BITS-1:0] \dut.s3_rgb ;
    /* verilator lint_on UNDRIVEN */

    always @* the_pair_exists: assume (32'(watched_pair) < PAIRS);

    wire [11:0]         x, y;
    wire [4:1]          visible_ago;
    wire [RGB_BITS-1:0] colour = {pixel_r, pixel_g, pixel_b};
    wire                black  = !pixel_data && colour == 0;

    beam #(
        H_ACTIVE, H_FRONT_PORCH, H_SYNC_PULSE, H_BACK_PORCH,
        V_ACTIVE, V_FRONT_PORCH, V_SYNC_PULSE, V_BACK_PORCH, H_SYNC_POL, V_SYNC_POL, 4
    ) beam (
        .*, .clk(pixel_clk), .core_x(\dut.s0_x ), .core_y(\dut.s0_y ),
        .core_y_active(\dut.raster.timing.y_active ),
        .core_stages({\dut.raster.waiting , \dut.raster.early_hsync , \dut.raster.early_vsync ,
                      \dut.s0_enable })
    );

    // The memory map.
    wire [31:0] address = 32'({cpu_addr, 2'b00}), pair, lines;
    wire [23:0] entry;
    wire [31:0] stored_pair  = cells[32'(watched_pair)], stored_lines = font[watched_lines];
    wire [23:0] stored_entry = palette[watched_entry];
    wire        pair_changes, lines_change, entry_changes;
    wire [2:0]  written;

    wire [3:0] pair_lanes  = address == 4 * watched_pair ? cpu_we : 0;
    wire [3:0] lines_lanes = address == 'h2000 + 4 * watched_lines ? cpu_we : 0;
    wire [2:0] entry_lanes = address == 'h3000 + 4 * watched_entry ? cpu_we[2:0] : 0;

    ghost_word #(4) pair_ghost (
        .clk(cpu_clk), .lanes(pair_lanes), .wdata(cpu_wdata), .in_memory(stored_pair),
        .contents(pair), .changing(pair_changes), .written(written[0])
    );
    ghost_word #(4) lines_ghost (
        .clk(cpu_clk), .lanes(lines_lanes), .wdata(cpu_wdata), .in_memory(stored_lines),
        .contents(lines), .changing(lines_change), .written(written[1])
    );
    ghost_word #(3) entry_ghost (
        .clk(cpu_clk), .lanes(entry_lanes), .wdata(cpu_wdata[23:0]), .in_memory(stored_entry),
        .contents(entry), .changing(entry_changes), .written(written[2])
    );

    /* verilator lint_off UNUSED */     // reserved bits
    reg [31:0] control = 0, cursor = 'h0F0E0000, scroll = 0;
    /* verilator lint_on UNUSED */

    always @(posedge cpu_clk)
        if (!cpu_rst_n)
            {control, cursor, scroll} <= {32'd0, 32'h0F0E0000, 32'd0};
        else for (int n = 0; n < 4; n++) begin
            if (cpu_we[n] && address == 'h3040) control[8*n +: 8] <= cpu_wdata[8*n +: 8];
            if (cpu_we[n] && address == 'h3044) cursor[8*n +: 8]  <= cpu_wdata[8*n +: 8];
            if (cpu_we[n] && address == 'h3048) scroll[8*n +: 8]  <= cpu_wdata[8*n +: 8];
        end

    wire [ROW_BITS-1:0] scrolled = 32'(scroll[7:0]) < ROWS ? ROW_BITS'(scroll) : 0;

    always @* registers_are_sent: assert (\dut.settings.source_word
                                          == {control[2:0], cursor[27:24], cursor[19:0], scrolled});

    // A frame keeps the settings that had crossed when it began. Blinks count frames from reset.
    reg  [SETTINGS-1:0] kept;
    reg  [4:0]          frames;
    wire                first_pixel = x == 0 && y == 0;
    wire [SETTINGS-1:0] settings    = first_pixel ? \dut.settings.word : kept;
    wire                text_blinks, cursor_steady, cursor_on;
    wire [3:0]          cursor_last, cursor_first;
    wire [7:0]          cursor_row, cursor_column;

    assign {text_blinks, cursor_steady, cursor_on, cursor_last, cursor_first, cursor_row,
            cursor_column} = kept[SETTINGS-1:ROW_BITS];

    always @(posedge pixel_clk) kept <= settings;

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n)                       frames <= 0;
        else if (x == 0 && y == V_ACTIVE) frames <= frames + 1;

    // The beam reads its cell; a clock later, the font; and a clock after that, the palette.
    // A word that is written at the very edge that reads it may show wrong, once.
    wire [11:0] grid_y  = y - 12'(TOP);
    wire        in_grid = 32'(x) < 8 * COLS && 32'(y) + 1 > TOP && 32'(y) < TOP + 16 * ROWS;
    wire [8:0]  row     = (9'(grid_y[11:4]) + 9'(settings[ROW_BITS-1:0])) % 9'(ROWS);
    wire [11:0] index   = 12'(row) * 12'(COLS) + x / 8;

    reg [4:1]          in_grid_ago, watched_ago;
    reg [4:2]          lit_ago;
    reg [15:0]         cell_1;
    reg [7:0]          row_1, column_1;
    reg [3:0]          line_1, entry_2;
    reg [2:0]          dot_1;
    reg [RGB_BITS-1:0] colour_3, colour_4;

    wire [11:0] font_byte  = {cell_1[7:0], line_1};
    wire [7:0]  glyph_line = lines[8*font_byte[1:0] +: 8];
    wire        hidden     = text_blinks && cell_1[15] && frames >= 16;
    wire        at_cursor  = cursor_on && (cursor_steady || frames % 16 < 8)
                          && row_1 == cursor_row && column_1 == cursor_column
                          && cursor_first <= line_1 && line_1 <= cursor_last;
    wire        lit        = at_cursor || glyph_line[7-dot_1] && !hidden;
    wire [3:0]  background = text_blinks ? cell_1[15:12] % 8 : cell_1[15:12];

    always @(posedge pixel_clk) begin
        in_grid_ago <= {in_grid_ago[3:1], in_grid};
        watched_ago <= {watched_ago[3],
                        watched_ago[2] && entry_2 == watched_entry && !entry_changes,
                        watched_ago[1] && font_byte[11:2] == watched_lines && !lines_change,
                        in_grid && index[11:1] == watched_pair && !pair_changes};
        cell_1   <= pair[16*index[0] +: 16];
        {row_1, line_1, column_1, dot_1} <= {grid_y, x[10:0]};
        lit_ago  <= {lit_ago[3:2], lit};
        entry_2  <= lit ? cell_1[11:8] : background;
        colour_3 <= {RED_BITS'(entry[23:16] >> 8 - RED_BITS), GREEN_BITS'(entry[15:8] >> 8 - GREEN_BITS),
                     RED_BITS'(entry[7:0] >> 8 - RED_BITS)};
        colour_4 <= colour_3;
    end

    wire [4:1] due = visible_ago[4:1] & in_grid_ago & watched_ago;

    always @* begin
        if (due[4]) begin
            pixel_is_the_foreground: assert (pixel_data == lit_ago[4]);
            colour_is_the_palettes:  assert (colour == colour_4);
        end
        if (!in_grid_ago[4]) the_border_is_black: assert (black);
    end

    always @* begin
        helper_counts: assert (\dut.cpu_scroll == scroll[7:0] && \dut.frame == frames);
        helper_scroll: assert (32'(\dut.settings.offered [ROW_BITS-1:0]) < ROWS
                               && 32'(\dut.settings.word [ROW_BITS-1:0]) < ROWS
                               && 32'(settings[ROW_BITS-1:0]) < ROWS);
        helper_border: assert ((({\dut.s3_in_grid , \dut.s2_in_grid , \dut.s1_in_grid }
                                 ^ in_grid_ago[3:1]) & visible_ago[3:1]) == 0);
        if (!first_pixel)
            helper_settings: assert ({\dut.text_blinks , \dut.cursor_steady , \dut.cursor_on ,
                                      \dut.cursor_last , \dut.cursor_first , \dut.cursor_row ,
                                      \dut.cursor_column , \dut.top_row } == kept);
        if (due[1])
            helper_pair: assert ({\dut.s1_cell , \dut.s1_row , \dut.s1_line , \dut.s1_column ,
                                  \dut.s1_dot } == {cell_1, row_1, line_1, column_1, dot_1});
        if (due[2]) helper_entry:  assert ({\dut.s2_lit , \dut.s2_entry } == {lit_ago[2], entry_2});
        if (due[3]) helper_colour: assert ({\dut.s3_lit , \dut.s3_rgb } == {lit_ago[3], colour_3});
    end

    always @* begin
        written_words_show: cover (due[4] && &written && pixel_data && colour == 'h1234);
        a_background_shows: cover (due[4] && !pixel_data && colour == 'h4321);
        the_cursor_shows:   cover (due[1] && at_cursor && glyph_line == 0);
        the_screen_scrolls: cover (due[1] && kept[ROW_BITS-1:0] != 0);
    end
endmodule
