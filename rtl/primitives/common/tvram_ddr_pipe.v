// SPDX-License-Identifier: MIT
// Gowin's and Lattice's DDR output: both bits are taken at a rising edge, and leave two cycles
// later.
`default_nettype none

module tvram_ddr_pipe #(
    parameter [0:0] INIT = 1'b0
) (
    input  wire clock, reset, first, second,
    output wire q
);
`ifndef TVRAM_STRUCTURE
    reg [5:0] pairs = {6{INIT}};
    always @(posedge clock or posedge reset)
        if (reset) pairs <= {6{INIT}};
        else pairs <= {second, first, pairs[5:2]};
    assign q = clock ? pairs[0] : pairs[1];
`endif
endmodule

`default_nettype wire
