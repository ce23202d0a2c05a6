// SPDX-License-Identifier: MIT
// The GW5A's PLL. What is written through its MD port is not followed.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINCONNECTEMPTY

module PLLA #(
    parameter [127:0] FCLKIN = "", CLKFB_SEL = "INTERNAL",
    parameter IDIV_SEL = 1, FBDIV_SEL = 1, MDIV_SEL = 8, MDIV_FRAC_SEL = 0, ODIV0_FRAC_SEL = 0,
    parameter ODIV0_SEL = 8, ODIV1_SEL = 8, ODIV2_SEL = 8, ODIV3_SEL = 8, ODIV4_SEL = 8,
        ODIV5_SEL = 8, ODIV6_SEL = 8,
    parameter [127:0] CLKOUT0_EN = "TRUE", CLKOUT1_EN = "FALSE", CLKOUT2_EN = "FALSE",
        CLKOUT3_EN = "FALSE", CLKOUT4_EN = "FALSE", CLKOUT5_EN = "FALSE", CLKOUT6_EN = "FALSE",
    parameter CLKOUT0_PE_COARSE = 0, CLKOUT1_PE_COARSE = 0, CLKOUT2_PE_COARSE = 0,
        CLKOUT3_PE_COARSE = 0, CLKOUT4_PE_COARSE = 0, CLKOUT5_PE_COARSE = 0, CLKOUT6_PE_COARSE = 0,
    parameter CLKOUT0_PE_FINE = 0, CLKOUT1_PE_FINE = 0, CLKOUT2_PE_FINE = 0, CLKOUT3_PE_FINE = 0,
        CLKOUT4_PE_FINE = 0, CLKOUT5_PE_FINE = 0, CLKOUT6_PE_FINE = 0,
    parameter CLK0_IN_SEL = 0, CLK1_IN_SEL = 0, CLK2_IN_SEL = 0, CLK3_IN_SEL = 0, CLK4_IN_SEL = 0,
        CLK5_IN_SEL = 0, CLK6_IN_SEL = 0,
    parameter CLK0_OUT_SEL = 0, CLK1_OUT_SEL = 0, CLK2_OUT_SEL = 0, CLK3_OUT_SEL = 0,
        CLK4_OUT_SEL = 0, CLK5_OUT_SEL = 0, CLK6_OUT_SEL = 0,
    parameter CLKOUT0_DT_DIR = 1'b1, CLKOUT1_DT_DIR = 1'b1, CLKOUT2_DT_DIR = 1'b1,
        CLKOUT3_DT_DIR = 1'b1,
    parameter CLKOUT0_DT_STEP = 0, CLKOUT1_DT_STEP = 0, CLKOUT2_DT_STEP = 0, CLKOUT3_DT_STEP = 0,
    parameter DYN_PE0_SEL = "FALSE", DYN_PE1_SEL = "FALSE", DYN_PE2_SEL = "FALSE",
        DYN_PE3_SEL = "FALSE", DYN_PE4_SEL = "FALSE", DYN_PE5_SEL = "FALSE", DYN_PE6_SEL = "FALSE",
    parameter DE0_EN = "FALSE", DE1_EN = "FALSE", DE2_EN = "FALSE", DE3_EN = "FALSE",
        DE4_EN = "FALSE", DE5_EN = "FALSE", DE6_EN = "FALSE",
    parameter DYN_DPA_EN = "FALSE", RESET_I_EN = "FALSE", RESET_O_EN = "FALSE", SSC_EN = "FALSE",
    parameter ICP_SEL = 0, LPF_RES = 0, LPF_CAP = 0
) (
    CLKIN, CLKFB, RESET_O, PSDIR, PSPULSE, SSCPOL, SSCON, PSSEL, SSCMDSEL_FRAC, SSCMDSEL, MDCLK,
    MDAINC, MDOPC, MDWDI, MDRDO, LOCK, CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4,
    CLKOUT5, CLKOUT6, RESET, PLLPWD, RESET_I
);
    input  wire CLKIN, CLKFB, RESET_O, PSDIR, PSPULSE, SSCPOL, SSCON;
    input  wire [2:0] PSSEL, SSCMDSEL_FRAC;
    input  wire [6:0] SSCMDSEL;
    input  wire MDCLK, MDAINC;
    input  wire [1:0] MDOPC;
    input  wire [7:0] MDWDI;
    output wire [7:0] MDRDO;
    output wire LOCK, CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6;
    input  RESET, PLLPWD, RESET_I;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RESET = 0, PLLPWD = 0, RESET_I = 0;
`else
    tri0 RESET, PLLPWD, RESET_I;
`endif

    function is(input [127:0] text, input [127:0] word);  // in either letter case
        is = (text | {16{8'h20}}) == (word | {16{8'h20}});
    endfunction

    localparam real VCO = FBDIV_SEL * (MDIV_SEL + MDIV_FRAC_SEL / 8.0) / IDIV_SEL;
    wire running = !RESET && !PLLPWD;

    tvram_require #(
        .HOLDS(IDIV_SEL >= 1 && IDIV_SEL <= 64 && FBDIV_SEL >= 1 && FBDIV_SEL <= 64 &&
               MDIV_SEL >= 2 && MDIV_SEL <= 128),
        .TEXT("IDIV_SEL and FBDIV_SEL must be 1 to 64, and MDIV_SEL 2 to 128")
    ) dividers ();
    tvram_require #(
        .HOLDS(!is(CLKFB_SEL, "EXTERNAL")),
        .TEXT("external feedback is not modelled; make CLKFB_SEL INTERNAL")
    ) feedback ();
    tvram_require #(
        .HOLDS(CLK4_IN_SEL == 0 || !is(CLKOUT4_EN, "TRUE")),
        .TEXT("cascaded dividers are not modelled; make CLK4_IN_SEL 0")
    ) plain ();
    tvram_stated_clock #(
        .MHZ(FCLKIN), .RATIO(VCO), .LOWEST_MHZ(650.0), .HIGHEST_MHZ(1600.0)
    ) vco (.source(CLKIN), .enable(1'b0), .clock());
    tvram_lock lock (.source(CLKIN), .enable(running), .locked(LOCK));
    assign {MDRDO, CLKFBOUT} = 0;

    localparam real BY0 = ODIV0_SEL + ODIV0_FRAC_SEL / 8.0;
    tvram_clock #(
        .RATIO(CLK0_OUT_SEL ? 1.0 : (CLK0_IN_SEL ? 1.0 : VCO) / BY0),
        .DEGREES(360.0 * (CLKOUT0_PE_COARSE + CLKOUT0_PE_FINE / 8.0) / BY0)
    ) clkout0 (.source(CLKIN), .enable(running && is(CLKOUT0_EN, "TRUE")), .clock(CLKOUT0));

    localparam real BY1 = ODIV1_SEL;
    tvram_clock #(
        .RATIO(CLK1_OUT_SEL ? 1.0 : (CLK1_IN_SEL ? 1.0 : VCO) / BY1),
        .DEGREES(360.0 * (CLKOUT1_PE_COARSE + CLKOUT1_PE_FINE / 8.0) / BY1)
    ) clkout1 (.source(CLKIN), .enable(running && is(CLKOUT1_EN, "TRUE")), .clock(CLKOUT1));

    localparam real BY2 = ODIV2_SEL;
    tvram_clock #(
        .RATIO(CLK2_OUT_SEL ? 1.0 : (CLK2_IN_SEL ? 1.0 : VCO) / BY2),
        .DEGREES(360.0 * (CLKOUT2_PE_COARSE + CLKOUT2_PE_FINE / 8.0) / BY2)
    ) clkout2 (.source(CLKIN), .enable(running && is(CLKOUT2_EN, "TRUE")), .clock(CLKOUT2));

    localparam real BY3 = ODIV3_SEL;
    tvram_clock #(
        .RATIO(CLK3_OUT_SEL ? 1.0 : (CLK3_IN_SEL ? 1.0 : VCO) / BY3),
        .DEGREES(360.0 * (CLKOUT3_PE_COARSE + CLKOUT3_PE_FINE / 8.0) / BY3)
    ) clkout3 (.source(CLKIN), .enable(running && is(CLKOUT3_EN, "TRUE")), .clock(CLKOUT3));

    localparam real BY4 = ODIV4_SEL;
    tvram_clock #(
        .RATIO(CLK4_OUT_SEL ? 1.0 : (CLK4_IN_SEL ? 1.0 : VCO) / BY4),
        .DEGREES(360.0 * (CLKOUT4_PE_COARSE + CLKOUT4_PE_FINE / 8.0) / BY4)
    ) clkout4 (.source(CLKIN), .enable(running && is(CLKOUT4_EN, "TRUE")), .clock(CLKOUT4));

    localparam real BY5 = ODIV5_SEL;
    tvram_clock #(
        .RATIO(CLK5_OUT_SEL ? 1.0 : (CLK5_IN_SEL ? 1.0 : VCO) / BY5),
        .DEGREES(360.0 * (CLKOUT5_PE_COARSE + CLKOUT5_PE_FINE / 8.0) / BY5)
    ) clkout5 (.source(CLKIN), .enable(running && is(CLKOUT5_EN, "TRUE")), .clock(CLKOUT5));

    localparam real BY6 = ODIV6_SEL;
    tvram_clock #(
        .RATIO(CLK6_OUT_SEL ? 1.0 : (CLK6_IN_SEL ? 1.0 : VCO) / BY6),
        .DEGREES(360.0 * (CLKOUT6_PE_COARSE + CLKOUT6_PE_FINE / 8.0) / BY6)
    ) clkout6 (.source(CLKIN), .enable(running && is(CLKOUT6_EN, "TRUE")), .clock(CLKOUT6));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
