// SPDX-License-Identifier: MIT
// Lattice's two-way pad.
`default_nettype none

module BB (
    input  wire I, T,
    output wire O,
    inout  wire B
);
    assign B = T ? 1'bz : I;
    assign O = B;
endmodule

`default_nettype wire
