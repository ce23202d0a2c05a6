// SPDX-License-Identifier: MIT
// The ECP5's gate for an edge clock.
`default_nettype none

module ECLKSYNCB (
    input  wire ECLKI,
`ifdef TVRAM_STRUCTURE
    input  wire STOP,
`else  // idle if left open
    input  tri0 STOP,
`endif
    output wire ECLKO
);
`ifndef TVRAM_STRUCTURE
    reg open = 1'b1;  // it moves only while the clock is low
    always @(negedge ECLKI) open <= !STOP;
    assign ECLKO = ECLKI && open;
`endif
endmodule

`default_nettype wire
