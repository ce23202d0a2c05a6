// SPDX-License-Identifier: MIT
// Two oscillators share this name: the MachXO2's, with OSC and NOM_FREQ, and the GW1N-1's, with
// OSCOUT and FREQ_DIV.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module OSCH #(
    parameter FREQ_DIV = 96,
    parameter [127:0] NOM_FREQ = "2.08"
) (
    STDBY, OSC, SEDSTDBY, OSCOUT
);
    input  STDBY;
    output wire OSC, SEDSTDBY, OSCOUT;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] STDBY = 0;
`else
    tri0 STDBY;
`endif

    tvram_require #(
        .HOLDS(FREQ_DIV >= 2 && FREQ_DIV <= 128 && FREQ_DIV % 2 == 0),
        .TEXT("FREQ_DIV must be even, and 2 to 128")
    ) divider ();
    tvram_clock #(.OWN_MHZ(240.0 / FREQ_DIV)) oscillator (
        .source(1'b0), .enable(1'b1), .clock(OSCOUT)
    );
    tvram_stated_clock #(.MHZ(NOM_FREQ), .IS_OSCILLATOR(1)) machxo (
        .source(1'b0), .enable(!STDBY), .clock(OSC)
    );
    assign SEDSTDBY = STDBY;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
