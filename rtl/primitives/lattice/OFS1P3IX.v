// SPDX-License-Identifier: MIT
// Lattice's output flip-flop with an enable and a synchronous reset.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module OFS1P3IX #(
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
    always @(posedge SCLK)
        if (CD) state <= 1'b0;
        else if (SP) state <= D;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
