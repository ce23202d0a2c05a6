// SPDX-License-Identifier: MIT
// A Tiny Tapeout tile for the VGA Pmod: rows of the letter F on blue, 640x480.
`default_nettype none

module tt_um_letters (
    input  wire [7:0] ui_in,
    output wire [7:0] uo_out,
    input  wire [7:0] uio_in,
    output wire [7:0] uio_out,
    output wire [7:0] uio_oe,
    input  wire       ena,
    input  wire       clk,
    input  wire       rst_n
);
  reg [9:0] hpos, vpos;
  always @(posedge clk)
    if (~rst_n) {hpos, vpos} <= 0;
    else if (hpos != 799) hpos <= hpos + 1;
    else begin
      hpos <= 0;
      vpos <= vpos == 524 ? 0 : vpos + 1;
    end

  wire hsync = ~(hpos >= 656 && hpos <= 751);
  wire vsync = ~(vpos >= 490 && vpos <= 491);
  wire display_on = hpos < 640 && vpos < 480;

  reg [7:0] glyph;
  always @*
    case (vpos[2:0])
      0: glyph = 8'b11111110;
      3: glyph = 8'b11111000;
      7: glyph = 8'b00000000;
      default: glyph = 8'b11000000;
    endcase

  wire ink = glyph[~hpos[2:0]] && hpos < vpos + 80;
  wire [1:0] R, G, B;
  assign {R, G, B} = !display_on ? 6'b00_00_00 : ink ? {2'b11, vpos[7:6], 2'b00} : 6'b00_00_01;

  assign uo_out = {hsync, B[0], G[0], R[0], vsync, B[1], G[1], R[1]};
  assign uio_out = 0;
  assign uio_oe = 0;
  wire _unused = &{ena, ui_in, uio_in, 1'b0};
endmodule
