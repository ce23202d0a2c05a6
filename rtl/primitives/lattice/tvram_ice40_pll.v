// SPDX-License-Identifier: MIT
// One output of an iCE40's PLL, and its lock.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINCONNECTEMPTY

module tvram_ice40_pll #(
    parameter [127:0] FEEDBACK_PATH = "SIMPLE", SELECT = "GENCLK",
    parameter [3:0] DIVR = 0,
    parameter [6:0] DIVF = 0,
    parameter [2:0] DIVQ = 0,
    parameter SHIFTREG_DIV_MODE = 0, EXTERNAL_DIVIDE_FACTOR = 1
) (
    input  wire source, RESETB, BYPASS,
    output wire clock, LOCK
);
`ifndef TVRAM_STRUCTURE
    function is(input [127:0] text, input [127:0] word);  // in either letter case
        is = (text | {16{8'h20}}) == (word | {16{8'h20}});
    endfunction
    localparam SIMPLE = is(FEEDBACK_PATH, "SIMPLE"), EXTERNAL = is(FEEDBACK_PATH, "EXTERNAL");
    localparam PHASED = is(FEEDBACK_PATH, "PHASE_AND_DELAY");
    localparam HALF = is(SELECT, "GENCLK_HALF"), QUADRATURE = is(SELECT, "SHIFTREG_90deg");
    localparam SHIFTED = QUADRATURE || is(SELECT, "SHIFTREG_0deg");
    localparam SHIFT_DIVISOR = SHIFTREG_DIV_MODE == 0 ? 4 : SHIFTREG_DIV_MODE == 3 ? 5 : 7;

    // Whatever divides inside the loop multiplies the VCO. Only SIMPLE leaves DIVQ outside it.
    localparam real LOOP = (DIVF + 1.0) / (DIVR + 1.0);
    localparam real GENERATED = SIMPLE ? LOOP / (1 << DIVQ) :
        LOOP * (PHASED ? SHIFT_DIVISOR : EXTERNAL ? EXTERNAL_DIVIDE_FACTOR : 1);

    tvram_require #(
        .HOLDS(SIMPLE || PHASED || EXTERNAL || is(FEEDBACK_PATH, "DELAY")),
        .TEXT("FEEDBACK_PATH must be SIMPLE, DELAY, PHASE_AND_DELAY or EXTERNAL")
    ) path ();
    tvram_require #(
        .HOLDS(HALF || SHIFTED || is(SELECT, "GENCLK")),
        .TEXT("PLLOUT_SELECT must be GENCLK, GENCLK_HALF, SHIFTREG_0deg or SHIFTREG_90deg")
    ) choice ();
    tvram_clock #(
        .RATIO(GENERATED * (1 << DIVQ)), .LOWEST_MHZ(533.0), .HIGHEST_MHZ(1066.0)
    ) vco (.source(source), .enable(1'b0), .clock());

    wire made;
    tvram_clock #(
        .RATIO(GENERATED / (HALF ? 2 : SHIFTED ? SHIFT_DIVISOR : 1)),
        .DEGREES(QUADRATURE ? 90.0 : 0.0)
    ) out (.source(source), .enable(RESETB), .clock(made));
    assign clock = BYPASS ? source : made;
    tvram_lock lock (.source(source), .enable(RESETB), .locked(LOCK));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
