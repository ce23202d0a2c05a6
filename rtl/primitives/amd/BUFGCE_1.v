// SPDX-License-Identifier: MIT
// A clock buffer with an enable. It rests high.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module BUFGCE_1 (
    output wire O,
    input  wire CE, I
);
`ifndef TVRAM_STRUCTURE
    BUFHCE #(.INIT_OUT(1'b1)) gate (.O(O), .CE(CE), .I(I));
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
