// SPDX-License-Identifier: MIT
// The 7 series' PLL.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module PLLE2_ADV #(
    parameter BANDWIDTH = "OPTIMIZED",
    parameter real CLKFBOUT_MULT = 5.0, CLKFBOUT_PHASE = 0.0, DIVCLK_DIVIDE = 1.0,
    parameter real CLKOUT0_DIVIDE = 1.0, CLKOUT1_DIVIDE = 1.0, CLKOUT2_DIVIDE = 1.0,
        CLKOUT3_DIVIDE = 1.0, CLKOUT4_DIVIDE = 1.0, CLKOUT5_DIVIDE = 1.0,
    parameter real CLKOUT0_PHASE = 0.0, CLKOUT1_PHASE = 0.0, CLKOUT2_PHASE = 0.0,
        CLKOUT3_PHASE = 0.0, CLKOUT4_PHASE = 0.0, CLKOUT5_PHASE = 0.0,
    parameter real CLKOUT0_DUTY_CYCLE = 0.5, CLKOUT1_DUTY_CYCLE = 0.5,
        CLKOUT2_DUTY_CYCLE = 0.5, CLKOUT3_DUTY_CYCLE = 0.5, CLKOUT4_DUTY_CYCLE = 0.5,
        CLKOUT5_DUTY_CYCLE = 0.5,
    parameter REF_JITTER1 = 0.01, STARTUP_WAIT = "FALSE",
    parameter [0:0] IS_RST_INVERTED = 1'b0, IS_PWRDWN_INVERTED = 1'b0,
    parameter real CLKIN1_PERIOD = 0.0, CLKIN2_PERIOD = 0.0,
    parameter [0:0] IS_CLKINSEL_INVERTED = 1'b0,
    parameter COMPENSATION = "ZHOLD", REF_JITTER2 = 0.01
) (
    CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED, CLKFBIN, RST, PWRDWN,
    CLKIN1, CLKIN2, CLKINSEL, DCLK, DEN, DWE, DADDR, DI, DO, DRDY
);
    output wire CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED;
    input  wire CLKFBIN;
    input  RST, PWRDWN;
    input  wire CLKIN1, DCLK, DEN, DWE;
    input  CLKIN2, CLKINSEL;
    input  wire [6:0] DADDR;
    input  wire [15:0] DI;
    output wire [15:0] DO;
    output wire DRDY;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0, PWRDWN = 0, CLKIN2 = 0, CLKINSEL = 1;
`else
    tri0 RST, PWRDWN, CLKIN2;
    tri1 CLKINSEL;
`endif

    localparam real PERIOD =
        CLKIN2_PERIOD == 0.0 || CLKIN2_PERIOD == CLKIN1_PERIOD ? CLKIN1_PERIOD : 0.0;
    wire source =
        CLKIN2_PERIOD == 0.0 || CLKINSEL != IS_CLKINSEL_INVERTED ? CLKIN1 : CLKIN2;
    wire enable = RST == IS_RST_INVERTED && PWRDWN == IS_PWRDWN_INVERTED;
    tvram_amd_pll #(
        .PERIOD(PERIOD), .MULTIPLY(CLKFBOUT_MULT), .DIVIDE(DIVCLK_DIVIDE),
        .FEEDBACK_PHASE(CLKFBOUT_PHASE), .DIVIDE0(CLKOUT0_DIVIDE), .DIVIDE1(CLKOUT1_DIVIDE),
        .DIVIDE2(CLKOUT2_DIVIDE), .DIVIDE3(CLKOUT3_DIVIDE), .DIVIDE4(CLKOUT4_DIVIDE),
        .DIVIDE5(CLKOUT5_DIVIDE), .PHASE0(CLKOUT0_PHASE), .PHASE1(CLKOUT1_PHASE),
        .PHASE2(CLKOUT2_PHASE), .PHASE3(CLKOUT3_PHASE), .PHASE4(CLKOUT4_PHASE),
        .PHASE5(CLKOUT5_PHASE),
        .LOWEST_VCO(800.0), .HIGHEST_VCO(2133.0), .MOST_DIVIDE(56.0)
    ) pll (
        .source(source), .enable(enable), .feedback(CLKFBOUT), .locked(LOCKED), .clock0(CLKOUT0),
        .clock1(CLKOUT1), .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5)
    );
    tvram_unmodelled #("reconfiguration by DEN") drp (.clock(DCLK), .request(DEN));
    assign {DO, DRDY} = 17'd0;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
