// SPDX-License-Identifier: MIT
// The iCE40 UltraPlus's oscillator of 48 MHz, divided by 1, 2, 4 or 8.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module SB_HFOSC #(
    parameter [127:0] CLKHF_DIV = "0b00", TRIM_EN = "0b0"
) (
    input  wire CLKHFPU, CLKHFEN,
    output wire CLKHF,
    input  wire TRIM0, TRIM1, TRIM2, TRIM3, TRIM4, TRIM5, TRIM6, TRIM7, TRIM8, TRIM9
);
`ifndef TVRAM_STRUCTURE
    localparam [1:0] HALVINGS = CLKHF_DIV < 4 ? CLKHF_DIV[1:0] : {CLKHF_DIV[8], CLKHF_DIV[0]};
    tvram_clock #(.OWN_MHZ(48.0 / (1 << HALVINGS))) oscillator (
        .source(1'b0), .enable(CLKHFPU && CLKHFEN), .clock(CLKHF)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
