// SPDX-License-Identifier: MIT
// A flip-flop.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module FDC #(
    parameter [0:0] INIT = 1'b0, IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0,
        IS_CLR_INVERTED = 1'b0
) (
    Q, C, CLR, D
);
    output wire Q;
    input  wire C;
    input  wire D;
    input  CLR;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CLR = 0;
`else
    tri0 CLR;
`endif
`endif

    wire clock = C ^ IS_C_INVERTED;
    wire forced = CLR ^ IS_CLR_INVERTED;
    reg  state = INIT;
    always @(posedge clock or posedge forced)
        if (forced) state <= 1'b0;
        else state <= D ^ IS_D_INVERTED;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
