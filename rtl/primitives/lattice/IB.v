// SPDX-License-Identifier: MIT
// Lattice's input pad.
`default_nettype none

module IB (
    input  wire I,
    output wire O
);
    assign O = I;
endmodule

`default_nettype wire
