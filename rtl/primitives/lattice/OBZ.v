// SPDX-License-Identifier: MIT
// Lattice's output pad with three states.
`default_nettype none

module OBZ (
    input  wire I, T,
    output wire O
);
    assign O = T ? 1'bz : I;
endmodule

`default_nettype wire
