// SPDX-License-Identifier: MIT
// The iCE40's PLL, fed by the fabric, with two outputs.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINCONNECTEMPTY

module SB_PLL40_2F_CORE #(
    parameter [127:0] FEEDBACK_PATH = "SIMPLE",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0, FILTER_RANGE = 3'd0,
    parameter SHIFTREG_DIV_MODE = 2'd0, EXTERNAL_DIVIDE_FACTOR = 1, TEST_MODE = 1'b0,
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED", FDA_FEEDBACK = 4'd0,
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED", FDA_RELATIVE = 4'd0,
    parameter [127:0] PLLOUT_SELECT_PORTA = "GENCLK", PLLOUT_SELECT_PORTB = "GENCLK",
    parameter ENABLE_ICEGATE_PORTA = 1'b0, ENABLE_ICEGATE_PORTB = 1'b0
) (
    REFERENCECLK, PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB, EXTFEEDBACK,
    DYNAMICDELAY, LOCK, RESETB, LATCHINPUTVALUE, SDO, SDI, SCLK, BYPASS
);
    input  wire REFERENCECLK;
    output wire PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB;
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
        .SELECT(PLLOUT_SELECT_PORTA)
    ) a (
        .source(REFERENCECLK), .RESETB(RESETB), .BYPASS(BYPASS), .clock(PLLOUTCOREA), .LOCK()
    );
    tvram_ice40_pll #(
        .FEEDBACK_PATH(FEEDBACK_PATH), .DIVR(DIVR), .DIVF(DIVF), .DIVQ(DIVQ),
        .SHIFTREG_DIV_MODE(SHIFTREG_DIV_MODE), .EXTERNAL_DIVIDE_FACTOR(EXTERNAL_DIVIDE_FACTOR),
        .SELECT(PLLOUT_SELECT_PORTB)
    ) b (
        .source(REFERENCECLK), .RESETB(RESETB), .BYPASS(BYPASS), .clock(PLLOUTCOREB), .LOCK(LOCK)
    );
    assign PLLOUTGLOBALA = PLLOUTCOREA;
    assign PLLOUTGLOBALB = PLLOUTCOREB;
    assign SDO = 1'b0;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
