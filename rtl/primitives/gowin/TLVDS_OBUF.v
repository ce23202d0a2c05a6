// SPDX-License-Identifier: MIT
// Gowin's true differential output.
`default_nettype none

module TLVDS_OBUF (
    output wire O, OB,
    input  wire I
);
`ifndef TVRAM_STRUCTURE
    assign {O, OB} = {I, !I};
`endif
endmodule

`default_nettype wire
