// SPDX-License-Identifier: MIT
// A shift register with a tap.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module SRLC32E #(
    parameter [31:0] INIT = 32'h0,
    parameter [0:0] IS_CLK_INVERTED = 1'b0
) (
    Q, Q31, A, CE, CLK, D
);
    output wire Q, Q31;
    input  [4:0] A;
    input  wire CLK, D;
    input  CE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [104:100] A = 0;
    reg [100:100] CE = 1;
`else
    tri0 [4:0] A;
    tri1 CE;
`endif
`endif

    wire clock = CLK ^ IS_CLK_INVERTED;
    reg [31:0] bits = INIT;
    always @(posedge clock) if (CE) bits <= {bits[30:0], D};
    assign {Q, Q31} = {bits[A], bits[31]};
endmodule

// verilator lint_restore
`default_nettype wire
