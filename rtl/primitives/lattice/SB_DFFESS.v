// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with an enable and a synchronous set.
`default_nettype none

module SB_DFFESS (
    Q, C, E, S, D
);
    output wire Q;
    input  wire C;
    input  E;
    input  wire S, D;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] E = 1;
`else
    tri1 E;
`endif
`endif

    reg state = 1'b0;
    always @(posedge C)
        if (E && S) state <= 1'b1;
        else if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
