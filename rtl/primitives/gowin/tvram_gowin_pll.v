// SPDX-License-Identifier: MIT
// What rPLL, PLLVR and PLL share. CLKOUT is CLKIN * (FBDIV_SEL + 1) / (IDIV_SEL + 1).
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINCONNECTEMPTY

module tvram_gowin_pll #(
    parameter [127:0] FCLKIN = "", DEVICE = "",
    parameter IDIV_SEL = 0, FBDIV_SEL = 0, ODIV_SEL = 8, DYN_SDIV_SEL = 2,
    parameter [127:0] DYN_IDIV_SEL = "false", DYN_FBDIV_SEL = "false", DYN_ODIV_SEL = "false",
    parameter [127:0] PSDA_SEL = "0000", DYN_DA_EN = "false",
    parameter [127:0] CLKFB_SEL = "internal", CLKOUTD_SRC = "CLKOUT", CLKOUTD3_SRC = "CLKOUT",
    parameter [127:0] CLKOUT_BYPASS = "false", CLKOUTP_BYPASS = "false", CLKOUTD_BYPASS = "false"
) (
    output wire CLKOUT, CLKOUTP, CLKOUTD, CLKOUTD3, LOCK,
    input  wire CLKIN, running
);
`ifndef TVRAM_STRUCTURE
    function is(input [127:0] text, input [127:0] word);  // in either letter case
        is = (text | {16{8'h20}}) == (word | {16{8'h20}});
    endfunction
    function device_has(input [127:0] part, input integer letters);
        integer i;
        begin
            device_has = 1'b0;
            for (i = 0; i < 16; i = i + 1)
                if (is((DEVICE >> 8 * i) & ~(~128'd0 << 8 * letters), part)) device_has = 1'b1;
        end
    endfunction

    // DEVICE names no speed grade, so each range is that of all the grades together.
    localparam GW2A = device_has("GW2A", 4);
    localparam real VCO_LOWEST = GW2A ? 400.0 : device_has("GW1NZ", 5) ? 100.0 : 320.0;
    localparam real VCO_HIGHEST =
        GW2A || DEVICE == 0 ? 1300.0 :
        is(DEVICE, "GW1NZ-1") ? 800.0 :
        is(DEVICE, "GW1N-1") ? 900.0 :
        device_has("GW1N-4", 6) || device_has("GW1NR-4", 7) ? 1000.0 :
        device_has("GW1NS-2", 7) || device_has("GW1NSR-2", 8) ? 1500.0 : 1200.0;

    localparam real LOOP = (FBDIV_SEL + 1.0) / (IDIV_SEL + 1.0);
    localparam MAIN_BYPASSED = is(CLKOUT_BYPASS, "true");
    localparam SHIFTED_BYPASSED = is(CLKOUTP_BYPASS, "true");
    localparam real MAIN = MAIN_BYPASSED ? 1.0 : LOOP;
    localparam real SHIFTED = SHIFTED_BYPASSED ? 1.0 : LOOP;
    // Under DYN_DA_EN the port PSDA gives the phase, and the IP generator ties it to 0.
    localparam real SHIFT = SHIFTED_BYPASSED || is(DYN_DA_EN, "true") ? 0.0 :
        22.5 * {PSDA_SEL[24], PSDA_SEL[16], PSDA_SEL[8], PSDA_SEL[0]};
    localparam D_SHIFTED = is(CLKOUTD_SRC, "CLKOUTP"), D3_SHIFTED = is(CLKOUTD3_SRC, "CLKOUTP");
    localparam D_BYPASSED = is(CLKOUTD_BYPASS, "true");

    tvram_require #(
        .HOLDS(IDIV_SEL >= 0 && IDIV_SEL <= 63 && FBDIV_SEL >= 0 && FBDIV_SEL <= 63),
        .TEXT("IDIV_SEL and FBDIV_SEL must be 0 to 63")
    ) dividers ();
    tvram_require #(
        .HOLDS(ODIV_SEL == 2 || ODIV_SEL == 4 || ODIV_SEL == 8 ||
               (ODIV_SEL % 16 == 0 && ODIV_SEL >= 16 && ODIV_SEL <= 128)),
        .TEXT("ODIV_SEL must be 2, 4, 8 or a multiple of 16 up to 128")
    ) odiv ();
    tvram_require #(
        .HOLDS(DYN_SDIV_SEL >= 1 && DYN_SDIV_SEL <= 128),
        .TEXT("DYN_SDIV_SEL must be 1 to 128")
    ) sdiv ();
    tvram_require #(
        .HOLDS(!is(DYN_IDIV_SEL, "true") && !is(DYN_FBDIV_SEL, "true")),
        .TEXT("dividers set by IDSEL or FBDSEL are not modelled; make DYN_IDIV_SEL and DYN_FBDIV_SEL false, and set IDIV_SEL and FBDIV_SEL")
    ) fixed ();
    tvram_require #(
        .HOLDS(!is(CLKFB_SEL, "external")),
        .TEXT("external feedback is not modelled; make CLKFB_SEL internal")
    ) feedback ();
    tvram_stated_clock #(
        .MHZ(FCLKIN), .RATIO(1.0 / (IDIV_SEL + 1.0)), .LOWEST_MHZ(3.0), .HIGHEST_MHZ(500.0)
    ) phase_detector (.source(CLKIN), .enable(1'b0), .clock());
    generate
        if (!is(DYN_ODIV_SEL, "true")) begin : range
            tvram_stated_clock #(
                .MHZ(FCLKIN), .RATIO(LOOP * ODIV_SEL),
                .LOWEST_MHZ(VCO_LOWEST), .HIGHEST_MHZ(VCO_HIGHEST)
            ) vco (.source(CLKIN), .enable(1'b0), .clock());
        end
    endgenerate

    tvram_clock #(.RATIO(MAIN)) clkout (
        .source(CLKIN), .enable(running || MAIN_BYPASSED), .clock(CLKOUT)
    );
    tvram_clock #(.RATIO(SHIFTED), .DEGREES(SHIFT)) clkoutp (
        .source(CLKIN), .enable(running || SHIFTED_BYPASSED), .clock(CLKOUTP)
    );
    tvram_clock #(
        .RATIO(D_BYPASSED ? 1.0 : (D_SHIFTED ? SHIFTED : MAIN) / DYN_SDIV_SEL),
        .DEGREES(D_SHIFTED && !D_BYPASSED ? SHIFT / DYN_SDIV_SEL : 0.0)
    ) clkoutd (.source(CLKIN), .enable(running || D_BYPASSED), .clock(CLKOUTD));
    tvram_clock #(
        .RATIO((D3_SHIFTED ? SHIFTED : MAIN) / 3.0), .DEGREES(D3_SHIFTED ? SHIFT / 3.0 : 0.0)
    ) clkoutd3 (.source(CLKIN), .enable(running), .clock(CLKOUTD3));
    tvram_lock lock (.source(CLKIN), .enable(running), .locked(LOCK));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
