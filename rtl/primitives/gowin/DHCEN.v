// SPDX-License-Identifier: MIT
// Gowin's gate for a fast clock, which runs while CE is low.
`default_nettype none

module DHCEN (
    input  wire CLKIN, CE,
    output wire CLKOUT
);
`ifndef TVRAM_STRUCTURE
    reg open = 1'b1;  // it moves only while the clock is low
    always @(negedge CLKIN) open <= !CE;
    assign CLKOUT = CLKIN && open;
`endif
endmodule

`default_nettype wire
