// SPDX-License-Identifier: MIT
// Lattice's output pad.
`default_nettype none

module OB (
    input  wire I,
    output wire O
);
    assign O = I;
endmodule

`default_nettype wire
