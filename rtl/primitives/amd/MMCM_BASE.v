// SPDX-License-Identifier: MIT
// Virtex-6's clock manager.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module MMCM_BASE #(
    parameter BANDWIDTH = "OPTIMIZED",
    parameter real CLKFBOUT_MULT_F = 5.0, CLKFBOUT_PHASE = 0.0, DIVCLK_DIVIDE = 1.0,
    parameter real CLKOUT0_DIVIDE_F = 1.0, CLKOUT1_DIVIDE = 1.0, CLKOUT2_DIVIDE = 1.0,
        CLKOUT3_DIVIDE = 1.0, CLKOUT4_DIVIDE = 1.0, CLKOUT5_DIVIDE = 1.0, CLKOUT6_DIVIDE = 1.0,
    parameter real CLKOUT0_PHASE = 0.0, CLKOUT1_PHASE = 0.0, CLKOUT2_PHASE = 0.0,
        CLKOUT3_PHASE = 0.0, CLKOUT4_PHASE = 0.0, CLKOUT5_PHASE = 0.0, CLKOUT6_PHASE = 0.0,
    parameter real CLKOUT0_DUTY_CYCLE = 0.5, CLKOUT1_DUTY_CYCLE = 0.5,
        CLKOUT2_DUTY_CYCLE = 0.5, CLKOUT3_DUTY_CYCLE = 0.5, CLKOUT4_DUTY_CYCLE = 0.5,
        CLKOUT5_DUTY_CYCLE = 0.5, CLKOUT6_DUTY_CYCLE = 0.5,
    parameter REF_JITTER1 = 0.01, STARTUP_WAIT = "FALSE",
    parameter [0:0] IS_RST_INVERTED = 1'b0, IS_PWRDWN_INVERTED = 1'b0,
    parameter [8*24-1:0] CLKOUT4_CASCADE = "FALSE",
    parameter CLOCK_HOLD = "FALSE",
    parameter real CLKIN1_PERIOD = 0.0
) (
    CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKFBOUT, LOCKED, CLKFBIN, RST,
    PWRDWN, CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB, CLKIN1
);
    output wire CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKFBOUT, LOCKED;
    input  wire CLKFBIN;
    input  RST, PWRDWN;
    output wire CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB;
    input  wire CLKIN1;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0, PWRDWN = 0;
`else
    tri0 RST, PWRDWN;
`endif

    localparam IS_CASCADED = (CLKOUT4_CASCADE & {24{8'hDF}}) == "TRUE";
    localparam real PERIOD =
        CLKIN1_PERIOD;
    wire source =
        CLKIN1;
    wire enable = RST == IS_RST_INVERTED && PWRDWN == IS_PWRDWN_INVERTED;
    tvram_amd_pll #(
        .PERIOD(PERIOD), .MULTIPLY(CLKFBOUT_MULT_F), .DIVIDE(DIVCLK_DIVIDE),
        .FEEDBACK_PHASE(CLKFBOUT_PHASE), .DIVIDE0(CLKOUT0_DIVIDE_F), .DIVIDE1(CLKOUT1_DIVIDE),
        .DIVIDE2(CLKOUT2_DIVIDE), .DIVIDE3(CLKOUT3_DIVIDE), .DIVIDE4(CLKOUT4_DIVIDE),
        .DIVIDE5(CLKOUT5_DIVIDE), .DIVIDE6(CLKOUT6_DIVIDE), .PHASE0(CLKOUT0_PHASE),
        .PHASE1(CLKOUT1_PHASE), .PHASE2(CLKOUT2_PHASE), .PHASE3(CLKOUT3_PHASE),
        .PHASE4(CLKOUT4_PHASE), .PHASE5(CLKOUT5_PHASE), .PHASE6(CLKOUT6_PHASE),
        .CASCADE(IS_CASCADED ? CLKOUT6_DIVIDE : 1.0), .LOWEST_VCO(600.0), .HIGHEST_VCO(1600.0)
    ) pll (
        .source(source), .enable(enable), .feedback(CLKFBOUT), .locked(LOCKED), .clock0(CLKOUT0),
        .clock1(CLKOUT1), .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5),
        .clock6(CLKOUT6)
    );
    assign CLKOUT0B = enable & !CLKOUT0;
    assign CLKOUT1B = enable & !CLKOUT1;
    assign CLKOUT2B = enable & !CLKOUT2;
    assign CLKOUT3B = enable & !CLKOUT3;
    assign CLKFBOUTB = enable & !CLKFBOUT;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
