// SPDX-License-Identifier: MIT
// A flip-flop.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module FDSE #(
    parameter [0:0] INIT = 1'b1, IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0,
        IS_S_INVERTED = 1'b0
) (
    Q, C, CE, D, S
);
    output wire Q;
    input  wire C;
    input  CE;
    input  wire D;
    input  S;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, S = 0;
`else
    tri1 CE;
    tri0 S;
`endif
`endif

    wire clock = C ^ IS_C_INVERTED;
    wire forced = S ^ IS_S_INVERTED;
    reg  state = INIT;
    always @(posedge clock)
        if (forced) state <= 1'b1;
        else if (CE) state <= D ^ IS_D_INVERTED;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
