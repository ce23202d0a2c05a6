// SPDX-License-Identifier: MIT
// Gowin's PLL of the GW1N and GW2A families.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module rPLL #(
    parameter [127:0] FCLKIN = "", DEVICE = "",
    parameter IDIV_SEL = 0, FBDIV_SEL = 0, ODIV_SEL = 8, DYN_SDIV_SEL = 2,
    parameter [127:0] DYN_IDIV_SEL = "false", DYN_FBDIV_SEL = "false", DYN_ODIV_SEL = "false",
    parameter [127:0] PSDA_SEL = "0000", DUTYDA_SEL = "1000", DYN_DA_EN = "false",
    parameter CLKOUT_FT_DIR = 1'b1, CLKOUTP_FT_DIR = 1'b1,
    parameter CLKOUT_DLY_STEP = 0, CLKOUTP_DLY_STEP = 0,
    parameter [127:0] CLKFB_SEL = "internal", CLKOUTD_SRC = "CLKOUT", CLKOUTD3_SRC = "CLKOUT",
    parameter [127:0] CLKOUT_BYPASS = "false", CLKOUTP_BYPASS = "false", CLKOUTD_BYPASS = "false"
) (
    CLKOUT, CLKOUTP, CLKOUTD, CLKOUTD3, LOCK, CLKIN, CLKFB, FBDSEL, IDSEL, ODSEL, DUTYDA, PSDA,
    FDLY, RESET, RESET_P
);
    output wire CLKOUT, CLKOUTP, CLKOUTD, CLKOUTD3, LOCK;
    input  wire CLKIN, CLKFB;
    input  wire [5:0] FBDSEL, IDSEL, ODSEL;
    input  wire [3:0] DUTYDA, PSDA, FDLY;
    input  RESET, RESET_P;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RESET = 0, RESET_P = 0;
`else
    tri0 RESET, RESET_P;
`endif

    tvram_gowin_pll #(
        .FCLKIN(FCLKIN), .DEVICE(DEVICE), .IDIV_SEL(IDIV_SEL), .FBDIV_SEL(FBDIV_SEL),
        .ODIV_SEL(ODIV_SEL), .DYN_SDIV_SEL(DYN_SDIV_SEL), .DYN_IDIV_SEL(DYN_IDIV_SEL),
        .DYN_FBDIV_SEL(DYN_FBDIV_SEL), .DYN_ODIV_SEL(DYN_ODIV_SEL), .PSDA_SEL(PSDA_SEL),
        .DYN_DA_EN(DYN_DA_EN), .CLKFB_SEL(CLKFB_SEL), .CLKOUTD_SRC(CLKOUTD_SRC),
        .CLKOUTD3_SRC(CLKOUTD3_SRC), .CLKOUT_BYPASS(CLKOUT_BYPASS), .CLKOUTP_BYPASS(CLKOUTP_BYPASS),
        .CLKOUTD_BYPASS(CLKOUTD_BYPASS)
    ) model (
        .CLKOUT(CLKOUT), .CLKOUTP(CLKOUTP), .CLKOUTD(CLKOUTD), .CLKOUTD3(CLKOUTD3), .LOCK(LOCK),
        .CLKIN(CLKIN), .running(!RESET && !RESET_P)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
