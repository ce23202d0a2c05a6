#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The projects in examples/ pass their scenes, and their broken twins do not.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

test_counter_passes_its_scenes() {
    exits 0 tvram run "$ROOT"/examples/counter/tests/*.scene --out .
    has out '2 passed'
}

test_counter_fails_them_with_no_debouncer_and_another_baud_rate() {
    cp -r "$ROOT/examples/counter" .
    sed -i 's/DEBOUNCE_MS = 5/DEBOUNCE_MS = 0/; s/BAUD = 115200/BAUD = 57600/' counter/rtl/counter.v
    exits 1 tvram run counter/tests/*.scene --out .
    has out 'COUNT 04'
    has out 'about 57600 baud, not 115200'
    has out '0 passed, 2 failed'
}

test_counter_has_our_font() {
    tvram font "$ROOT/fonts/8x8.txt" --format memh | cmp - "$ROOT/examples/counter/rtl/font.hex"
}

test_game_passes_its_scenes() {
    exits 0 tvram run "$ROOT"/examples/game/tests/*.scene --out .
    has out '2 passed'
    cmp "$ROOT"/examples/{game,counter}/rtl/font.hex
}

test_game_fails_them_with_left_and_right_swapped() {
    cp -r "$ROOT/examples/game" .
    sed -i 's/{btn_left, btn_right,/{btn_right, btn_left,/' game/rtl/catch_game.v
    exits 1 tvram run game/tests/*.scene --out .
    has out 'SCORE 01'
    has out 'paddle_x'
    has out '0 passed, 2 failed'
}

run_tests "$@"
