// SPDX-License-Identifier: MIT
// What AMD's PLLs and MMCMs share. The limits are those of the fastest speed grade.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module tvram_amd_pll #(
    parameter real PERIOD = 0.0, MULTIPLY = 5.0, DIVIDE = 1.0, FEEDBACK_PHASE = 0.0,
    parameter real DIVIDE0 = 1.0, DIVIDE1 = 1.0, DIVIDE2 = 1.0, DIVIDE3 = 1.0, DIVIDE4 = 1.0,
        DIVIDE5 = 1.0, DIVIDE6 = 1.0,
    parameter real PHASE0 = 0.0, PHASE1 = 0.0, PHASE2 = 0.0, PHASE3 = 0.0, PHASE4 = 0.0,
        PHASE5 = 0.0, PHASE6 = 0.0,
    parameter real LOWEST_VCO = 600.0, HIGHEST_VCO = 1600.0,
    parameter real LEAST_MULTIPLY = 2.0, MOST_MULTIPLY = 64.0, MOST_DIVIDE = 106.0,
    parameter real LOOP_DIVIDE = 1.0,
    parameter real CASCADE = 1.0
) (
    input  wire source, enable,
    output wire clock0, clock1, clock2, clock3, clock4, clock5, clock6,
    output wire feedback, locked
);
`ifndef TVRAM_STRUCTURE
    // LOOP_DIVIDE is an output's divider within the loop. CASCADE divides output 4 once more.
    // The counters have eighths, to which the vendor's tool rounds.
    localparam real M = $rtoi(MULTIPLY * 8.0 + 0.5) / 8.0;
    localparam real VCO = M * LOOP_DIVIDE / DIVIDE;
    localparam real MHZ = PERIOD > 0.0 ? 1000.0 / PERIOD : 0.0;

    tvram_require #(M >= LEAST_MULTIPLY && M <= MOST_MULTIPLY,
                    "CLKFBOUT_MULT is outside the chip's range") multiply_rule ();
    tvram_require #(DIVIDE >= 1.0 && DIVIDE <= MOST_DIVIDE,
                    "DIVCLK_DIVIDE is outside the chip's range") divide_rule ();

    // A period has three decimals, so a rate at the very limit may seem a little past it.
    tvram_clock #(
        .RATIO(VCO), .REFERENCE_MHZ(MHZ),
        .LOWEST_MHZ(LOWEST_VCO * 0.9995), .HIGHEST_MHZ(HIGHEST_VCO * 1.0005)
    ) vco (.source(source), .enable(enable));
    tvram_clock #(.RATIO(VCO / M), .REFERENCE_MHZ(MHZ))
        clkfbout (.source(source), .enable(enable), .clock(feedback));
    tvram_lock lock (.source(source), .enable(enable), .locked(locked));

    genvar i;
    generate
        for (i = 0; i < 7; i = i + 1) begin : clkout
            localparam real ASKED = i == 0 ? DIVIDE0 : i == 1 ? DIVIDE1 : i == 2 ? DIVIDE2 :
                i == 3 ? DIVIDE3 : i == 4 ? DIVIDE4 : i == 5 ? DIVIDE5 : DIVIDE6;
            localparam real PHASE = i == 0 ? PHASE0 : i == 1 ? PHASE1 : i == 2 ? PHASE2 :
                i == 3 ? PHASE3 : i == 4 ? PHASE4 : i == 5 ? PHASE5 : PHASE6;
            localparam real O = $rtoi(ASKED * 8.0 + 0.5) / 8.0 * (i == 4 ? CASCADE : 1.0);
            wire clock;
            tvram_require #(ASKED >= 1.0 && ASKED <= 128.0,
                            "each CLKOUT's DIVIDE must be 1 to 128") rule ();
            tvram_clock #(
                .RATIO(VCO / O), .DEGREES(PHASE - FEEDBACK_PHASE * M / O), .REFERENCE_MHZ(MHZ)
            ) counter (.source(source), .enable(enable), .clock(clock));
        end
    endgenerate
    assign clock0 = clkout[0].clock;
    assign clock1 = clkout[1].clock;
    assign clock2 = clkout[2].clock;
    assign clock3 = clkout[3].clock;
    assign clock4 = clkout[4].clock;
    assign clock5 = clkout[5].clock;
    assign clock6 = clkout[6].clock;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
