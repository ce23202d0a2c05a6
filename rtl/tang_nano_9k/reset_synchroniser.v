// SPDX-License-Identifier: MIT
// Brings a reset into a clock's domain. It is asserted from power-on, and changes only on an edge.
`default_nettype none

module reset_synchroniser #(
    parameter STAGES = 2        // clocks from request_n to rst_n; at least 2
) (
    input  wire clk,
    input  wire request_n,      // from any domain; must stay low over an edge of clk
    output wire rst_n
);
    /* verilator lint_off SYNCASYNCNET */   // the last stage is an asynchronous reset
    reg [STAGES-1:0] stages = {STAGES{1'b0}};
    /* verilator lint_on SYNCASYNCNET */
    always @(posedge clk) stages <= {stages[STAGES-2:0], request_n};
    assign rst_n = stages[STAGES-1];
endmodule

`default_nettype wire
