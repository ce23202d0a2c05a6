// SPDX-License-Identifier: MIT
// High in the solver's first step only, whether or not a clock rises in it.
`default_nettype none

module power_on (
    output reg first_step = 1
);
    /* verilator lint_off UNDRIVEN */
    (* gclk *) reg step;
    /* verilator lint_on UNDRIVEN */
    always @(posedge step) first_step <= 0;
endmodule
