// SPDX-License-Identifier: MIT
// Which 8x16 cell a pixel lies in, and where in that cell. Combinational.
`default_nettype none

module pixel_to_char #(
    parameter COLS       = 80,
    parameter INDEX_BITS = 11,      // enough for 80x25 cells; 80x30 needs 12
    parameter XY_BITS    = 10
) (
    input  wire [XY_BITS-1:0]    pix_x,
    input  wire [XY_BITS-1:0]    pix_y,
    output wire [INDEX_BITS-1:0] char_index,
    output wire [2:0]            char_pixel_x,
    output wire [3:0]            char_pixel_y
);
    wire [31:0] column = {{(35 - XY_BITS){1'b0}}, pix_x[XY_BITS-1:3]};
    wire [31:0] row    = {{(36 - XY_BITS){1'b0}}, pix_y[XY_BITS-1:4]};
    /* verilator lint_off UNUSED */     // the bits above INDEX_BITS
    wire [31:0] index  = row * COLS + column;
    /* verilator lint_on UNUSED */

    assign char_index   = index[INDEX_BITS-1:0];
    assign char_pixel_x = pix_x[2:0];
    assign char_pixel_y = pix_y[3:0];
endmodule

`default_nettype wire
