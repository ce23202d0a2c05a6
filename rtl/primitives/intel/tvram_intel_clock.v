// SPDX-License-Identifier: MIT
// One output of an Intel PLL, whose rates and phase are written as text: "25.175 MHz", "-3000 ps".
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module tvram_intel_clock #(
    parameter real       RATIO     = 0.0,  // or 0, to take RATE over REFERENCE
    parameter real       PERIOD_PS = 0.0,  // of the reference, or 0, to take REFERENCE
    parameter [8*32-1:0] RATE      = "100 MHz",
    parameter [8*32-1:0] REFERENCE = "100 MHz",
    parameter [8*32-1:0] PHASE     = "0"
) (
    input  wire source,
    input  wire enable,
    output wire clock
);
    // The number in millionths. What is no text is taken as a whole number.
    function signed [63:0] millionths(input [8*32-1:0] text);
        integer at;
        reg [7:0] letter;
        reg [63:0] weight;
        reg negative, fraction, numeric;
        begin
            millionths = 0;
            weight = 1000000;
            negative = 0;
            fraction = 0;
            numeric = 0;
            for (at = 31; at >= 0; at = at - 1) begin
                letter = text[8*at+:8];
                if (letter > "~" || (letter != 0 && letter < " ")) numeric = 1;
                if (letter == "-") negative = 1;
                if (letter == ".") fraction = 1;
                if (letter >= "0" && letter <= "9") begin
                    if (fraction) weight = weight / 10;
                    else millionths = millionths * 10;
                    millionths = millionths + (letter - "0") * weight;
                end
            end
            if (negative) millionths = -millionths;
            if (numeric) millionths = $signed(text[31:0]) * 64'sd1000000;
        end
    endfunction

    function ends_in(input [8*32-1:0] text, input [23:0] unit);
        ends_in = (text[23:0] | 24'h202020) == unit;
    endfunction

    localparam real GIVEN = millionths(RATE) / 1.0e6;
    localparam real MHZ = ends_in(RATE, "khz") ? GIVEN / 1.0e3 : ends_in(RATE, "ghz") ? GIVEN * 1.0e3 :
        RATE[15:0] == "ps" && GIVEN != 0.0 ? 1.0e6 / GIVEN : GIVEN;
    localparam real IN_MHZ = PERIOD_PS != 0.0 ? 1.0e6 / PERIOD_PS : millionths(REFERENCE) / 1.0e6;
    localparam real FACTOR = RATIO != 0.0 ? RATIO : IN_MHZ > 0.0 ? MHZ / IN_MHZ : 0.0;
    localparam real SHIFT = millionths(PHASE) / 1.0e6;
    localparam real DEGREES = ends_in(PHASE, "deg") ? SHIFT :
        SHIFT * (PHASE[15:0] == "ns" ? 1.0e3 : 1.0) * IN_MHZ * FACTOR * 360.0e-6;

    tvram_require #(IN_MHZ > 0.0 || RATIO != 0.0, "the PLL needs the rate of its reference") rule ();

    generate
        if (FACTOR > 0.0) begin : running
            tvram_clock #(.RATIO(FACTOR), .DEGREES(DEGREES - 360.0 * $floor(DEGREES / 360.0)),
                          .REFERENCE_MHZ(IN_MHZ))
                tvram_out (.source(source), .enable(enable), .clock(clock));
        end else begin : stopped
            assign clock = 1'b0;
        end
    endgenerate
endmodule

`default_nettype wire
