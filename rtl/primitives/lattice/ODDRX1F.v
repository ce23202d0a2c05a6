// SPDX-License-Identifier: MIT
// The ECP5's DDR output.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRX1F #(
    parameter GSR = "ENABLED"
) (
    input  wire SCLK,
`ifdef TVRAM_STRUCTURE
    input  wire RST,
`else  // idle if left open
    input  tri0 RST,
`endif
    input  wire D0, D1,
    output wire Q
);
`ifndef TVRAM_STRUCTURE
    tvram_ddr_pipe pipe (.clock(SCLK), .reset(RST), .first(D0), .second(D1), .q(Q));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
