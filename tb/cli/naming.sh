#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# What tvram check makes of a doubtful enable, of small departures from a mode, and of a slow clock.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
MODE='1.92 64 68 76 80 32 36 38 44 -hsync -vsync'

# One design, built once for each name of its enable. It powers on in vertical blanking.
DESIGNS=$(mktemp -d)
trap 'rm -rf "$DESIGNS"' EXIT
for port in blank_n video_on; do
    cat >"$DESIGNS/$port.v" <<END
module tiny (input clk, input [3:0] pin, input [2:0] sync, ink, output hsync, vsync, $port, output [2:0] rgb);
    reg [6:0] x = 0, y = 32;
    reg [7:0] frame = 0;
    wire line_ends = x == (sync == 1 ? 80 : sync == 4 && y == 7 ? 80 : 79);
    always @(posedge clk) begin
        x <= line_ends ? 0 : x + 1;
        if (line_ends) y <= y == 43 ? 0 : y + 1;
        if (line_ends && y == 43) frame <= frame + 1;
    end
    wire on = x < 64 && y < 32;
    assign hsync = !(x >= 68 && x < 76) || sync == 2 && y >= 32 || sync == 5 && y == 9;
    assign vsync = (y >= 36 && y < 38) == (sync == 3);
    assign $port = pin == 0 ? on : pin == 1 ? x >= 1 && x < 65 && y < 32 : pin == 2 ? 1 : pin == 3 ? 0
        : pin == 4 ? hsync && vsync : pin == 5 ? x[0] : pin == 6 ? x < 64
        : pin == 7 ? on && !(y == 1 && x == 20) : x < 63 && y < 32 || x == 79 && (y < 31 || y == 43);
    wire [7:0] scroll = y < 20 ? frame : frame + 1;
    assign rgb = ink == 0 ? {3{on}} : ink == 1 ? 0 : ink == 2 ? {3{x < 66 && y < 32}}
        : ink == 3 ? {3{x < 64 && y < 35}} : ink == 4 ? {3{x < 64 && (y < 32 || y > 41)}}
        : ink == 5 ? {3{on && x > 8}} : !on ? 0 : ink == 6 ? frame[2:0] : scroll[2:0];
endmodule
END
done

check() { tvram check "$DESIGNS/${PORT:-blank_n}.v" --mode "$MODE" --report r.json "$@"; }
field() { jq -c "$1" r.json; }

test_a_black_picture_does_not_excuse_a_misplaced_enable() {
    for PORT in blank_n video_on; do
        exits 0 check --tie ink=1
        lacks out 'not taken'
        for pin in 1 6 7 8; do
            exits 1 check --tie ink=1 --tie pin=$pin
            lacks out 'not taken'
        done
    done
}

test_a_port_is_set_aside_for_a_reason() {
    for case in '2 is tied off' '4 follows the syncs' '5 pulses many times' '6 marks every line'; do
        exits 0 check --tie pin="${case%% *}"
        has out "blank_n is not taken as the enable: it does not frame the picture, but ${case#* }"
    done
    exits 1 check --tie pin=3
    has out 'the enable never rises'
}

test_hsync_that_rests_is_named() {
    for enable in blank_n none; do
        exits 1 check --tie sync=2 --de $enable
        equal "$(field '[.faults[] | .kind, .likely_shown]')" '["h-timing",false]'
        has out 'hsync stops in vertical blanking, for 12 lines'
        exits 1 check --tie sync=5 --de $enable
        lacks out 'vertical blanking'
    done
}

test_assumed_figures_are_named() {
    exits 0 check --tie ink=1
    equal "$(field .assumed)" '[]'
    exits 0 check --de none
    equal "$(field .assumed)" '[]'
    lacks out assumed
    exits 0 check --de none --tie ink=5
    equal "$(field .assumed)" '["h.active","h.front_porch","h.back_porch"]'
    equal "$(grep -c 'assumed, not measured' out)" 1
    exits 1 check --de none --tie ink=1 --tie sync=1
    equal "$(field '.assumed | length')" 6
    equal "$(field '.faults[0].message | test("porch")')" false
}

# advised FLAGS ARGUMENT...: it fails, is told to add FLAGS, and then passes.
advised() {
    exits 1 check "${@:2}"
    has out "to accept this design as it is, add: $1"
    equal "$(field '[.faults[].likely_shown] | all')" true
    # shellcheck disable=SC2086 # several flags
    exits 0 check "${@:2}" $1
    equal "$(field '.warnings != []')" true
}

test_the_advised_flags_give_a_pass() {
    advised '--slack 1' --tie sync=1
    advised '--slack 1' --tie pin=1
    local PORT=video_on # a blank_n goes to a DAC, which hides stray colour
    advised '--slack 2 --allow polarity' --tie sync=3 --tie ink=2
    for enable in video_on none; do
        for case in 2:2 3:3 4:2; do
            advised "--slack ${case#*:}" --tie ink=${case%:*} --de $enable
            exits 1 check --tie ink=${case%:*} --de $enable --slack $((${case#*:} - 1))
        done
    done
}

test_slack_accepts_nothing_irregular() {
    for twist in sync=2 sync=4 sync=5 pin=7; do
        exits 1 check --tie $twist --slack 4096 --de-blanks
        has out 'a monitor is unlikely'
        lacks out 'to accept this design'
    done
    exits 0 check --tie sync=4 --allow h-timing,v-timing
}

test_no_pass_is_promised_for_a_wrong_picture() {
    exits 0 check --png right.png
    exits 1 check --tie sync=3 --tie ink=5 --expect right.png
    has out 'the rest will still fail'
}

test_a_buffer_that_changes_in_mid_frame_tears() {
    exits 0 check --tie ink=6 --frames 3 --png right.png
    exits 1 check --tie ink=7 --frames 3 --expect right.png
    has out 'tearing at line 20'
}

test_a_golden_model_names_tearing() {
    cat >model.c <<'END'
#include <stdio.h>
#include <tvram.h>

static uint32_t next_colour(void *context, int x, int y) {
    unsigned *frame = context;
    *frame += !x && !y;
    return (*frame & 4 ? 0xFF0000 : 0) | (*frame & 2 ? 0xFF00 : 0) | (*frame & 1 ? 0xFF : 0);
}

int main(int argc, char **argv) {
    tvram_error error;
    tvram_sim *sim = tvram_open(argv[1], (const char *[]){"--tie", argv[argc - 1], NULL}, &error);
    if (!sim || !tvram_run_frames(sim, 4))
        return 2;
    const uint32_t top = tvram_pixel(sim, 0, 0);
    unsigned frame = (top >> 16 & 4) | (top >> 8 & 2) | (top & 1);
    tvram_check_against(sim, next_colour, &frame);
    tvram_run_frames(sim, 2);
    puts(tvram_verdict(sim));
    return !tvram_passed(sim);
}
END
    cc -Werror model.c -I"$ROOT/sim/api" -L"$BUILD" -Wl,-rpath,"$BUILD" -ltvram -o model
    exits 0 ./model "$DESIGNS/blank_n.v" ink=6
    exits 1 ./model "$DESIGNS/blank_n.v" ink=7
    has out 'tearing at line 20'
}

test_a_slow_clock_draws_wide_pixels() {
    cat >slow.v <<'END'
module slow (input clk, input [1:0] more, output hsync, vsync, output [2:0] rgb);
    reg [9:0] x = 0, y = 600;
    always @(posedge clk) begin
        x <= x == 263 + more ? 0 : x + 1;
        if (x == 263 + more) y <= y == 627 ? 0 : y + 1;
    end
    assign hsync = x >= 210 && x < 242, vsync = y >= 601 && y < 605;
    assign rgb = x < 200 && y < 600 ? (x[0] ? 4 : 1) : 0;
endmodule
END
    for mode in '' 800x600@60; do
        exits 0 tvram check slow.v ${mode:+--mode $mode} --report r.json --png a.png
        equal "$(field '[.mode, .pixels_per_clock, .timing.h]')" '["800x600@60",4,[800,40,128,88]]'
        has out 'if the clock is 10 MHz'
        equal "$(pixel a.png 3 0) $(pixel a.png 4 0) $(pixel a.png 799 599)" '0000FF FF0000 FF0000'
    done
    exits 1 tvram check slow.v --mode 800x600@60 --tie more=1 --slack 3
    has out 'total 265 clocks, expected 264 clocks'
    has out 'add: --slack 4'
    exits 1 tvram check slow.v --mode 640x480@60
    has out 'looks like 800x600@60 at 4 pixels a clock'
    exits 0 tvram check slow.v --mode '10 200 210 242 264 600 601 605 628 +hsync +vsync' --report r.json
    equal "$(field .pixels_per_clock)" 1
}

run_tests "$@"
