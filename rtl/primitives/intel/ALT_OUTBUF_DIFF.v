// SPDX-License-Identifier: MIT
// Intel's differential output.
// verilator lint_off UNUSED
`default_nettype none

module ALT_OUTBUF_DIFF (
    i, o, obar
);
    parameter io_standard = 0, current_strength = 0, current_strength_new = 0, slew_rate = 0,
        slow_slew_rate = 0, location = 0, enable_bus_hold = 0, weak_pull_up_resistor = 0,
        termination = 0, lpm_type = 0;

    input wire i;
    output wire o, obar;
    assign {o, obar} = {i, !i};
endmodule

`default_nettype wire
