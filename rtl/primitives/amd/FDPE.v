// SPDX-License-Identifier: MIT
// A flip-flop.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module FDPE #(
    parameter [0:0] INIT = 1'b1, IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0,
        IS_PRE_INVERTED = 1'b0
) (
    Q, C, CE, D, PRE
);
    output wire Q;
    input  wire C;
    input  CE;
    input  wire D;
    input  PRE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, PRE = 0;
`else
    tri1 CE;
    tri0 PRE;
`endif
`endif

    wire clock = C ^ IS_C_INVERTED;
    wire forced = PRE ^ IS_PRE_INVERTED;
    reg  state = INIT;
    always @(posedge clock or posedge forced)
        if (forced) state <= 1'b1;
        else if (CE) state <= D ^ IS_D_INVERTED;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
