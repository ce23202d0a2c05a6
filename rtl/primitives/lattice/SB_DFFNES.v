// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock, an enable and an asynchronous set.
`default_nettype none

module SB_DFFNES (
    output wire Q,
    input  wire C,
`ifdef TVRAM_STRUCTURE
    input  wire E,
`else
    input  tri1 E,  // high if left open
`endif
    input  wire S, D
);
    reg state = 1'b0;
    always @(negedge C or posedge S)
        if (S) state <= 1'b1;
        else if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
