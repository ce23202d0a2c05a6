// SPDX-License-Identifier: MIT
// The ECP5's gate for an edge clock.
`default_nettype none

module ECLKSYNCB (
    ECLKI, STOP, ECLKO
);
    input  wire ECLKI;
    input  STOP;
    output wire ECLKO;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] STOP = 0;
`else
    tri0 STOP;
`endif

    reg open = 1'b1;  // it moves only while the clock is low
    always @(negedge ECLKI) open <= !STOP;
    assign ECLKO = ECLKI && open;
`endif
endmodule

`default_nettype wire
