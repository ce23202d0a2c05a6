// SPDX-License-Identifier: MIT
// The raster, in the style of 1995. Vsync moves as hsync ends.
`timescale 1ns / 10ps
`include "xga_defs.vh"

module crtc (PCLK, CLR, HS_N, VS_N, BLANK, COL, ROW);
input         PCLK, CLR;
output        HS_N, VS_N, BLANK;
output [9:0]  COL, ROW;

reg    [10:0] hcnt, vcnt;

always @(posedge PCLK or posedge CLR)
  if (CLR) hcnt <= #1 0;
  else     hcnt <= #1 (hcnt == `H_TOTAL - 1) ? 0 : hcnt + 1;

always @(posedge PCLK or posedge CLR)
  if (CLR)                       vcnt <= #1 0;
  else if (hcnt == `H_TOTAL - 1) vcnt <= #1 (vcnt == `V_TOTAL - 1) ? 0 : vcnt + 1;

assign #1 HS_N  = hcnt < `H_SYNC;
assign #1 VS_N  = vcnt < `V_SYNC;
assign #1 BLANK = hcnt < `H_START || hcnt >= `H_STOP || vcnt < `V_START || vcnt >= `V_STOP;
assign    COL   = hcnt - `H_START;
assign    ROW   = vcnt - `V_START;
endmodule
