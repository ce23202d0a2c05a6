// SPDX-License-Identifier: MIT
// Spartan-6's buffer from a PLL to the serialisers, with their strobe.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFPLL #(
    parameter DIVIDE = 1, ENABLE_SYNC = "TRUE"
) (
    output wire IOCLK, LOCK, SERDESSTROBE,
    input  wire GCLK, LOCKED, PLLIN
);
`ifndef TVRAM_STRUCTURE
    tvram_require #(DIVIDE >= 1 && DIVIDE <= 8, "DIVIDE must be 1 to 8") rule ();
    reg [2:0] count = 3'd0;
    always @(posedge PLLIN) count <= count == DIVIDE - 1 ? 3'd0 : count + 3'd1;
    assign IOCLK = PLLIN;
    assign LOCK = LOCKED;
    assign SERDESSTROBE = count == 3'd0;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
