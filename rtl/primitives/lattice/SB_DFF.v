// SPDX-License-Identifier: MIT
// The iCE40's flip-flop.
`default_nettype none

module SB_DFF (
    output wire Q,
    input  wire C,
    input  wire D
);
    reg state = 1'b0;
    always @(posedge C)
        state <= D;
    assign Q = state;
endmodule

`default_nettype wire
