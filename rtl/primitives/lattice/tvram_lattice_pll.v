// SPDX-License-Identifier: MIT
// What EHXPLLL and EHXPLLJ share. The output that is fed back runs at CLKI * CLKFB_DIV / CLKI_DIV.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINCONNECTEMPTY

module tvram_lattice_pll #(
    parameter CLKI_DIV = 1, CLKFB_DIV = 1,
    parameter [127:0] FEEDBK_PATH = "CLKOP",
    parameter CLKOP_DIV = 8, CLKOS_DIV = 8, CLKOS2_DIV = 8, CLKOS3_DIV = 8,
    parameter CLKOP_CPHASE = 0, CLKOS_CPHASE = 0, CLKOS2_CPHASE = 0, CLKOS3_CPHASE = 0,
    parameter CLKOP_FPHASE = 0, CLKOS_FPHASE = 0, CLKOS2_FPHASE = 0, CLKOS3_FPHASE = 0,
    parameter [127:0] CLKOP_ENABLE = "ENABLED", CLKOS_ENABLE = "ENABLED",
        CLKOS2_ENABLE = "ENABLED", CLKOS3_ENABLE = "ENABLED",
    parameter [3:0] BYPASSED = 0,
    parameter real FRACTION = 0.0, VCO_LOWEST = 400.0
) (
    input  wire CLKI, running, ENCLKOP, ENCLKOS, ENCLKOS2, ENCLKOS3,
    output wire CLKOP, CLKOS, CLKOS2, CLKOS3, LOCK
);
`ifndef TVRAM_STRUCTURE
    function is(input [127:0] text, input [127:0] word);  // in either letter case
        is = (text | {16{8'h20}}) == (word | {16{8'h20}});
    endfunction
    localparam FED = is(FEEDBK_PATH, "CLKOP") || is(FEEDBK_PATH, "INT_OP") ||
                         is(FEEDBK_PATH, "INT_DIVA") ? 0 :
                     is(FEEDBK_PATH, "CLKOS") || is(FEEDBK_PATH, "INT_OS") ||
                         is(FEEDBK_PATH, "INT_DIVB") ? 1 :
                     is(FEEDBK_PATH, "CLKOS2") || is(FEEDBK_PATH, "INT_OS2") ||
                         is(FEEDBK_PATH, "INT_DIVC") ? 2 :
                     is(FEEDBK_PATH, "CLKOS3") || is(FEEDBK_PATH, "INT_OS3") ||
                         is(FEEDBK_PATH, "INT_DIVD") ? 3 : 4;
    localparam integer FED_DIV = FED == 0 ? CLKOP_DIV : FED == 1 ? CLKOS_DIV :
        FED == 2 ? CLKOS2_DIV : CLKOS3_DIV;
    localparam integer FED_CPHASE = FED == 0 ? CLKOP_CPHASE : FED == 1 ? CLKOS_CPHASE :
        FED == 2 ? CLKOS2_CPHASE : CLKOS3_CPHASE;
    localparam integer FED_FPHASE = FED == 0 ? CLKOP_FPHASE : FED == 1 ? CLKOS_FPHASE :
        FED == 2 ? CLKOS2_FPHASE : CLKOS3_FPHASE;
    localparam real VCO = (CLKFB_DIV + FRACTION) * FED_DIV / CLKI_DIV;

    // An output rises CPHASE + 1 + FPHASE / 8 cycles of the VCO after the dividers start, and the
    // loop lines the one that is fed back up with the reference.
    localparam integer FED_EIGHTHS = 8 * ((FED_CPHASE + 1) % FED_DIV) + FED_FPHASE;
    function integer eighths(input integer divider, input integer coarse, input integer fine);
        eighths = (8 * (coarse + 1) + fine - FED_EIGHTHS + 8 * 256 * divider) % (8 * divider);
    endfunction

    function fits(input integer divider);
        fits = divider >= 1 && divider <= 128;
    endfunction
    tvram_require #(
        .HOLDS(fits(CLKI_DIV) && fits(CLKFB_DIV) && fits(FED_DIV)),
        .TEXT("CLKI_DIV, CLKFB_DIV and the divider of the output that is fed back must be 1 to 128")
    ) dividers ();
    tvram_require #(
        .HOLDS(CLKOP_DIV <= 128 && CLKOS_DIV <= 128 && CLKOS2_DIV <= 128 && CLKOS3_DIV <= 128),
        .TEXT("an output's divider must be at most 128")
    ) outputs ();
    tvram_require #(
        .HOLDS(FED < 4),
        .TEXT("FEEDBK_PATH must name one of the PLL's outputs; feedback through other logic is not modelled")
    ) path ();
    tvram_clock #(.RATIO(VCO), .LOWEST_MHZ(VCO_LOWEST), .HIGHEST_MHZ(800.0)) vco (
        .source(CLKI), .enable(1'b0), .clock()
    );
    tvram_lock lock (.source(CLKI), .enable(running), .locked(LOCK));

    localparam integer CLKOP_BY = CLKOP_DIV < 1 ? 1 : CLKOP_DIV;
    tvram_clock #(
        .RATIO(BYPASSED[0] ? 1.0 : VCO / CLKOP_BY),
        .DEGREES(BYPASSED[0] ? 0.0 :
                 45.0 * eighths(CLKOP_BY, CLKOP_CPHASE, CLKOP_FPHASE) / CLKOP_BY)
    ) clkop (
        .source(CLKI), .enable(running && (is(CLKOP_ENABLE, "ENABLED") || ENCLKOP)),
        .clock(CLKOP)
    );

    localparam integer CLKOS_BY = CLKOS_DIV < 1 ? 1 : CLKOS_DIV;
    tvram_clock #(
        .RATIO(BYPASSED[1] ? 1.0 : VCO / CLKOS_BY),
        .DEGREES(BYPASSED[1] ? 0.0 :
                 45.0 * eighths(CLKOS_BY, CLKOS_CPHASE, CLKOS_FPHASE) / CLKOS_BY)
    ) clkos (
        .source(CLKI), .enable(running && (is(CLKOS_ENABLE, "ENABLED") || ENCLKOS)),
        .clock(CLKOS)
    );

    localparam integer CLKOS2_BY = CLKOS2_DIV < 1 ? 1 : CLKOS2_DIV;
    tvram_clock #(
        .RATIO(BYPASSED[2] ? 1.0 : VCO / CLKOS2_BY),
        .DEGREES(BYPASSED[2] ? 0.0 :
                 45.0 * eighths(CLKOS2_BY, CLKOS2_CPHASE, CLKOS2_FPHASE) / CLKOS2_BY)
    ) clkos2 (
        .source(CLKI), .enable(running && (is(CLKOS2_ENABLE, "ENABLED") || ENCLKOS2)),
        .clock(CLKOS2)
    );

    localparam integer CLKOS3_BY = CLKOS3_DIV < 1 ? 1 : CLKOS3_DIV;
    tvram_clock #(
        .RATIO(BYPASSED[3] ? 1.0 : VCO / CLKOS3_BY),
        .DEGREES(BYPASSED[3] ? 0.0 :
                 45.0 * eighths(CLKOS3_BY, CLKOS3_CPHASE, CLKOS3_FPHASE) / CLKOS3_BY)
    ) clkos3 (
        .source(CLKI), .enable(running && (is(CLKOS3_ENABLE, "ENABLED") || ENCLKOS3)),
        .clock(CLKOS3)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
