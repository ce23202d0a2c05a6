// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with an enable and an asynchronous reset.
`default_nettype none

module SB_DFFER (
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
    always @(posedge C or posedge R)
        if (R) state <= 1'b0;
        else if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
