// SPDX-License-Identifier: MIT
// The ECP5's 4:1 serialiser.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRX2F #(
    parameter GSR = "ENABLED"
) (
    input  wire SCLK, ECLK, D3, D2, D1, D0,
    output wire Q,
`ifdef TVRAM_STRUCTURE
    input  wire RST
`else  // idle if left open
    input  tri0 RST
`endif
);
`ifndef TVRAM_STRUCTURE
    tvram_gearbox #(
        .BITS(4)
    ) gearbox (
        .slow(SCLK), .fast(ECLK), .reset(RST), .word({D3, D2, D1, D0}), .q(Q)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
