// SPDX-License-Identifier: MIT
// The iCE40's way to load another image. The design runs on.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module SB_WARMBOOT (
    input  wire BOOT, S1, S0
);
endmodule

// verilator lint_restore
`default_nettype wire
