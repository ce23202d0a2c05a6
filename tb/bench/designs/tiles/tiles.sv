// SPDX-License-Identifier: MIT
// A scrolling tile map under eight sprites, with a palette. 800x600 on one 40 MHz clock.
module tiles (
    input  logic       clk_pix,
    input  logic       rst_pix,
    output logic       vga_hsync,
    output logic       vga_vsync,
    output logic [3:0] vga_r,
    output logic [3:0] vga_g,
    output logic [3:0] vga_b
);
  localparam SPRITES = 8;

  logic [10:0] sx;
  logic [9:0] sy, scroll;
  wire frame = sx == 0 && sy == 600;
  always_ff @(posedge clk_pix) begin
    sx <= sx == 1055 ? '0 : sx + 1;
    if (sx == 1055) sy <= sy == 627 ? '0 : sy + 1;
    if (frame) scroll <= scroll + 1;
    if (rst_pix) {sx, sy, scroll} <= '0;
  end

  logic [3:0] map[4096], patterns[4096];
  logic [11:0] palette[32];
  initial begin
    for (int i = 0; i < 4096; i++) begin
      map[i] = 4'(i * 7 + i / 64 * 3);
      patterns[i] = 4'((i ^ i >> 4) + (i >> 8));
    end
    for (int i = 0; i < 32; i++) palette[i] = 12'(i * 397 + 273);
  end

  logic [SPRITES-1:0] hits;
  for (genvar i = 0; i < SPRITES; i++) begin : sprites
    diamond #(.X(40 + 90 * i), .Y(30 + 60 * i), .STEP(1 + i % 3)) sprite (
        .clk(clk_pix), .rst(rst_pix), .frame, .sx, .sy, .hit(hits[i]));
  end

  wire [9:0] map_x = sx[9:0] + scroll;
  logic [3:0] tile, texel;
  logic [7:0] within_tile;
  logic [4:0] front;
  logic [1:0] de, hs, vs;
  always_ff @(posedge clk_pix) begin
    tile <= map[{sy[9:4], map_x[9:4]}];
    within_tile <= {sy[3:0], map_x[3:0]};
    texel <= patterns[{tile, within_tile}];
    front <= '0;
    for (int i = 0; i < SPRITES; i++) if (hits[i]) front <= 5'(16 + i);
    de <= {de[0], sx < 800 && sy < 600};
    hs <= {hs[0], sx >= 840 && sx < 968};
    vs <= {vs[0], sy >= 601 && sy < 605};
    {vga_hsync, vga_vsync} <= {hs[1], vs[1]};
    {vga_r, vga_g, vga_b} <= de[1] ? palette[front[4] ? front : {1'b0, texel}] : '0;
  end
endmodule

module diamond #(
    parameter X = 0, Y = 0, STEP = 1
) (
    input  logic        clk, rst, frame,
    input  logic [10:0] sx,
    input  logic [9:0]  sy,
    output logic        hit
);
  logic [10:0] x;
  logic [9:0] y;
  wire [10:0] u = sx - x;
  wire [9:0] v = sy - y;
  wire [3:0] from_side = u[4] ? ~u[3:0] : u[3:0], from_top = v[4] ? ~v[3:0] : v[3:0];
  always_ff @(posedge clk) begin
    hit <= u < 32 && v < 32 && 5'(from_side) + 5'(from_top) >= 15;
    if (rst) {x, y} <= {11'(X), 10'(Y)};
    else if (frame) begin
      x <= x >= 768 ? '0 : x + 11'(STEP);
      y <= y >= 568 ? '0 : y + 1;
    end
  end
endmodule
