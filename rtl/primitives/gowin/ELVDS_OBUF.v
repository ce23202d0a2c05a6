// SPDX-License-Identifier: MIT
// Gowin's emulated differential output.
`default_nettype none

module ELVDS_OBUF (
    output wire O, OB,
    input  wire I
);
`ifndef TVRAM_STRUCTURE
    assign {O, OB} = {I, !I};
`endif
endmodule

`default_nettype wire
