// SPDX-License-Identifier: MIT
// Lattice's input flip-flop with an enable and an asynchronous set.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module IFS1P3BX #(
    parameter GSR = "ENABLED"
) (
    D, SP, SCLK, PD, Q
);
    input  wire D, SP, SCLK;
    input  PD;
    output wire Q;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] PD = 0;
`else
    tri0 PD;
`endif
`endif

    reg state = 1'b1;
    always @(posedge SCLK or posedge PD)
        if (PD) state <= 1'b1;
        else if (SP) state <= D;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
