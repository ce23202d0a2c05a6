// SPDX-License-Identifier: MIT
// The MachXO2's DDR output.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRXE #(
    parameter GSR = "ENABLED"
) (
    D0, D1, SCLK, RST, Q
);
    input  wire D0, D1, SCLK;
    input  RST;
    output wire Q;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0;
`else
    tri0 RST;
`endif

    tvram_ddr_pipe pipe (.clock(SCLK), .reset(RST), .first(D0), .second(D1), .q(Q));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
