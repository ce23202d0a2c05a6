// SPDX-License-Identifier: MIT
// A bit-wide memory with a second port that reads.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module RAM32X1D #(
    parameter [31:0] INIT = 32'h0,
    parameter [0:0] IS_WCLK_INVERTED = 1'b0
) (
    output wire DPO, SPO,
    input  wire A0, A1, A2, A3, A4, D, DPRA0, DPRA1, DPRA2, DPRA3, DPRA4, WCLK, WE
);
`ifndef TVRAM_STRUCTURE
    wire clock = WCLK ^ IS_WCLK_INVERTED;
    reg [31:0] bits = INIT;
    always @(posedge clock) if (WE) bits[{A4, A3, A2, A1, A0}] <= D;
    assign SPO = bits[{A4, A3, A2, A1, A0}];
    assign DPO = bits[{DPRA4, DPRA3, DPRA2, DPRA1, DPRA0}];
`endif
endmodule

// verilator lint_restore
`default_nettype wire
