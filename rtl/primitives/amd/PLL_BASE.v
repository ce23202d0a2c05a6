// SPDX-License-Identifier: MIT
// The PLL of Spartan-6 and Virtex-5.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module PLL_BASE #(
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
    parameter real CLKIN_PERIOD = 0.0
) (
    CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED, CLKFBIN, RST, CLKIN
);
    output wire CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED;
    input  wire CLKFBIN;
    input  RST;
    input  wire CLKIN;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0;
`else
    tri0 RST;
`endif

    localparam real PERIOD =
        CLKIN_PERIOD;
    wire source =
        CLKIN;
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
`endif
endmodule

// verilator lint_restore
`default_nettype wire
