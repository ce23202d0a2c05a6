// SPDX-License-Identifier: MIT
// A bit-wide memory with a second port that reads.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module RAM64X1D #(
    parameter [63:0] INIT = 64'h0,
    parameter [0:0] IS_WCLK_INVERTED = 1'b0
) (
    output wire DPO, SPO,
    input  wire A0, A1, A2, A3, A4, A5, D, DPRA0, DPRA1, DPRA2, DPRA3, DPRA4, DPRA5, WCLK, WE
);
`ifndef TVRAM_STRUCTURE
    wire clock = WCLK ^ IS_WCLK_INVERTED;
    reg [63:0] bits = INIT;
    always @(posedge clock) if (WE) bits[{A5, A4, A3, A2, A1, A0}] <= D;
    assign SPO = bits[{A5, A4, A3, A2, A1, A0}];
    assign DPO = bits[{DPRA5, DPRA4, DPRA3, DPRA2, DPRA1, DPRA0}];
`endif
endmodule

// verilator lint_restore
`default_nettype wire
