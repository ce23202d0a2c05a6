// SPDX-License-Identifier: MIT
// The iCE40 UltraPlus's oscillator of 10 kHz.
`default_nettype none

module SB_LFOSC (
    input  wire CLKLFPU, CLKLFEN,
    output wire CLKLF
);
`ifndef TVRAM_STRUCTURE
    tvram_clock #(.OWN_MHZ(0.01)) oscillator (
        .source(1'b0), .enable(CLKLFPU && CLKLFEN), .clock(CLKLF)
    );
`endif
endmodule

`default_nettype wire
