// SPDX-License-Identifier: MIT
// For covers: the clock has risen, and since then there has been a reset, but never at an edge.
`default_nettype none

module reset_pulse (
    input  wire clk, rst_n,
    output wire pulsed
);
    /* verilator lint_off UNDRIVEN */
    (* gclk *) reg step;
    /* verilator lint_on UNDRIVEN */
    reg ran = 0, was_reset = 0, met_an_edge = 0;

    always @(posedge step) begin
        if (clk)           ran         <= 1;
        if (!rst_n && ran) was_reset   <= 1;
        if (!rst_n && clk) met_an_edge <= 1;
    end

    assign pulsed = was_reset && !met_an_edge;
endmodule
