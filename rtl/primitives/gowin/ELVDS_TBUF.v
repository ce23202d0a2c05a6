// SPDX-License-Identifier: MIT
// Gowin's emulated differential output, with three states.
`default_nettype none

module ELVDS_TBUF (
    output wire O, OB,
    input  wire I, OEN
);
`ifndef TVRAM_STRUCTURE
    assign O  = OEN ? 1'bz : I;
    assign OB = OEN ? 1'bz : !I;
`endif
endmodule

`default_nettype wire
