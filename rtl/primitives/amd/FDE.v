// SPDX-License-Identifier: MIT
// A flip-flop.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module FDE #(
    parameter [0:0] INIT = 1'b0, IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0
) (
    Q, C, CE, D
);
    output wire Q;
    input  wire C;
    input  CE;
    input  wire D;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1;
`else
    tri1 CE;
`endif
`endif

    wire clock = C ^ IS_C_INVERTED;
    reg  state = INIT;
    always @(posedge clock)
        if (CE) state <= D ^ IS_D_INVERTED;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
