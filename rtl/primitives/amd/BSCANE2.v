// SPDX-License-Identifier: MIT
// The 7 series' JTAG port, with no cable.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module BSCANE2 #(
    parameter DISABLE_JTAG = "FALSE", JTAG_CHAIN = 1
) (
    output wire CAPTURE, DRCK, RESET, RUNTEST, SEL, SHIFT, TCK, TDI, TMS, UPDATE,
    input  wire TDO
);
    assign {CAPTURE, DRCK, RESET, RUNTEST, SEL, SHIFT, TCK, TDI, TMS, UPDATE} = 0;
endmodule

// verilator lint_restore
`default_nettype wire
