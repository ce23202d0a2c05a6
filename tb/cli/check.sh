#!/bin/bash
# SPDX-License-Identifier: MIT
# tvram check as a command: its verdicts, outputs and refusals, on one tiny design.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
MODE='1.92 64 68 76 80 32 34 36 40 -hsync -vsync'

# Each test reads this one file, so that it is built once. An input chooses what goes wrong.
DESIGNS=$(mktemp -d)
trap 'rm -rf "$DESIGNS"' EXIT
TINY="$DESIGNS/it's tiny.v"
echo '`define SALT 5' >"$DESIGNS/salt.vh"
cat >"$TINY" <<'END'
`include "salt.vh"
module tiny (input clk, rst, button, input [3:0] twist, output reg hsync, vsync, de, output reg [11:0] rgb);
    localparam LATE = 1, MIRRORED = 2, SWAPPED = 3, STUCK = 4, SPECK = 5, MOVING = 6, FLICKER = 7,
               LATE_SYNC = 8, DEAD = 9, FINISH = 10, HANG = 11, LATE_ENABLE = 12, BLACK = 13,
               CROSSED = 14, INTERLACED = 15;
    reg [6:0] x, y;
    reg [7:0] frame;
    reg [31:0] spin;
    wire [6:0] u = twist == LATE ? x - 1 : twist == MIRRORED ? x ^ 7 : twist == MOVING ? x + frame : x;
    wire [11:0] mix = u * u * 37 + y * y * 91 + u * y * 13 + `SALT;
    wire speck = x == 5 && y == 7 && (twist == SPECK || twist == FLICKER && frame == 4);
    wire [11:0] ink = twist == SWAPPED ? {mix[3:0], mix[7:4], mix[11:8]}
                    : twist == STUCK ? mix & ~12'h040 : speck ? ~mix : mix;
    always @(posedge clk) begin
        x <= x == 79 ? 0 : x + 1;
        if (x == 79) y <= y == 39 ? 0 : y + 1;
        if (x == 79 && y == 39) frame <= frame + 1;
        if (rst) {x, y, frame} <= 0;
        hsync <= twist == LATE_SYNC ? !(x >= 69 && x < 77) : !(x >= 68 && x < 76);
        vsync <= twist == DEAD || !(y >= 34 && y < 36);
        de <= (twist == LATE_ENABLE ? x >= 1 && x < 65 : x < 64) && y < 32;
        rgb <= x < 64 && y < 32 && twist != BLACK ? ink : 0;
        if (twist == CROSSED) {vsync, hsync} <= ~{x >= 68 && x < 76, y >= 34 && y < 36};
        if (twist == INTERLACED && frame[0]) vsync <= !({y, x} >= {7'd34, 7'd40} && {y, x} < {7'd36, 7'd40});
        if (!rst && frame == 1 && x == 9 && y == 3 && twist == FINISH) $finish;
        if (!rst && frame == 20 && twist == HANG)
            for (spin = 0; spin != 1; spin = spin + 2) if (spin == 3) $display("never");
    end
endmodule
END

check() { tvram check "$TINY" --out pictures "$@"; }
field() { jq -c "$1" report.json; }

# twisted TWIST KINDS [ARGUMENT...]: against right.png, it has just these faults.
twisted() {
    [ -f right.png ] || exits 0 check --png right.png
    exits 1 check --tie twist="$1" --expect right.png --report report.json "${@:3}"
    equal "$(jq -r '[.faults[].kind] | join(" ")' report.json)" "$2"
}

test_a_right_design_passes_and_is_reported() {
    exits 0 check --report report.json --junit junit.xml --frames 5 --seed 7
    has out "PASS  tiny"
    has out "the picture is in pictures/tiny.png"
    equal "$(tail -1 out)" "1 passed, 0 failed"
    equal "$(field '[.pass, .mode, .clocks_per_pixel, .frames >= 5, .seed]')" '[true,null,1,true,7]'
    equal "$(field '[.timing.h, .timing.v]')" '[[64,4,8,4],[32,2,2,4]]'
    has junit.xml 'tests="1" failures="0"'
    equal "$(identify -format %wx%h pictures/tiny.png)" 64x32
    equal "$(pixel pictures/tiny.png 1 0)" 0022AA # 37 + 5
}

test_our_own_core_passes() {
    exits 0 tvram check "$ROOT"/rtl/*.v --out pictures --report report.json
    equal "$(field '[.name, .mode, .timing.h]')" '["text_vram_top","640x480@60",[640,16,96,48]]'
}

test_a_demanded_mode_is_held() {
    exits 0 check
    has out 'to hold it to a mode, give --mode'
    exits 0 check --mode "$MODE"
    exits 1 check --mode "$MODE" --tie twist=8 --report report.json --junit junit.xml
    equal "$(field '[.pass, .timing.h, [.faults[].kind]]')" '[false,[64,5,8,3],["h-timing"]]'
    has junit.xml '<failure type="h-timing"'
    equal "$(tail -1 out)" "0 passed, 1 failed"
}

test_each_wrong_picture_is_named() {
    twisted 1 shifted
    has out "(dx=1, dy=0)"
    twisted 2 mirrored
    has out "each tile of 8 pixels is flipped left to right"
    twisted 3 colour
    has out "red shows blue; blue shows red"
    twisted 4 colour
    has out "bit 2 of green is stuck at 0"
    twisted 5 pixels
    has out "x=5 y=7: expected #$(pixel right.png 5 7), got #$(pixel pictures/tiny.png 5 7); 1 pixel differs"
    has out "see pictures/tiny.diff.png"
    equal "$(pixel pictures/tiny.diff.png 5 7)" FF00FF
    cmp right.png pictures/tiny.expected.png

    exits 0 check --expect right.png
    equal "$(ls pictures)" tiny.png
}

test_a_shift_that_follows_from_a_porch_is_not_listed() {
    twisted 1 shifted --mode "$MODE"
    exits 1 check --tie twist=12 --expect right.png --mode "$MODE"
    has out h-timing
    lacks out shifted
}

test_a_moving_picture_is_gated_by_its_frame() {
    exits 0 check --tie twist=6 --frames 6 --png sixth.png
    exits 0 check --tie twist=6 --frames 6 --expect sixth.png
    exits 1 check --tie twist=6 --frames 9 --expect sixth.png
}

test_a_still_picture_must_stay() {
    twisted 7 pixels --frames 9 --still
    has out "x=5 y=7"
    exits 0 check --tie twist=7 --expect right.png --frames 9
    has err "the picture came and went"
}

test_a_picture_is_read_however_it_was_saved() {
    exits 0 check --png right.png
    convert right.png -interlace PNG -set gamma 1 PNG64:deep.png
    convert right.png -depth 8 -fx 'floor(u * 15.5) * 16 / 255' padded.png
    equal "$(pixel padded.png 1 0)" 0020A0
    exits 0 check --expect deep.png
    exits 0 check --expect padded.png
}

test_a_picture_of_another_size_is_explained() {
    convert -size 128x64 xc:black right.png
    twisted 0 pixels
    has out "the picture is 64x32, but right.png is 128x64"
    exits 2 check --expect right.png --mode "$MODE"
    has err "right.png: the picture is 128x64, but --mode shows 64x32"
}

test_with_no_frame_the_png_is_left_alone() {
    mkdir pictures
    echo old | tee kept.png >pictures/tiny.png
    exits 1 check --tie twist=10 --png kept.png --report report.json
    equal "$(field '[.faults[].kind]')" '["halted"]'
    has out "\$finish"
    has out "hsync: a pulse of 8 clocks every 80, negative"
    lacks out "no pulses"
    has out "no picture for kept.png"
    equal "$(cat kept.png)" old
    equal "$(ls pictures)" ""
}

test_a_design_that_never_syncs_stops() {
    exits 1 check --tie twist=9 --report report.json
    equal "$(field '[.faults[].kind]')" '["no-sync"]'
}

test_swapped_syncs_are_both_measured() {
    exits 1 check --tie twist=14
    has out "are hsync and vsync swapped?"
    has out "hsync: a pulse of 160 clocks every 3200"
    has out "vsync: a pulse of 8 clocks every 80"
}

test_interlace_is_one_fault() {
    exits 1 check --tie twist=15 --report report.json
    equal "$(field '[.faults[].kind]')" '["v-timing"]'
    has out interlace
}

test_a_black_picture_gets_a_warning() {
    exits 0 check --tie twist=13
    has err "all black; if it needs an input that was tied low (button), set that with --tie"
    exits 0 check
    lacks err black
}

test_a_picture_is_expected_with_no_enable() {
    exits 0 check --png right.png
    exits 0 check --de none --mode "$MODE" --expect right.png
    has out "no enable"
    twisted 2 mirrored --de none --mode "$MODE"
    twisted 3 colour --de none
}

long_test_a_hang_is_a_fault() {
    exits 1 check --tie twist=11 --frames 30 --report report.json --wave hang.fst
    equal "$(field '[.faults[].kind]')" '["halted"]'
    has out "no waveform"
}

# at_marker FST SIGNAL: its value in binary where the save file has its marker.
at_marker() {
    fst2vcd "$1" | awk -v name="$2" -v marker="$(awk '/^\*/ { print $2 }' "${1%.fst}.gtkw")" '
        $1 == "$var" && $5 == name { code = $4 }
        /^#/ { now = substr($1, 2) + 0 }
        /^b/ && $2 == code && now <= marker { value = substr($1, 2) }
        END { print value }'
}

test_the_advice_records_a_waveform_of_the_fault() {
    twisted 5 pixels --clock-mhz 2.5
    exits 1 bash -c "$(sed -n 's/.*, or: //p' out)"
    has out "gtkwave pictures/tiny.fst pictures/tiny.gtkw"
    # The counters are a clock ahead of the pins.
    equal "$((2#$(at_marker pictures/tiny.fst x))) $((2#$(at_marker pictures/tiny.fst y)))" "6 7"
    for port in clk rst hsync vsync de rgb; do
        has pictures/tiny.gtkw "TOP\\.tiny\\.$port\\("
    done

    exits 0 check --wave right.fst
    equal "$((2#$(at_marker right.fst x))) $((2#$(at_marker right.fst y)))" "1 0"
    exits 1 check --tie twist=10 --wave finish.fst
    equal "$((2#$(at_marker finish.fst y)))" 3
}

test_a_display_may_blank_by_the_enable() {
    exits 1 check --tie twist=12
    has out 'give --de-blanks'
    exits 0 check --tie twist=12 --de-blanks
}

# refuses TEXT ARGUMENT...
refuses() {
    exits 2 check "${@:2}"
    has err "$1"
}

test_bad_usage_is_refused_before_any_build() {
    export TVRAM_CACHE=$PWD/cache
    exits 2 tvram check
    has err "give the design's Verilog files"
    for mhz in 0 -25 25MHz nan 1e3 . 1.2.3 20000; do
        refuses "--clock-mhz takes a number" --clock-mhz "$mhz"
    done
    refuses "--mode" --mode 641x480@60
    refuses "--still needs a picture" --still
    refuses "absent.png: cannot read" --expect absent.png
    refuses "salt.vh: not a PNG" --expect "$DESIGNS/salt.vh"
    convert -size 64x32 plasma: whole.png
    head -c 200 whole.png >cut.png
    refuses "cut.png: the PNG is damaged (it is cut short)" --expect cut.png
    refuses "would replace the input" --expect whole.png --png whole.png
    refuses "would replace the input" --report "$TINY"
    refuses "two outputs" --report same --junit same
    [ ! -e cache ] || fail "something was built"
}

test_no_output_replaces_an_input() {
    refuses "would replace the input" --report "$DESIGNS/salt.vh"
    exits 0 check
    cp pictures/tiny.png right.png
    refuses "this run's own pictures would replace it" --tie twist=5 --expect pictures/tiny.png
    cmp right.png pictures/tiny.png
}

test_a_compile_error_goes_into_the_report() {
    echo 'module broken (input clk); wire; endmodule' >broken.v
    echo old >report.json
    exits 2 tvram check broken.v --report report.json
    has err "broken.v:1"
    equal "$(field '[.pass, (.error | contains("broken.v:1"))]')" '[false,true]'
}

test_the_window_closes_with_the_verdict() {
    export SDL_VIDEODRIVER=dummy
    exits 0 check --live --frames 4 --png shown.png --report report.json
    equal "$(field '[.pass, .frames >= 4]')" '[true,true]'
    twisted 3 colour --live --frames 4 --wave live.fst
    cmp shown.png right.png
    ls live.fst pictures/tiny.diff.png
    twisted 10 halted --live --frames 4
}

run_tests "$@"
