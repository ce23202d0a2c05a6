// SPDX-License-Identifier: MIT
// Lattice's input flip-flop with an enable and an asynchronous reset.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module IFS1P3DX #(
    parameter GSR = "ENABLED"
) (
    input  wire D, SP, SCLK,
`ifdef TVRAM_STRUCTURE
    input  wire CD,
`else  // idle if left open
    input  tri0 CD,
`endif
    output wire Q
);
    reg state = 1'b0;
    always @(posedge SCLK or posedge CD)
        if (CD) state <= 1'b0;
        else if (SP) state <= D;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
