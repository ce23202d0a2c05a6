// SPDX-License-Identifier: MIT
// Gowin's clock divider. CALIB moves only the phase, and is not followed.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module CLKDIV #(
    parameter [127:0] DIV_MODE = "2", GSREN = "false"
) (
    input  wire HCLKIN, RESETN, CALIB,
    output wire CLKOUT
);
`ifndef TVRAM_STRUCTURE
    localparam DIVISOR = DIV_MODE >= "1" && DIV_MODE <= "8" ? DIV_MODE - "0" : DIV_MODE;
    localparam EDGES = DIV_MODE == "3.5" ? 7 : DIVISOR <= 8 ? 2 * DIVISOR[3:0] : 0;
    tvram_require #(
        .HOLDS(EDGES != 0),
        .TEXT("DIV_MODE must be 3.5, or a whole number up to 8")
    ) mode ();
    tvram_divider #(.EDGES(EDGES)) divider (.source(HCLKIN), .reset(!RESETN), .clock(CLKOUT));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
