// SPDX-License-Identifier: MIT
// Gowin's 10:1 serialiser.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module OSER10 #(
    parameter [127:0] GSREN = "false", LSREN = "true"
) (
    Q, D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, PCLK, FCLK, RESET
);
    output wire Q;
    input  wire D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, PCLK, FCLK;
    input  RESET;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RESET = 0;
`else
    tri0 RESET;
`endif

    tvram_gearbox #(
        .BITS(10)
    ) gearbox (
        .slow(PCLK), .fast(FCLK), .reset(RESET && LSREN != "false"),
        .word({D9, D8, D7, D6, D5, D4, D3, D2, D1, D0}), .q(Q)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
