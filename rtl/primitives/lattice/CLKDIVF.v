// SPDX-License-Identifier: MIT
// The ECP5's divider of an edge clock. ALIGNWD moves only the phase, and is not followed.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module CLKDIVF #(
    parameter [127:0] DIV = "2.0", GSR = "DISABLED"
) (
    CLKI, RST, ALIGNWD, CDIVX
);
    input  wire CLKI;
    input  RST;
    input  wire ALIGNWD;
    output wire CDIVX;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] RST = 0;
`else
    tri0 RST;
`endif

    tvram_require #(
        .HOLDS(DIV == "2.0" || DIV == "3.5"),
        .TEXT("DIV must be 2.0 or 3.5")
    ) mode ();
    tvram_divider #(.EDGES(DIV == "3.5" ? 7 : 4)) divider (
        .source(CLKI), .reset(RST), .clock(CDIVX)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire
