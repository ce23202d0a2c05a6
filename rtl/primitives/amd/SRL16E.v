// SPDX-License-Identifier: MIT
// A shift register with a tap.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module SRL16E #(
    parameter [15:0] INIT = 16'h0,
    parameter [0:0] IS_CLK_INVERTED = 1'b0
) (
    Q, A0, A1, A2, A3, CE, CLK, D
);
    output wire Q;
    input  wire CLK, D;
    input  A0, A1, A2, A3, CE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] A0 = 0, A1 = 0, A2 = 0, A3 = 0, CE = 1;
`else
    tri0 A0, A1, A2, A3;
    tri1 CE;
`endif
`endif

    wire clock = CLK ^ IS_CLK_INVERTED;
    reg [15:0] bits = INIT;
    always @(posedge clock) if (CE) bits <= {bits[14:0], D};
    assign Q = bits[{A3, A2, A1, A0}];
endmodule

// verilator lint_restore
`default_nettype wire
