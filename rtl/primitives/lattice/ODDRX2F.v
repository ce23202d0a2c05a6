// SPDX-License-Identifier: MIT
// The ECP5's 4:1 serialiser.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ODDRX2F #(
    parameter GSR = "ENABLED"
) (
    SCLK, ECLK, D3, D2, D1, D0, Q, RST
);
    input  wire SCLK, ECLK, D3, D2, D1, D0;
    output wire Q;
    input  RST;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0;
`else
    tri0 RST;
`endif

    tvram_gearbox #(
        .BITS(4)
    ) gearbox (
        .slow(SCLK), .fast(ECLK), .reset(RST), .word({D3, D2, D1, D0}), .q(Q)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
