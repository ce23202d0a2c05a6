// SPDX-License-Identifier: MIT
// A register that takes one bit at each of two clocks. Each keeps its bit as a difference from
// the other's, so that no clock is used as data.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module tvram_amd_ddr #(
    parameter [0:0] INIT = 1'b0, IS_ASYNC = 1'b0, IS_ALIGNED = 1'b0
) (
    input  wire first_clock, second_clock, first, second, enable, reset, set,
    output wire q
);
    reg early = INIT, late = 1'b0, held = INIT;
    wire forced = IS_ASYNC && (reset || set);
    always @(posedge first_clock)
        if (reset || set) {early, held} <= {!reset ^ late, !reset};
        else if (enable) {early, held} <= {first ^ late, second};
    always @(posedge second_clock)
        if (reset || set) late <= !reset ^ early;
        else if (enable) late <= (IS_ALIGNED ? held : second) ^ early;
    assign q = forced ? !reset : early ^ late;
endmodule

// verilator lint_restore
`default_nettype wire
