// SPDX-License-Identifier: MIT
// A shift register with a tap.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module SRLC32E #(
    parameter [31:0] INIT = 32'h0,
    parameter [0:0] IS_CLK_INVERTED = 1'b0
) (
    output wire Q, Q31,
    input  wire [4:0] A,
    input  wire CE, CLK, D
);
    wire clock = CLK ^ IS_CLK_INVERTED;
    reg [31:0] bits = INIT;
    always @(posedge clock) if (CE) bits <= {bits[30:0], D};
    assign {Q, Q31} = {bits[A], bits[31]};
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
