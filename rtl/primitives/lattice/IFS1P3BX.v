// SPDX-License-Identifier: MIT
// Lattice's input flip-flop with an enable and an asynchronous set.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module IFS1P3BX #(
    parameter GSR = "ENABLED"
) (
    input  wire D, SP, SCLK,
`ifdef TVRAM_STRUCTURE
    input  wire PD,
`else  // idle if left open
    input  tri0 PD,
`endif
    output wire Q
);
    reg state = 1'b1;
    always @(posedge SCLK or posedge PD)
        if (PD) state <= 1'b1;
        else if (SP) state <= D;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
