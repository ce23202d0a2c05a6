// SPDX-License-Identifier: MIT
// The ECP5's oscillator of 310 MHz, divided.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module OSCG #(
    parameter DIV = 128
) (
    output wire OSC
);
`ifndef TVRAM_STRUCTURE
    tvram_require #(
        .HOLDS(DIV >= 2 && DIV <= 128),
        .TEXT("DIV must be 2 to 128")
    ) divider ();
    tvram_clock #(.OWN_MHZ(310.0 / DIV)) oscillator (
        .source(1'b0), .enable(1'b1), .clock(OSC)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
