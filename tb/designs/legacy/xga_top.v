// SPDX-License-Identifier: MIT
// A grid over four colour fields in RGB565, with delays, loose widths and an active-high blank.
`timescale 1ns / 10ps

module xga_top (PCLK, CLR, HSYNC_N, VSYNC_N, BLANK, RGB565);
input         PCLK, CLR;
output        HSYNC_N, VSYNC_N, BLANK;
output [15:0] RGB565;

parameter Tp = 1;

reg           HSYNC_N, VSYNC_N, BLANK;
reg    [15:0] RGB565, field;
wire   [9:0]  col, row;

crtc U1 (PCLK, CLR, hs, vs, blk, col, row);

always @(col or row)
  casex ({col[3:0] == 0 || row[3:0] == 0, row >= 384, col[9]})
    3'b1xx: field = 16'hFFFF;
    3'b000: field = 16'hF800;
    3'b001: field = 16'h07E0;
    3'b010: field = 16'h001F;
    3'b011: field = 16'hFFE0;
  endcase

always @(posedge PCLK) begin
  HSYNC_N <= #Tp hs;
  VSYNC_N <= #Tp vs;
  BLANK   <= #Tp blk;
  RGB565  <= #Tp blk ? 0 : field;
end
endmodule
