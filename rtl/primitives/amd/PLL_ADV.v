// SPDX-License-Identifier: MIT
// The PLL of Spartan-6 and Virtex-5.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module PLL_ADV #(
    parameter BANDWIDTH = "OPTIMIZED",
    parameter real CLKFBOUT_MULT = 1.0, CLKFBOUT_PHASE = 0.0, DIVCLK_DIVIDE = 1.0,
    parameter real CLKOUT0_DIVIDE = 1.0, CLKOUT1_DIVIDE = 1.0, CLKOUT2_DIVIDE = 1.0,
        CLKOUT3_DIVIDE = 1.0, CLKOUT4_DIVIDE = 1.0, CLKOUT5_DIVIDE = 1.0,
    parameter real CLKOUT0_PHASE = 0.0, CLKOUT1_PHASE = 0.0, CLKOUT2_PHASE = 0.0,
        CLKOUT3_PHASE = 0.0, CLKOUT4_PHASE = 0.0, CLKOUT5_PHASE = 0.0,
    parameter real CLKOUT0_DUTY_CYCLE = 0.5, CLKOUT1_DUTY_CYCLE = 0.5,
        CLKOUT2_DUTY_CYCLE = 0.5, CLKOUT3_DUTY_CYCLE = 0.5, CLKOUT4_DUTY_CYCLE = 0.5,
        CLKOUT5_DUTY_CYCLE = 0.5,
    parameter [8*24-1:0] CLK_FEEDBACK = "CLKFBOUT",
    parameter COMPENSATION = "SYSTEM_SYNCHRONOUS", REF_JITTER = 0.1,
        RESET_ON_LOSS_OF_LOCK = "FALSE",
    parameter real CLKIN1_PERIOD = 0.0, CLKIN2_PERIOD = 0.0,
    parameter [0:0] IS_CLKINSEL_INVERTED = 1'b0,
    parameter CLKOUT0_DESKEW_ADJUST = "NONE", CLKOUT1_DESKEW_ADJUST = "NONE",
        CLKOUT2_DESKEW_ADJUST = "NONE", CLKOUT3_DESKEW_ADJUST = "NONE",
        CLKOUT4_DESKEW_ADJUST = "NONE", CLKOUT5_DESKEW_ADJUST = "NONE",
        CLKFBOUT_DESKEW_ADJUST = "NONE",
    parameter EN_REL = "FALSE", PLL_PMCD_MODE = "FALSE", RST_DEASSERT_CLK = "CLKIN1",
        SIM_DEVICE = "VIRTEX5"
) (
    CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED, CLKFBIN, RST, CLKIN1,
    CLKIN2, CLKINSEL, DCLK, DEN, DWE, DADDR, DI, DO, DRDY, REL, CLKOUTDCM0, CLKOUTDCM1, CLKOUTDCM2,
    CLKOUTDCM3, CLKOUTDCM4, CLKOUTDCM5, CLKFBDCM
);
    output wire CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED;
    input  wire CLKFBIN;
    input  RST;
    input  wire CLKIN1, DCLK, DEN, DWE;
    input  CLKIN2, CLKINSEL;
    input  wire [4:0] DADDR;
    input  wire [15:0] DI;
    output wire [15:0] DO;
    output wire DRDY;
    input  wire REL;
    output wire CLKOUTDCM0, CLKOUTDCM1, CLKOUTDCM2, CLKOUTDCM3, CLKOUTDCM4, CLKOUTDCM5, CLKFBDCM;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0, CLKIN2 = 0, CLKINSEL = 1;
`else
    tri0 RST, CLKIN2;
    tri1 CLKINSEL;
`endif

    localparam real PERIOD =
        CLKIN2_PERIOD == 0.0 || CLKIN2_PERIOD == CLKIN1_PERIOD ? CLKIN1_PERIOD : 0.0;
    wire source =
        CLKIN2_PERIOD == 0.0 || CLKINSEL != IS_CLKINSEL_INVERTED ? CLKIN1 : CLKIN2;
    wire enable = !RST;
    tvram_amd_pll #(
        .PERIOD(PERIOD), .MULTIPLY(CLKFBOUT_MULT), .DIVIDE(DIVCLK_DIVIDE),
        .FEEDBACK_PHASE(CLKFBOUT_PHASE), .DIVIDE0(CLKOUT0_DIVIDE), .DIVIDE1(CLKOUT1_DIVIDE),
        .DIVIDE2(CLKOUT2_DIVIDE), .DIVIDE3(CLKOUT3_DIVIDE), .DIVIDE4(CLKOUT4_DIVIDE),
        .DIVIDE5(CLKOUT5_DIVIDE), .PHASE0(CLKOUT0_PHASE), .PHASE1(CLKOUT1_PHASE),
        .PHASE2(CLKOUT2_PHASE), .PHASE3(CLKOUT3_PHASE), .PHASE4(CLKOUT4_PHASE),
        .PHASE5(CLKOUT5_PHASE),
        .LOOP_DIVIDE(CLK_FEEDBACK[7:0] == "0" ? CLKOUT0_DIVIDE : 1.0), .LOWEST_VCO(400.0),
        .HIGHEST_VCO(1440.0), .LEAST_MULTIPLY(1.0), .MOST_DIVIDE(52.0)
    ) pll (
        .source(source), .enable(enable), .feedback(CLKFBOUT), .locked(LOCKED), .clock0(CLKOUT0),
        .clock1(CLKOUT1), .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5)
    );
    tvram_unmodelled #("reconfiguration by DEN") drp (.clock(DCLK), .request(DEN));
    assign {DO, DRDY} = 17'd0;
    assign CLKOUTDCM0 = CLKOUT0;
    assign CLKOUTDCM1 = CLKOUT1;
    assign CLKOUTDCM2 = CLKOUT2;
    assign CLKOUTDCM3 = CLKOUT3;
    assign CLKOUTDCM4 = CLKOUT4;
    assign CLKOUTDCM5 = CLKOUT5;
    assign CLKFBDCM = CLKFBOUT;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
