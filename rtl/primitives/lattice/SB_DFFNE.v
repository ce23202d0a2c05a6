// SPDX-License-Identifier: MIT
// The iCE40's flip-flop with a falling clock and an enable.
`default_nettype none

module SB_DFFNE (
    Q, C, E, D
);
    output wire Q;
    input  wire C;
    input  E;
    input  wire D;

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
        if (E) state <= D;
    assign Q = state;
endmodule

`default_nettype wire
