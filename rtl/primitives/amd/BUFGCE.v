// SPDX-License-Identifier: MIT
// A clock buffer with an enable, which never cuts a pulse short.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFGCE #(
    parameter CE_TYPE = "SYNC", SIM_DEVICE = "7SERIES", STARTUP_SYNC = "FALSE",
    parameter [0:0] IS_CE_INVERTED = 1'b0, IS_I_INVERTED = 1'b0
) (
    O, CE, I
);
    output wire O;
    input  wire I;
    input  CE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1;
`else
    tri1 CE;
`endif

    wire clock = I ^ IS_I_INVERTED;
    reg  passes = 1'b0;
    always @(negedge clock) passes <= CE ^ IS_CE_INVERTED;
    assign O = clock & passes;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
