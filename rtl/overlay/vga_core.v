// SPDX-License-Identifier: MIT
// One 16x16 glyph anywhere on a plain background. Three clocks from counters to pins.
`default_nettype none

module vga_core #(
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
    parameter FONT_FILE     = ""    // for $readmemh. "": the built-in 16x16 font
) (
    input  wire        pix_clk,
    input  wire        reset_int,   // asynchronous
    output reg         hsync,
    output reg         vsync,
    output reg         pixel_en,
    output reg         pixel_data,
    output reg  [7:0]  pixel_r,
    output reg  [7:0]  pixel_g,
    output reg  [7:0]  pixel_b,

    // On pix_clk. All are taken together, as a frame starts.
    input  wire [23:0] foreground,
    input  wire [23:0] background,
    /* verilator lint_off UNUSED */ // 128 glyphs need no bit 7
    input  wire [7:0]  ascii_code,
    /* verilator lint_on UNUSED */
    input  wire [12:0] char_x,      // the glyph's top left
    input  wire [12:0] char_y
);
    localparam H_IDLE = H_SYNC_POL == 0;
    localparam V_IDLE = V_SYNC_POL == 0;

    // Stage 0: where the beam is; at the first pixel, take the inputs.
    wire [11:0] s0_x, s0_y;
    wire        s0_hsync, s0_vsync, s0_enable;
    wire        s0_frame_start = s0_x == 12'd0 && s0_y == 12'd0;

    vga_timing #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL)
    ) timing (
        .clk(pix_clk), .rst_n(!reset_int), .pixel_x(s0_x), .pixel_y(s0_y),
        .pixel_en(s0_enable), .hsync(s0_hsync), .vsync(s0_vsync)
    );

    reg [23:0] frame_foreground, frame_background;
    reg [6:0]  frame_code;
    reg [12:0] frame_x, frame_y;

    always @(posedge pix_clk)
        if (s0_frame_start) begin
            frame_foreground <= foreground;
            frame_background <= background;
            frame_code       <= ascii_code[6:0];
            frame_x          <= char_x;
            frame_y          <= char_y;
        end

    // Stage 1: the beam's place in the glyph; ask the font for that row. A 14th bit holds the
    // borrow, without which a glyph at 8191 would come back at the left or the top.
    reg  [11:0] s1_x, s1_y;
    reg         s1_hsync, s1_vsync, s1_enable;
    wire [13:0] s1_column   = {2'b00, s1_x} - {1'b0, frame_x};
    wire [13:0] s1_row      = {2'b00, s1_y} - {1'b0, frame_y};
    wire        s1_in_glyph = s1_column[13:4] == 0 && s1_row[13:4] == 0;

    always @(posedge pix_clk) begin
        s1_x <= s0_x;
        s1_y <= s0_y;
    end

    // Stage 2: the glyph's row is out of the font; pick this pixel's bit, and its colour.
    wire [15:0] s2_glyph_row;
    reg  [3:0]  s2_bit;
    reg         s2_hsync, s2_vsync, s2_enable, s2_in_glyph;
    wire        s2_lit    = s2_enable && s2_in_glyph && s2_glyph_row[s2_bit];
    wire [23:0] s2_colour = s2_lit ? frame_foreground : frame_background;

    char_rom #(.FONT_FILE(FONT_FILE)) font (
        .CLK(pix_clk), .EN(1'b1), .RST(1'b0), .REGCE(1'b0), .ADDR({frame_code, s1_row[3:0]}),
        .DI(16'h0000), .WE(2'b00), .DO(s2_glyph_row)
    );

    always @(posedge pix_clk) begin
        s2_bit      <= ~s1_column[3:0];
        s2_in_glyph <= s1_in_glyph;
    end

    // The syncs and the enable keep step through both stages. Stage 3 is the pins.
    always @(posedge pix_clk or posedge reset_int)
        if (reset_int) begin
            {s1_hsync, s1_vsync, s1_enable} <= {H_IDLE, V_IDLE, 1'b0};
            {s2_hsync, s2_vsync, s2_enable} <= {H_IDLE, V_IDLE, 1'b0};
            {hsync, vsync, pixel_en}        <= {H_IDLE, V_IDLE, 1'b0};
            pixel_data                      <= 1'b0;
            {pixel_r, pixel_g, pixel_b}     <= 24'h000000;
        end else begin
            {s1_hsync, s1_vsync, s1_enable} <= {s0_hsync, s0_vsync, s0_enable};
            {s2_hsync, s2_vsync, s2_enable} <= {s1_hsync, s1_vsync, s1_enable};
            {hsync, vsync, pixel_en}        <= {s2_hsync, s2_vsync, s2_enable};
            pixel_data                      <= s2_lit;
            {pixel_r, pixel_g, pixel_b}     <= s2_colour & {24{s2_enable}};
        end
endmodule

`default_nettype wire
