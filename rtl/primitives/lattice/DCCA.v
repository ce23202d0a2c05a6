// SPDX-License-Identifier: MIT
// Lattice's clock gate.
`default_nettype none

module DCCA (
    CLKI, CE, CLKO
);
    input  wire CLKI;
    input  CE;
    output wire CLKO;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1;
`else
    tri1 CE;
`endif

    reg open = 1'b1;  // it moves only while the clock is low
    always @(negedge CLKI) open <= CE;
    assign CLKO = CLKI && open;
`endif
endmodule

`default_nettype wire
