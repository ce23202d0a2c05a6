// SPDX-License-Identifier: MIT
// Gowin's global reset. It is not followed: registers start as they power on.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module GSR (
    input  wire GSRI
);
endmodule

// verilator lint_restore
`default_nettype wire
