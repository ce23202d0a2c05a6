// SPDX-License-Identifier: MIT
// VESA 1024x768 at 60 Hz, counted from the start of the back porch.
`ifndef XGA_DEFS_VH
`define XGA_DEFS_VH
`define H_START 160
`define H_STOP  1184
`define H_SYNC  1208
`define H_TOTAL 1344
`define V_START 29
`define V_STOP  797
`define V_SYNC  800
`define V_TOTAL 806
`endif
