// SPDX-License-Identifier: MIT
// The PC's text mode. Four clocks from counters to pins: cell, font, palette, output register.
`default_nettype none

module text_console #(
    parameter H_ACTIVE      = 640,
    parameter H_FRONT_PORCH = 16,
    parameter H_SYNC_PULSE  = 96,
    parameter H_BACK_PORCH  = 48,
    parameter V_ACTIVE      = 480,
    parameter V_FRONT_PORCH = 10,
    parameter V_SYNC_PULSE  = 2,
    parameter V_BACK_PORCH  = 33,
    parameter H_SYNC_POL    = 0,        // 0: idles high and pulses low. 1: the reverse
    parameter V_SYNC_POL    = 0,
    parameter COLS          = H_ACTIVE < 640 ? H_ACTIVE / 8 : 80,
    parameter ROWS          = V_ACTIVE < 400 ? V_ACTIVE / 16 : 25,
    parameter RGB_BITS      = 16,       // 16: RGB565. 24: RGB888
    parameter FONT_FILE     = ""        // for $readmemh. "": the built-in 8x16 font
) (
    input  wire                      pixel_clk,
    input  wire                      rst_n,         // of the video only
    output reg                       hsync,
    output reg                       vsync,
    output reg                       pixel_en,
    output reg                       pixel_data,
    output reg  [RGB_BITS/3-1:0]     pixel_r,
    output reg  [(RGB_BITS+2)/3-1:0] pixel_g,
    output reg  [RGB_BITS/3-1:0]     pixel_b,

    input  wire                      cpu_clk,
    input  wire                      cpu_rst_n,     // synchronous, of the registers only
    input  wire [3:0]                cpu_we,
    input  wire [13:2]               cpu_addr,
    input  wire [31:0]               cpu_wdata,
    output wire [31:0]               cpu_rdata,     // one clock later
    output wire                      irq
);
    localparam integer GRID_WIDTH  = 8 * COLS;
    localparam integer GRID_HEIGHT = 16 * ROWS;
    localparam integer TOP         = (V_ACTIVE - GRID_HEIGHT) / 2;
    localparam integer ROW_COUNT   = ROWS;
    localparam integer FIRST_BLANK = V_ACTIVE;

    localparam INDEX_BITS = COLS * ROWS > 2 ? $clog2(COLS * ROWS) : 2;
    localparam ROW_BITS   = ROWS > 1 ? $clog2(ROWS) : 1;
    localparam RED_BITS   = RGB_BITS / 3, GREEN_BITS = RGB_BITS - 2 * RED_BITS;

    generate
        if (COLS < 1 || ROWS < 1 || GRID_WIDTH > H_ACTIVE || GRID_HEIGHT > V_ACTIVE) begin : bad_grid
            ERROR_COLS_x_ROWS_cells_must_fit_the_active_area stop ();
        end
        if (COLS > 255 || ROWS > 255 || COLS * ROWS > 4096) begin : bad_size
            ERROR_COLS_and_ROWS_must_be_at_most_255_and_make_at_most_4096_cells stop ();
        end
        if (RGB_BITS != 16 && RGB_BITS != 24) begin : bad_colour
            ERROR_RGB_BITS_must_be_16_or_24 stop ();
        end
    endgenerate

    // The CPU's side. What it sets crosses as one word, so no part is ever seen half-changed.
    wire [31:0]         memory_rdata, registers_rdata;
    wire [2:0]          cpu_style, next_style;
    wire [23:0]         cpu_cursor, next_cursor;
    wire [7:0]          cpu_scroll;
    wire [ROW_BITS-1:0] cpu_top_row = cpu_scroll < ROW_COUNT[7:0] ? cpu_scroll[ROW_BITS-1:0]
                                                                  : {ROW_BITS{1'b0}};
    wire [ROW_BITS-1:0] next_top_row;
    reg                 vblank;

    console_registers registers (
        .cpu_clk(cpu_clk), .cpu_rst_n(cpu_rst_n), .cpu_we(cpu_we), .cpu_addr(cpu_addr),
        .cpu_wdata(cpu_wdata), .cpu_rdata(registers_rdata), .irq(irq),
        .vblank(vblank), .style(cpu_style), .cursor(cpu_cursor), .scroll(cpu_scroll)
    );

    word_crossing #(.WIDTH(27 + ROW_BITS)) settings (
        .source_clk(cpu_clk), .source_word({cpu_style, cpu_cursor, cpu_top_row}),
        .clk(pixel_clk), .word({next_style, next_cursor, next_top_row})
    );

    assign cpu_rdata = memory_rdata | registers_rdata;

    // Stage 0: where the beam is. The enable and the glyph's bit ride through vga_ctrl as two more
    // bits of colour.
    wire [11:0]         s0_x, s0_y;
    wire                s0_enable, s3_hsync, s3_vsync;
    wire [RGB_BITS+1:0] s3_pixel, s3_blanked;

    vga_ctrl #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL),
        .LEAD(3), .RGB_BITS(RGB_BITS + 2), .XY_BITS(12)
    ) raster (
        .clk(pixel_clk), .rst_n(rst_n), .pix_data_req(s0_enable), .pix_x(s0_x), .pix_y(s0_y),
        .in_rgb(s3_pixel), .out_rgb(s3_blanked), .hsync(s3_hsync), .vsync(s3_vsync)
    );

    reg [4:0] frame;

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            vblank <= 1'b0;
            frame  <= 5'd0;
        end else if (s0_x == 12'd0) begin
            if (s0_y == 12'd0) vblank <= 1'b0;
            if (s0_y == FIRST_BLANK[11:0]) {vblank, frame} <= {1'b1, frame + 5'd1};
        end

    // The settings are taken with a frame's first pixel, where the beam also waits in reset.
    wire                s0_first = s0_x == 12'd0 && s0_y == 12'd0;
    reg                 text_blinks, cursor_steady, cursor_on;
    reg  [3:0]          cursor_last, cursor_first;
    reg  [7:0]          cursor_row, cursor_column;
    reg  [ROW_BITS-1:0] top_row;
    wire [ROW_BITS-1:0] s0_top_row = s0_first ? next_top_row : top_row;

    always @(posedge pixel_clk)
        if (s0_first) begin
            {text_blinks, cursor_steady, cursor_on}                <= next_style;
            {cursor_last, cursor_first, cursor_row, cursor_column} <= next_cursor;
            top_row                                                <= next_top_row;
        end

    // From the screen's row to the memory's; ask for that cell.
    wire [11:0]           s0_grid_y  = s0_y - TOP[11:0];
    wire                  s0_in_grid = s0_enable
                                    && (GRID_WIDTH == H_ACTIVE || s0_x < GRID_WIDTH[11:0])
                                    && (GRID_HEIGHT == V_ACTIVE || s0_grid_y < GRID_HEIGHT[11:0]);
    wire [ROW_BITS:0]     s0_sum     = {1'b0, s0_grid_y[4 +: ROW_BITS]} + {1'b0, s0_top_row};
    wire [ROW_BITS:0]     s0_wrapped = s0_sum - ROW_COUNT[ROW_BITS:0];
    wire [ROW_BITS-1:0]   s0_row     = s0_wrapped[ROW_BITS] ? s0_sum[ROW_BITS-1:0]
                                                            : s0_wrapped[ROW_BITS-1:0];
    wire [INDEX_BITS-1:0] s0_index;
    wire [2:0]            s0_dot;
    wire [3:0]            s0_line;

    pixel_to_char #(.COLS(COLS), .INDEX_BITS(INDEX_BITS), .XY_BITS(13)) place (
        .pix_x({1'b0, s0_x}), .pix_y({{(9 - ROW_BITS){1'b0}}, s0_row, s0_grid_y[3:0]}),
        .char_index(s0_index), .char_pixel_x(s0_dot), .char_pixel_y(s0_line)
    );

    // Stage 1: the cell is out; ask the font for its line.
    wire [15:0] s1_cell;
    wire [7:0]  s1_char = s1_cell[7:0];
    reg  [7:0]  s1_column, s1_row;
    reg  [2:0]  s1_dot;
    reg  [3:0]  s1_line;
    reg         s1_in_grid;
    wire        s1_blinks = text_blinks && s1_cell[15];
    wire        s1_cursor = cursor_on && (cursor_steady || !frame[3])
                         && s1_column == cursor_column && s1_row == cursor_row
                         && s1_line >= cursor_first && s1_line <= cursor_last;

    always @(posedge pixel_clk) begin
        s1_column  <= s0_x[10:3];
        s1_row     <= s0_grid_y[11:4];
        s1_dot     <= s0_dot;
        s1_line    <= s0_line;
        s1_in_grid <= s0_in_grid;
    end

    // Stage 2: the glyph's line is out; ask the palette for one of the cell's two colours.
    wire [7:0] s2_glyph_line;
    reg  [3:0] s2_foreground, s2_background;
    reg  [2:0] s2_dot;
    reg        s2_in_grid, s2_cursor, s2_hidden;
    wire       s2_lit   = s2_cursor || !s2_hidden && s2_glyph_line[~s2_dot];
    wire [3:0] s2_entry = s2_lit ? s2_foreground : s2_background;

    always @(posedge pixel_clk) begin
        s2_foreground <= s1_cell[11:8];
        s2_background <= {s1_cell[15] && !text_blinks, s1_cell[14:12]};
        s2_hidden     <= s1_blinks && frame[4];
        s2_cursor     <= s1_cursor;
        s2_dot        <= s1_dot;
        s2_in_grid    <= s1_in_grid;
    end

    // Stage 3: the colour is out.
    /* verilator lint_off UNUSED */     // RGB565 drops each channel's low bits
    wire [23:0]         s3_colour;
    /* verilator lint_on UNUSED */
    wire [RGB_BITS-1:0] s3_rgb = {s3_colour[23 -: RED_BITS], s3_colour[15 -: GREEN_BITS],
                                  s3_colour[7 -: RED_BITS]};
    reg                 s3_in_grid, s3_lit;

    always @(posedge pixel_clk) {s3_in_grid, s3_lit} <= {s2_in_grid, s2_lit};

    assign s3_pixel = {1'b1, {s3_lit, s3_rgb} & {(RGB_BITS + 1){s3_in_grid}}};

    // Stage 4: the pins.
    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            {hsync, vsync} <= {H_SYNC_POL == 0, V_SYNC_POL == 0};
            {pixel_en, pixel_data, pixel_r, pixel_g, pixel_b} <= {(RGB_BITS + 2){1'b0}};
        end else begin
            {hsync, vsync} <= {s3_hsync, s3_vsync};
            {pixel_en, pixel_data, pixel_r, pixel_g, pixel_b} <= s3_blanked;
        end

    console_memory #(.CELLS(COLS * ROWS), .INDEX_BITS(INDEX_BITS), .FONT_FILE(FONT_FILE)) memory (
        .cpu_clk(cpu_clk), .cpu_we(cpu_we), .cpu_addr(cpu_addr),
        .cpu_wdata(cpu_wdata), .cpu_rdata(memory_rdata),
        .pixel_clk(pixel_clk), .cell_index(s0_index), .cell_data(s1_cell),
        .font_addr({s1_char, s1_line}), .font_data(s2_glyph_line),
        .palette_index(s2_entry), .palette_data(s3_colour)
    );
endmodule

`default_nettype wire
