// SPDX-License-Identifier: MIT
// The ECP5's 7:1 serialiser.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDR71B #(
    parameter GSR = "ENABLED"
) (
    input  wire SCLK, ECLK, D6, D5, D4, D3, D2, D1, D0,
    output wire Q,
`ifdef TVRAM_STRUCTURE
    input  wire RST
`else  // idle if left open
    input  tri0 RST
`endif
);
`ifndef TVRAM_STRUCTURE
    tvram_gearbox #(
        .BITS(7)
    ) gearbox (
        .slow(SCLK), .fast(ECLK), .reset(RST), .word({D6, D5, D4, D3, D2, D1, D0}), .q(Q)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
