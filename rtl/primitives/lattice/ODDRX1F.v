// SPDX-License-Identifier: MIT
// The ECP5's DDR output.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRX1F #(
    parameter GSR = "ENABLED"
) (
    SCLK, RST, D0, D1, Q
);
    input  wire SCLK;
    input  RST;
    input  wire D0, D1;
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
