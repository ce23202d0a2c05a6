// SPDX-License-Identifier: MIT
// Lattice's clock gate.
`default_nettype none

module DCCA (
    input  wire CLKI,
`ifdef TVRAM_STRUCTURE
    input  wire CE,
`else
    input  tri1 CE,  // high if left open
`endif
    output wire CLKO
);
`ifndef TVRAM_STRUCTURE
    reg open = 1'b1;  // it moves only while the clock is low
    always @(negedge CLKI) open <= CE;
    assign CLKO = CLKI && open;
`endif
endmodule

`default_nettype wire
