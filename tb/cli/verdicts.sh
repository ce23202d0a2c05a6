#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# What a right picture can hide from tvram check, and what --strict, --allow and exit 2 report.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# design BODY: top.sv, with a small raster in h, v, on, x and y. The body is on line 10.
design() {
    cat >top.sv <<END
module top #(parameter WRONG = 1) (input clk, output hs, vs, output [2:0] rgb);
    reg [7:0] x = 0, y = 0;
    always @(posedge clk) begin
        x <= x == 199 ? 0 : x + 1;
        if (x == 199) y <= y == 129 ? 0 : y + 1;
    end
    wire h = !(x >= 168 && x < 184), v = !(y == 123 || y == 124);
    wire on = x < 160 && y < 120;
    // The body
    $1
endmodule
END
}
WHITE='assign hs = h, vs = v, rgb = {3{on}};'

# The raster's syncs are decoded by logic, which is beside the point here.
kinds() { jq -r "[.$1[].kind | select(. != \"structure\")] | join(\" \")" r.json; }

# verdict STATUS FAULTS WARNINGS [OPTION...]
verdict() {
    exits "$1" tvram check top.sv --report r.json "${@:4}"
    equal "$(kinds faults)/$(kinds warnings)" "$2/$3"
}

test_an_assertion_names_its_line_and_the_beam() {
    design "$WHITE always @(posedge clk) assert (!WRONG || x != 20 || y != 7);"
    verdict 1 assertion ''
    has out 'top.sv:10: an assertion failed'
    has out 'line 7, x=21'
    verdict 0 '' assertion --allow assertion
    verdict 0 '' '' -G WRONG=0
}

test_a_property_and_an_error_give_their_own_words() {
    design "$WHITE assert property (@(posedge clk) x < 199) else \$error(\"x is %0d\", x);"
    verdict 1 assertion ''
    has out 'top.sv:10: x is 199'
    # shellcheck disable=SC2016
    lacks out '$stop'
}

test_one_spike_a_frame_on_a_sync_is_a_glitch() {
    design 'assign hs = h, vs = v && !(WRONG && y == 3 && x == 5 && !clk), rgb = {3{on}};'
    verdict 1 glitch ''
    has out 'vsync pulses between two rising edges'
    verdict 0 '' '' -G WRONG=0
}

test_colour_half_a_clock_from_the_syncs_is_a_warning() {
    design 'reg late_h = 1, late_v = 1, lit = 0; assign hs = late_h, vs = late_v, rgb = {3{lit}};
        always @(negedge clk) lit <= on;
        if (WRONG) always @(posedge clk) {late_h, late_v} <= {h, v};
        else always @(negedge clk) {late_h, late_v} <= {h, v};'
    verdict 0 '' glitch
    has out 'the colour changes on the falling edge'
    verdict 1 glitch '' --strict
    verdict 0 '' '' --strict -G WRONG=0
}

test_a_register_that_nothing_sets_is_named() {
    design 'reg [2:0] spare, tint; initial if (!WRONG) tint = 0;
        always @(posedge clk) {spare, tint} <= {spare + 3'"'"'d1, tint};
        assign hs = h, vs = v, rgb = on ? ~tint | 1 : 0;'
    verdict 0 '' power-on
    has out 'the picture depends on the power-on value of tint,'
    verdict 1 power-on '' --strict
    verdict 1 power-on '' --seed 5
    verdict 0 '' '' --seed 5 -G WRONG=0
}

test_a_refusal_replaces_an_earlier_pass() {
    design "$WHITE"
    verdict 0 '' '' --junit r.xml
    exits 2 tvram check top.sv --report r.json --junit r.xml -G NOPE=1
    equal "$(jq -c '[.pass, (.error | contains("NOPE"))]' r.json)" '[false,true]'
    has r.xml '<error'
    exits 2 tvram check top.sv --report top.sv
    has top.sv endmodule
}

test_a_picture_is_not_saved_under_another_formats_name() {
    design "$WHITE"
    exits 2 tvram check top.sv --png a.gif
    [ ! -e a.gif ]
    exits 0 tvram check top.sv --png A.PNG
    equal "$(pixel A.PNG 0 0)" FFFFFF
}

run_tests "$@"
