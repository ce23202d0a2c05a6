// SPDX-License-Identifier: MIT
// Gowin's oscillator: 210 MHz in the GW1N-4 family and 250 MHz in the others, divided.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module OSC #(
    parameter FREQ_DIV = 100,
    parameter [127:0] DEVICE = ""
) (
    output wire OSCOUT
);
`ifndef TVRAM_STRUCTURE
    localparam [127:0] FAMILY = DEVICE[7:0] > "9" ? DEVICE >> 8 : DEVICE;  // less its version
    localparam SLOWER = FAMILY == "GW1N-4" || FAMILY == "GW1NR-4" || FAMILY == "GW1NRF-4";
    tvram_require #(
        .HOLDS(FREQ_DIV >= 2 && FREQ_DIV <= 128 && FREQ_DIV % 2 == 0),
        .TEXT("FREQ_DIV must be even, and 2 to 128")
    ) divider ();
    tvram_clock #(.OWN_MHZ((SLOWER ? 210.0 : 250.0) / FREQ_DIV)) oscillator (
        .source(1'b0), .enable(1'b1), .clock(OSCOUT)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
