// SPDX-License-Identifier: MIT
// A Wishbone slave that draws 16x16 glyphs into a frame buffer of a bit a pixel, and shows it.
// Two clocks from counters to pins: frame buffer, output register. See docs/cores/bitmap.md.
`default_nettype none

module vga_controller #(
    parameter H_ACTIVE      = 640,
    parameter H_FRONT_PORCH = 16,
    parameter H_SYNC_PULSE  = 96,
    parameter H_BACK_PORCH  = 48,
    parameter V_ACTIVE      = 480,
    parameter V_FRONT_PORCH = 10,
    parameter V_SYNC_PULSE  = 2,
    parameter V_BACK_PORCH  = 33,
    parameter H_SYNC_POL    = 0,    // 0: idles high and pulses low. 1: the reverse
    parameter V_SYNC_POL    = 0,
    parameter COLS          = H_ACTIVE < 16 * 64 ? H_ACTIVE / 16 : 64,
    parameter ROWS          = V_ACTIVE < 16 * 32 ? V_ACTIVE / 16 : 32,
    parameter FONT_FILE     = ""    // for $readmemh, a glyph a word. "": the built-in font
) (
    input  wire        pixel_clk,
    output reg         hsync      = H_SYNC_POL == 0,
    output reg         vsync      = V_SYNC_POL == 0,
    output reg         pixel_en   = 1'b0,
    output reg         pixel_data = 1'b0,
    output reg  [7:0]  pixel_r    = 8'd0,
    output reg  [7:0]  pixel_g    = 8'd0,
    output reg  [7:0]  pixel_b    = 8'd0,

    input  wire        wb_clk_i,
    input  wire        wb_rst_i,    // resets the registers only
    /* verilator lint_off UNUSED */ // the interconnect decodes bits 31:8
    input  wire [31:0] wb_adr_i,
    /* verilator lint_on UNUSED */
    input  wire [31:0] wb_dat_i,
    input  wire [3:0]  wb_sel_i,
    input  wire        wb_we_i,
    input  wire        wb_cyc_i,
    input  wire        wb_stb_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o
);
    localparam integer LAST_X      = H_ACTIVE + H_FRONT_PORCH + H_SYNC_PULSE + H_BACK_PORCH - 1;
    localparam integer LAST_Y      = V_ACTIVE + V_FRONT_PORCH + V_SYNC_PULSE + V_BACK_PORCH - 1;
    localparam integer GRID_WIDTH  = 16 * COLS;
    localparam integer GRID_HEIGHT = 16 * ROWS;
    localparam integer PIXELS      = GRID_WIDTH * GRID_HEIGHT;

    localparam        ADDR_BITS      = $clog2(PIXELS);
    localparam [47:0] WHITE_ON_BLACK = {24'hFFFFFF, 24'h000000};

    generate
        if (COLS < 1 || COLS > 64 || ROWS < 1 || ROWS > 32) begin : bad_count
            ERROR_COLS_must_be_1_to_64_and_ROWS_1_to_32 stop ();
        end
        if (GRID_WIDTH > H_ACTIVE || GRID_HEIGHT > V_ACTIVE) begin : bad_grid
            ERROR_COLS_x_ROWS_cells_must_fit_the_active_area stop ();
        end
    endgenerate

    // On wb_clk_i: the bus and the registers. Every offset is acknowledged.
    wire        port_valid, port_write, unused_err, unused_stall;
    wire [7:2]  port_addr;
    wire [3:0]  port_lanes;
    wire [31:0] port_wdata, port_rdata;

    wishbone_adapter #(.ADDR_WIDTH(8), .SIZE(256)) bus (
        .wb_clk_i(wb_clk_i), .wb_rst_i(wb_rst_i), .wb_adr_i(wb_adr_i[7:0]), .wb_dat_i(wb_dat_i),
        .wb_sel_i(wb_sel_i), .wb_we_i(wb_we_i), .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i),
        .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o), .wb_err_o(unused_err), .wb_stall_o(unused_stall),
        .port_valid(port_valid), .port_ready(1'b1), .port_write(port_write),
        .port_addr(port_addr), .port_lanes(port_lanes),
        .port_wdata(port_wdata), .port_rdata(port_rdata)
    );

    wire        start, busy, bus_clear;
    wire [5:0]  bus_column;
    wire [4:0]  bus_row;
    wire [7:0]  bus_code;
    wire [23:0] bus_foreground, bus_background;

    bitmap_registers registers (
        .clk(wb_clk_i), .rst(wb_rst_i), .port_valid(port_valid), .port_write(port_write),
        .port_addr(port_addr), .port_lanes(port_lanes),
        .port_wdata(port_wdata), .port_rdata(port_rdata),
        .busy(busy), .start(start), .clear(bus_clear), .column(bus_column), .row(bus_row),
        .code(bus_code), .foreground(bus_foreground), .background(bus_background)
    );

    // Between the clocks. All that follows these two is on pixel_clk.
    wire        pending, finish, clear;
    wire [5:0]  column;
    wire [4:0]  row;
    wire [7:0]  code;
    wire [47:0] colours;

    command_crossing #(.WIDTH(20)) commands (
        .source_clk(wb_clk_i), .start(start), .busy(busy),
        .source_command({bus_clear, bus_column, bus_row, bus_code}),
        .clk(pixel_clk), .pending(pending), .finish(finish), .command({clear, column, row, code})
    );

    word_crossing #(.WIDTH(48), .INITIAL(WHITE_ON_BLACK)) colour_crossing (
        .source_clk(wb_clk_i), .source_word({bus_foreground, bus_background}),
        .clk(pixel_clk), .word(colours)
    );

    wire                 paint, paint_bit;
    wire [ADDR_BITS-1:0] paint_address;

    bitmap_painter #(.COLS(COLS), .ROWS(ROWS), .FONT_FILE(FONT_FILE)) painter (
        .clk(pixel_clk), .pending(pending), .clear(clear), .column(column), .row(row), .code(code),
        .finish(finish), .paint(paint), .address(paint_address), .value(paint_bit)
    );

    // Stage 0: where the beam is; ask the frame buffer for its pixel.
    wire [11:0] s0_x, s0_y;
    wire        s0_hsync, s0_vsync, s0_enable;

    vga_timing #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL), .SELF_STARTING(1)
    ) timing (
        .clk(pixel_clk), .rst_n(1'b1), .pixel_x(s0_x), .pixel_y(s0_y),
        .pixel_en(s0_enable), .hsync(s0_hsync), .vsync(s0_vsync)
    );

    wire s0_frame_end = s0_x == LAST_X[11:0] && s0_y == LAST_Y[11:0];
    wire s0_in_grid   = s0_enable && (GRID_WIDTH == H_ACTIVE || s0_x < GRID_WIDTH[11:0])
                                  && (GRID_HEIGHT == V_ACTIVE || s0_y < GRID_HEIGHT[11:0]);

    reg [ADDR_BITS-1:0] s0_address = {ADDR_BITS{1'b0}};

    always @(posedge pixel_clk)
        if (s0_frame_end)    s0_address <= {ADDR_BITS{1'b0}};
        else if (s0_in_grid) s0_address <= s0_address + 1'b1;

    // Stage 1: the pixel is out of the frame buffer. The colours change only between frames.
    reg        s1_hsync = H_SYNC_POL == 0, s1_vsync = V_SYNC_POL == 0;
    reg        s1_enable = 1'b0, s1_in_grid = 1'b0;
    reg [23:0] s1_foreground = WHITE_ON_BLACK[47:24], s1_background = WHITE_ON_BLACK[23:0];
    wire       s1_bit, unused_bit;
    wire       s1_lit = s1_in_grid && s1_bit;

    dual_port_ram #(.WORDS(PIXELS), .LANE_BITS(1), .DEVICE_CLEARS(1)) frame_buffer (
        .a_clk(pixel_clk), .a_en(paint), .a_we(1'b1), .a_addr(paint_address), .a_wdata(paint_bit),
        .a_rdata(unused_bit), .b_clk(pixel_clk), .b_addr(s0_address), .b_rdata(s1_bit)
    );

    always @(posedge pixel_clk) begin
        s1_hsync   <= s0_hsync;
        s1_vsync   <= s0_vsync;
        s1_enable  <= s0_enable;
        s1_in_grid <= s0_in_grid;
        if (s0_frame_end) {s1_foreground, s1_background} <= colours;
    end

    // Stage 2: the pins.
    always @(posedge pixel_clk) begin
        hsync      <= s1_hsync;
        vsync      <= s1_vsync;
        pixel_en   <= s1_enable;
        pixel_data <= s1_lit;
        {pixel_r, pixel_g, pixel_b} <= !s1_enable ? 24'd0 : s1_lit ? s1_foreground : s1_background;
    end
endmodule

`default_nettype wire
