// SPDX-License-Identifier: MIT
// A tvram_clock for a primitive that states a rate as text, such as "27.000".
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module tvram_stated_clock #(
    parameter real RATIO = 1.0, DEGREES = 0.0, LOWEST_MHZ = 0.0, HIGHEST_MHZ = 0.0,
    parameter [127:0] MHZ = 0,  // the reference's rate, or an oscillator's own
    parameter IS_OSCILLATOR = 0
) (
    input  wire source, enable,
    output wire clock
);
`ifndef TVRAM_STRUCTURE
    function integer hertz(input [127:0] text);
        integer i, whole, part, weight;
        begin
            whole  = 0;
            part   = 0;
            weight = -1;  // of the next digit, once past the point
            for (i = 15; i >= 0; i = i - 1)
                if (text[8*i+:8] == ".") begin
                    weight = 100000;
                end else if (text[8*i+:8] >= "0" && text[8*i+:8] <= "9") begin
                    if (weight < 0) whole = 10 * whole + text[8*i+:4];
                    else part = part + weight * text[8*i+:4];
                    if (weight > 0) weight = weight / 10;
                end
            // One byte may as well be a number as a digit, so it states nothing.
            hertz = text < 256 || whole > 2000 ? 0 : 1000000 * whole + part;
        end
    endfunction
    localparam real RATE = hertz(MHZ) / 1.0e6;

    tvram_clock #(
        .RATIO(RATIO), .DEGREES(DEGREES), .LOWEST_MHZ(LOWEST_MHZ), .HIGHEST_MHZ(HIGHEST_MHZ),
        .OWN_MHZ(IS_OSCILLATOR ? RATE : 0.0), .REFERENCE_MHZ(IS_OSCILLATOR ? 0.0 : RATE)
    ) rate (.source(source), .enable(enable), .clock(clock));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
