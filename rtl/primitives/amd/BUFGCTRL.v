// SPDX-License-Identifier: MIT
// A choice of two clocks. It changes over at once.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFGCTRL #(
    parameter PRESELECT_I0 = "FALSE", PRESELECT_I1 = "FALSE", CE_TYPE_CE0 = "SYNC",
        CE_TYPE_CE1 = "SYNC", SIM_DEVICE = "7SERIES", STARTUP_SYNC = "FALSE",
    parameter [0:0] INIT_OUT = 1'b0, IS_CE0_INVERTED = 1'b0, IS_CE1_INVERTED = 1'b0,
        IS_I0_INVERTED = 1'b0, IS_I1_INVERTED = 1'b0, IS_IGNORE0_INVERTED = 1'b0,
        IS_IGNORE1_INVERTED = 1'b0, IS_S0_INVERTED = 1'b0, IS_S1_INVERTED = 1'b0
) (
    output wire O,
    input  wire CE0, CE1, I0, I1, IGNORE0, IGNORE1, S0, S1
);
`ifndef TVRAM_STRUCTURE
    assign O = CE0 != IS_CE0_INVERTED && S0 != IS_S0_INVERTED ? I0 ^ IS_I0_INVERTED :
               CE1 != IS_CE1_INVERTED && S1 != IS_S1_INVERTED ? I1 ^ IS_I1_INVERTED : INIT_OUT;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
