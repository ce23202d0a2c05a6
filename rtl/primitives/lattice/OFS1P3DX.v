// SPDX-License-Identifier: MIT
// Lattice's output flip-flop with an enable and an asynchronous reset.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module OFS1P3DX #(
    parameter GSR = "ENABLED"
) (
    D, SP, SCLK, CD, Q
);
    input  wire D, SP, SCLK;
    input  CD;
    output wire Q;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CD = 0;
`else
    tri0 CD;
`endif
`endif

    reg state = 1'b0;
    always @(posedge SCLK or posedge CD)
        if (CD) state <= 1'b0;
        else if (SP) state <= D;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
