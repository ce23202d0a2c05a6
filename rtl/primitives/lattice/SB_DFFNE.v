// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock and an enable.
`default_nettype none

module SB_DFFNE (
    output wire Q,
    input  wire C,
`ifdef TVRAM_STRUCTURE
    input  wire E,
`else
    input  tri1 E,  // high if left open
`endif
    input  wire D
);
    reg state = 1'b0;
    always @(negedge C)
        if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
