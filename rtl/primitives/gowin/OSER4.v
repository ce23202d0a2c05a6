// SPDX-License-Identifier: MIT
// Gowin's 4:1 serialiser. Q1 carries the output enable.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module OSER4 #(
    parameter [127:0] GSREN = "false", LSREN = "true", HWL = "false",
    parameter TXCLK_POL = 1'b0
) (
    Q0, Q1, D0, D1, D2, D3, TX0, TX1, PCLK, FCLK, RESET
);
    output wire Q0, Q1;
    input  wire D0, D1, D2, D3, TX0, TX1, PCLK, FCLK;
    input  RESET;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RESET = 0;
`else
    tri0 RESET;
`endif

    tvram_gearbox #(
        .BITS(4)
    ) gearbox (
        .slow(PCLK), .fast(FCLK), .reset(RESET && LSREN != "false"), .word({D3, D2, D1, D0}), .q(Q0)
    );
    tvram_gearbox #(
        .BITS(4)
    ) enables (
        .slow(PCLK), .fast(FCLK), .reset(RESET && LSREN != "false"), .word({{2{TX1}}, {2{TX0}}}),
        .q(Q1)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
