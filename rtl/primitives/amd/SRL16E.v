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
module SRL16E #(
    parameter [15:0] INIT = 16'h0,
    parameter [0:0] IS_CLK_INVERTED = 1'b0
) (
    output wire Q,
    input  wire A0, A1, A2, A3, CE, CLK, D
);
    wire clock = CLK ^ IS_CLK_INVERTED;
    reg [15:0] bits = INIT;
    always @(posedge clock) if (CE) bits <= {bits[14:0], D};
    assign Q = bits[{A3, A2, A1, A0}];
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
