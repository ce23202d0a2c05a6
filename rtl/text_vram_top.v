// SPDX-License-Identifier: MIT
// A colour text screen. Three clocks from counters to pins: VRAM, font, output register.
`default_nettype none

module text_vram_top #(
    parameter H_ACTIVE         = 640,   // a line, in clocks: the visible pixels,
    parameter H_FRONT_PORCH    = 16,    // a gap,
    parameter H_SYNC_PULSE     = 96,    // the hsync pulse,
    parameter H_BACK_PORCH     = 48,    // and another gap
    parameter V_ACTIVE         = 480,   // a frame, in lines: the visible lines,
    parameter V_FRONT_PORCH    = 10,    // a gap,
    parameter V_SYNC_PULSE     = 2,     // the vsync pulse,
    parameter V_BACK_PORCH     = 33,    // and another gap
    parameter H_SYNC_POL       = 0,     // 0: hsync idles high and pulses low. 1: the reverse
    parameter V_SYNC_POL       = 0,     // the same for vsync
    parameter CHAR_WIDTH       = 8,     // pixels across a cell: 2 to 32
    parameter CHAR_HEIGHT      = 8,     // pixels down a cell: 2 to 64
    parameter COLS             = CHAR_WIDTH > 0 ? H_ACTIVE / CHAR_WIDTH : 1,   // cells across
    parameter ROWS             = CHAR_HEIGHT > 0 ? V_ACTIVE / CHAR_HEIGHT : 1,   // cells down
    parameter ADDR_WIDTH       = $clog2(4 * COLS * ROWS),   // bits of cpu_addr; more will do
    parameter CPU_READ_LATENCY = 0,     // 0: combinational. 1: registered, as block RAM needs
    parameter GLYPHS           = 128,   // 128, which ignores a character's bit 7, or 256
    parameter FONT_FILE        = "",    // for $readmemh. "": the built-in 8x8 font
    parameter CONTENTS         = ""     // prefix of the files from `tvram contents`. "": blank
) (
    input  wire                  pixel_clk,
    input  wire                  rst_n,
    output reg                   hsync,
    output reg                   vsync,
    output reg                   pixel_en,
    output reg                   pixel_data,
    output reg  [7:0]            pixel_r,
    output reg  [7:0]            pixel_g,
    output reg  [7:0]            pixel_b,

    input  wire                  cpu_clk,
    input  wire                  cpu_we,
    input  wire [ADDR_WIDTH-1:0] cpu_addr,
    input  wire [7:0]            cpu_wdata,
    output wire [7:0]            cpu_rdata
);
    localparam integer LAST_X       = H_ACTIVE + H_FRONT_PORCH + H_SYNC_PULSE + H_BACK_PORCH - 1;
    localparam integer LAST_Y       = V_ACTIVE + V_FRONT_PORCH + V_SYNC_PULSE + V_BACK_PORCH - 1;
    localparam integer GRID_WIDTH   = COLS * CHAR_WIDTH;
    localparam integer GRID_HEIGHT  = ROWS * CHAR_HEIGHT;
    localparam integer LEFTMOST_BIT = CHAR_WIDTH - 1;
    localparam integer BOTTOM_ROW   = CHAR_HEIGHT - 1;
    localparam integer BACK_A_ROW   = -COLS;
    localparam integer NEXT_CELL    = 1;

    localparam BIT_BITS  = $clog2(CHAR_WIDTH);
    localparam ROW_BITS  = $clog2(CHAR_HEIGHT);
    localparam CELL_BITS = COLS * ROWS > 1 ? $clog2(COLS * ROWS) : 1;
    localparam PAGE_BITS = ADDR_WIDTH > CELL_BITS ? ADDR_WIDTH - CELL_BITS : 1;
    localparam H_IDLE    = H_SYNC_POL == 0;
    localparam V_IDLE    = V_SYNC_POL == 0;

    generate
        if (GRID_WIDTH > H_ACTIVE || GRID_HEIGHT > V_ACTIVE) begin : bad_grid
            ERROR_COLS_x_ROWS_cells_must_fit_the_active_area stop ();
        end
    endgenerate

    // Stage 0: where the beam is, on the screen and in the grid; ask VRAM for its cell.
    wire [11:0] s0_x, s0_y;
    wire        s0_hsync, s0_vsync, s0_enable;

    vga_timing #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL)
    ) timing (
        .clk(pixel_clk), .rst_n(rst_n), .pixel_x(s0_x), .pixel_y(s0_y),
        .pixel_en(s0_enable), .hsync(s0_hsync), .vsync(s0_vsync)
    );

    wire s0_line_end  = s0_x == LAST_X[11:0];
    wire s0_frame_end = s0_line_end && s0_y == LAST_Y[11:0];
    wire s0_in_grid   = s0_enable && (GRID_WIDTH == H_ACTIVE || s0_x < GRID_WIDTH[11:0])
                                  && (GRID_HEIGHT == V_ACTIVE || s0_y < GRID_HEIGHT[11:0]);

    // The pixel's place in its cell: the low bits of x and y if the cell's size is a power of two,
    // and otherwise a counter each.
    reg  [BIT_BITS-1:0] counted_bit;
    reg  [ROW_BITS-1:0] counted_row;
    wire [BIT_BITS-1:0] s0_bit = CHAR_WIDTH == 1 << BIT_BITS ? ~s0_x[BIT_BITS-1:0] : counted_bit;
    wire [ROW_BITS-1:0] s0_row = CHAR_HEIGHT == 1 << ROW_BITS ? s0_y[ROW_BITS-1:0] : counted_row;
    wire s0_bottom_row = s0_row == BOTTOM_ROW[ROW_BITS-1:0];

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            counted_bit <= LEFTMOST_BIT[BIT_BITS-1:0];
            counted_row <= 0;
        end else if (s0_in_grid)
            counted_bit <= s0_bit == 0 ? LEFTMOST_BIT[BIT_BITS-1:0] : s0_bit - 1'b1;
        else if (s0_line_end)
            counted_row <= s0_bottom_row || s0_frame_end ? {ROW_BITS{1'b0}} : s0_row + 1'b1;

    // The cell address walks along a row of cells, and steps back to its start until the glyphs'
    // bottom row has been drawn. One adder serves both moves.
    reg  [CELL_BITS-1:0] s0_cell;
    wire [CELL_BITS-1:0] s0_next_cell = s0_cell + (s0_enable ? NEXT_CELL[CELL_BITS-1:0]
                                                             : BACK_A_ROW[CELL_BITS-1:0]);

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n)
            s0_cell <= 0;
        else if (s0_frame_end)
            s0_cell <= 0;
        else if (s0_in_grid && s0_bit == 0 || s0_line_end && !s0_bottom_row)
            s0_cell <= s0_next_cell;

    // Stage 1: the cell is out of VRAM; ask the font for its row.
    /* verilator lint_off UNUSED */     // a 128-glyph font ignores bit 7
    wire [7:0]          s1_char;
    /* verilator lint_on UNUSED */
    wire [23:0]         s1_colour;
    reg  [BIT_BITS-1:0] s1_bit;
    reg  [ROW_BITS-1:0] s1_row;
    reg                 s1_hsync, s1_vsync, s1_enable, s1_in_grid;

    text_vram #(
        .COLS(COLS), .ROWS(ROWS), .ADDR_WIDTH(ADDR_WIDTH), .CPU_READ_LATENCY(CPU_READ_LATENCY),
        .CONTENTS(CONTENTS)
    ) vram (
        .clk(pixel_clk), .vram_addr({{PAGE_BITS{1'b0}}, s0_cell}),
        .vram_data(s1_char), .r(s1_colour[23:16]), .g(s1_colour[15:8]), .b(s1_colour[7:0]),
        .cpu_clk(cpu_clk), .cpu_we(cpu_we), .cpu_addr(cpu_addr),
        .cpu_wdata(cpu_wdata), .cpu_rdata(cpu_rdata)
    );

    always @(posedge pixel_clk) begin
        s1_bit <= s0_bit;
        s1_row <= s0_row;
    end

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            s1_hsync   <= H_IDLE;
            s1_vsync   <= V_IDLE;
            s1_enable  <= 1'b0;
            s1_in_grid <= 1'b0;
        end else begin
            s1_hsync   <= s0_hsync;
            s1_vsync   <= s0_vsync;
            s1_enable  <= s0_enable;
            s1_in_grid <= s0_in_grid;
        end

    // Stage 2: the glyph's row is out of the font; pick this pixel's bit.
    wire [CHAR_WIDTH-1:0] s2_glyph_row;
    reg  [23:0]           s2_colour;
    reg  [BIT_BITS-1:0]   s2_bit;
    reg                   s2_hsync, s2_vsync, s2_enable, s2_in_grid;
    wire                  s2_lit = s2_in_grid && s2_glyph_row[s2_bit];

    font_rom #(
        .CHAR_WIDTH(CHAR_WIDTH), .CHAR_HEIGHT(CHAR_HEIGHT), .GLYPHS(GLYPHS), .FONT_FILE(FONT_FILE)
    ) font (
        .clk(pixel_clk), .char_code(s1_char[$clog2(GLYPHS)-1:0]), .row(s1_row),
        .font_data(s2_glyph_row)
    );

    always @(posedge pixel_clk) begin
        s2_colour <= s1_colour;
        s2_bit    <= s1_bit;
    end

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            s2_hsync   <= H_IDLE;
            s2_vsync   <= V_IDLE;
            s2_enable  <= 1'b0;
            s2_in_grid <= 1'b0;
        end else begin
            s2_hsync   <= s1_hsync;
            s2_vsync   <= s1_vsync;
            s2_enable  <= s1_enable;
            s2_in_grid <= s1_in_grid;
        end

    // Stage 3: the pins.
    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            hsync      <= H_IDLE;
            vsync      <= V_IDLE;
            pixel_en   <= 1'b0;
            pixel_data <= 1'b0;
            {pixel_r, pixel_g, pixel_b} <= 24'h000000;
        end else begin
            hsync      <= s2_hsync;
            vsync      <= s2_vsync;
            pixel_en   <= s2_enable;
            pixel_data <= s2_lit;
            {pixel_r, pixel_g, pixel_b} <= s2_colour & {24{s2_lit}};
        end
endmodule

`default_nettype wire
