#!/bin/bash
# SPDX-License-Identifier: MIT
# Random streams pass on our terminal, and find, shrink and save bugs planted in it.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# caught MODULE SED-SCRIPT MOST-BYTES: the first seed to fail shrinks to a scene that sends no more
# than that, fails on the edited RTL and passes on ours.
caught() {
    local ours=$BUILD/tvram seed sent
    edited_core "terminal/terminal_$1.v" "$2"
    for seed in $(seq 100); do
        tvram random --core terminal --seed "$seed" --seeds 1 --out found >out || break
    done
    has out "make sim SCENE=found/seed-$seed.scene"
    sent=$(sed -nE 's/^send "(.*)"$/\1/p' "found/seed-$seed.scene" | tr -d '\n')
    echo "seed $seed: $sent"
    [ "$(printf %s "$sent" | sed -E 's/\\(x..|.)/./g' | wc -c)" -le "$3" ] || fail "not shrunk"
    exits 1 tvram run "found/seed-$seed.scene" --out .
    exits 0 "$ours" run "found/seed-$seed.scene" --out .
}

test_our_terminal_passes() {
    exits 0 make -C "$ROOT" BUILD="$MAKE_BUILD" -o "$MAKE_BUILD/tvram" random CORE=terminal SEEDS=200
    has out "bytes of replies"
    has out "200 passed, 0 failed"
}

long_test_a_thousand_streams_pass() {
    exits 0 tvram random --core terminal --seeds 1000
    has out "1000 passed, 0 failed"
}

test_a_tab_that_falls_short_is_found_shrunk_and_saved() {
    caught tabs "s/8'h01/8'h11/" 8
}

long_test_an_insertion_outside_the_region() {
    caught editor 's/row >= top && row <= bottom/row >= top/' 40
}

long_test_a_wrap_that_a_move_does_not_cancel() {
    caught cursor '/action\[15:8\] == "\["/d' 96 # it may take a line of text to reach the last column
}

long_test_a_shift_that_loses_the_last_cell() {
    caught blitter 's/s0_count <= s0_further/s0_count < s0_further/' 24
}

long_test_a_parameter_that_wraps_round() {
    caught parser "s/too_much \? 8'd255 : //" 16
}

long_test_a_string_that_is_printed() {
    caught parser 's/letter == "\^" \|\| //' 8
}

long_test_an_overlong_character_that_is_taken() {
    caught utf8 's/broken \|\| overlong/broken/' 8
}

long_test_an_underline_colour_that_is_taken_for_attributes() {
    caught pen 's/38, 48, 58:/38, 48:/' 24
}

test_bad_usage_is_refused() {
    exits 2 tvram random --core nothing
    has err nothing
    exits 2 tvram random --core bitmap
    has err "text-vram and terminal, not bitmap"
    exits 2 tvram random --core terminal --mode 800x600@60
    has err "core terminal has only the mode"
    exits 2 tvram random --core terminal --rtl "$ROOT/rtl"
    has err "not core terminal"
}

run_tests "$@"
