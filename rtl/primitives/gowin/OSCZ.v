// SPDX-License-Identifier: MIT
// Gowin's oscillator with an enable: 260 MHz in the GW1NS-4 family and 250 MHz in the others,
// divided.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module OSCZ #(
    parameter FREQ_DIV = 100,
    parameter [127:0] DEVICE = "", S_RATE = "SLOW"
) (
    output wire OSCOUT,
    input  wire OSCEN
);
`ifndef TVRAM_STRUCTURE
    localparam [127:0] FAMILY = DEVICE[7:0] > "9" ? DEVICE >> 8 : DEVICE;  // less its version
    localparam FASTER = S_RATE == "FAST" && (FAMILY == "GW1NS-4" || FAMILY == "GW1NSR-4" ||
                                             FAMILY == "GW1NSER-4");
    tvram_require #(
        .HOLDS(FREQ_DIV >= 2 && FREQ_DIV <= 128 && FREQ_DIV % 2 == 0),
        .TEXT("FREQ_DIV must be even, and 2 to 128")
    ) divider ();
    tvram_clock #(.OWN_MHZ((FASTER ? 260.0 : 250.0) / FREQ_DIV)) oscillator (
        .source(1'b0), .enable(OSCEN), .clock(OSCOUT)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
