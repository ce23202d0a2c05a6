// SPDX-License-Identifier: MIT
// The MachXO2's DDR output.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRXE #(
    parameter GSR = "ENABLED"
) (
    input  wire D0, D1, SCLK,
`ifdef TVRAM_STRUCTURE
    input  wire RST,
`else  // idle if left open
    input  tri0 RST,
`endif
    output wire Q
);
`ifndef TVRAM_STRUCTURE
    tvram_ddr_pipe pipe (.clock(SCLK), .reset(RST), .first(D0), .second(D1), .q(Q));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
