// SPDX-License-Identifier: MIT
// A flip-flop.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module FDRE #(
    parameter [0:0] INIT = 1'b0, IS_C_INVERTED = 1'b0, IS_D_INVERTED = 1'b0,
        IS_R_INVERTED = 1'b0
) (
    Q, C, CE, D, R
);
    output wire Q;
    input  wire C;
    input  CE;
    input  wire D;
    input  R;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, R = 0;
`else
    tri1 CE;
    tri0 R;
`endif
`endif

    wire clock = C ^ IS_C_INVERTED;
    wire forced = R ^ IS_R_INVERTED;
    reg  state = INIT;
    always @(posedge clock)
        if (forced) state <= 1'b0;
        else if (CE) state <= D ^ IS_D_INVERTED;
    assign Q = state;
endmodule

// verilator lint_restore
`default_nettype wire
