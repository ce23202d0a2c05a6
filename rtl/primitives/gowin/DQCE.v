// SPDX-License-Identifier: MIT
// Gowin's clock gate.
`default_nettype none

module DQCE (
    input  wire CLKIN, CE,
    output wire CLKOUT
);
`ifndef TVRAM_STRUCTURE
    reg open = 1'b1;  // it moves only while the clock is low
    always @(negedge CLKIN) open <= CE;
    assign CLKOUT = CLKIN && open;
`endif
endmodule

`default_nettype wire
