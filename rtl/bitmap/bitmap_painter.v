// SPDX-License-Identifier: MIT
// Carries out a command: one clock to fetch the glyph, then a pixel a clock into the frame buffer.
`default_nettype none

module bitmap_painter #(
    parameter COLS      = 40,
    parameter ROWS      = 30,
    parameter FONT_FILE = "",
    parameter ADDR_BITS = $clog2(256 * COLS * ROWS)
) (
    input  wire                 clk,
    input  wire                 pending,    // the next four are steady while it is high
    input  wire                 clear,
    input  wire [5:0]           column,
    input  wire [4:0]           row,
    input  wire [7:0]           code,
    output wire                 finish,     // with the last pixel

    output wire                 paint,
    output reg  [ADDR_BITS-1:0] address,    // y x 16 x COLS + x
    output wire                 value
);
    localparam integer LAST_ADDRESS = 256 * COLS * ROWS - 1;
    localparam integer TO_NEXT_LINE = 16 * COLS - 15;   // from a cell's right edge to its left

    reg          running = 1'b0;
    reg          in_grid, has_glyph;
    reg  [7:0]   pixel;     // of the cell, in the order of the glyph's bits
    wire [255:0] glyph;
    wire         fetch = pending && !running;

    bitmap_font #(.FONT_FILE(FONT_FILE)) font (.clk(clk), .en(fetch), .code(code), .pixels(glyph));

    /* verilator lint_off UNUSED */     // the bits above ADDR_BITS are set only off the grid
    wire [31:0] top_left = {19'd0, row, 8'd0} * COLS + {22'd0, column, 4'd0};
    /* verilator lint_on UNUSED */

    always @(posedge clk)
        if (fetch) begin
            running   <= 1'b1;
            pixel     <= 8'd0;
            address   <= clear ? {ADDR_BITS{1'b0}} : top_left[ADDR_BITS-1:0];
            in_grid   <= clear || {1'b0, column} < COLS[6:0] && {1'b0, row} < ROWS[5:0];
            has_glyph <= !clear && code >= 8'd32 && code <= 8'd126;
        end else if (running) begin
            running <= !finish;
            pixel   <= pixel + 1'b1;
            address <= address + (!clear && &pixel[3:0] ? TO_NEXT_LINE[ADDR_BITS-1:0] : 1);
        end

    // Off the grid a draw goes through the motions, so that every draw takes the same time.
    assign paint  = running && in_grid;
    assign value  = has_glyph && glyph[pixel];
    assign finish = running && (clear ? address == LAST_ADDRESS[ADDR_BITS-1:0] : &pixel);
endmodule

`default_nettype wire
