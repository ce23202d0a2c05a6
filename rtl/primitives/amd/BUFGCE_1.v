// SPDX-License-Identifier: MIT
// A clock buffer with an enable. It rests high.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFGCE_1 (
    O, CE, I
);
    output wire O;
    input  wire I;
    input  CE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1;
`else
    tri1 CE;
`endif

    BUFHCE #(.INIT_OUT(1'b1)) gate (.O(O), .CE(CE), .I(I));
`endif
endmodule

// verilator lint_restore
`default_nettype wire
