// SPDX-License-Identifier: MIT
// Gowin's emulated differential input. It follows the positive pin.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module ELVDS_IBUF (
    output wire O,
    input  wire I, IB
);
    assign O = I;
endmodule

// verilator lint_restore
`default_nettype wire
