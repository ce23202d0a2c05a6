// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock, an enable and a synchronous reset.
`default_nettype none

module SB_DFFNESR (
    Q, C, E, R, D
);
    output wire Q;
    input  wire C;
    input  E;
    input  wire R, D;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] E = 1;
`else
    tri1 E;
`endif
`endif

    reg state = 1'b0;
    always @(negedge C)
        if (E && R) state <= 1'b0;
        else if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
