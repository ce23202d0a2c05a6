// SPDX-License-Identifier: MIT
// Lattice's differential output.
`default_nettype none

module OLVDS (
    input  wire A,
    output wire Z, ZN
);
`ifndef TVRAM_STRUCTURE
    assign {Z, ZN} = {A, !A};
`endif
endmodule

`default_nettype wire
