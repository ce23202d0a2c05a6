// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock, an enable and a synchronous reset.
`default_nettype none

module SB_DFFNESR (
    output wire Q,
    input  wire C,
`ifdef TVRAM_STRUCTURE
    input  wire E,
`else
    input  tri1 E,  // high if left open
`endif
    input  wire R, D
);
    reg state = 1'b0;
    always @(negedge C)
        if (E && R) state <= 1'b0;
        else if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
