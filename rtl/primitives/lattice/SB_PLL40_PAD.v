// SPDX-License-Identifier: MIT
// The iCE40's PLL, fed by a pin, with one output.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module SB_PLL40_PAD #(
    parameter [127:0] FEEDBACK_PATH = "SIMPLE",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0, FILTER_RANGE = 3'd0,
    parameter SHIFTREG_DIV_MODE = 2'd0, EXTERNAL_DIVIDE_FACTOR = 1, TEST_MODE = 1'b0,
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED", FDA_FEEDBACK = 4'd0,
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED", FDA_RELATIVE = 4'd0,
    parameter [127:0] PLLOUT_SELECT = "GENCLK",
    parameter ENABLE_ICEGATE = 1'b0
) (
    PACKAGEPIN, PLLOUTCORE, PLLOUTGLOBAL, EXTFEEDBACK, DYNAMICDELAY, LOCK, RESETB, LATCHINPUTVALUE,
    SDO, SDI, SCLK, BYPASS
);
    input  wire PACKAGEPIN;
    output wire PLLOUTCORE, PLLOUTGLOBAL;
    input  wire EXTFEEDBACK;
    input  wire [7:0] DYNAMICDELAY;
    output wire LOCK;
    input  wire RESETB, LATCHINPUTVALUE;
    output wire SDO;
    input  wire SDI, SCLK;
    input  BYPASS;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] BYPASS = 0;
`else
    tri0 BYPASS;
`endif

    tvram_ice40_pll #(
        .FEEDBACK_PATH(FEEDBACK_PATH), .DIVR(DIVR), .DIVF(DIVF), .DIVQ(DIVQ),
        .SHIFTREG_DIV_MODE(SHIFTREG_DIV_MODE), .EXTERNAL_DIVIDE_FACTOR(EXTERNAL_DIVIDE_FACTOR),
        .SELECT(PLLOUT_SELECT)
    ) model (
        .source(PACKAGEPIN), .RESETB(RESETB), .BYPASS(BYPASS), .clock(PLLOUTCORE), .LOCK(LOCK)
    );
    assign PLLOUTGLOBAL = PLLOUTCORE;
    assign SDO = 1'b0;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
