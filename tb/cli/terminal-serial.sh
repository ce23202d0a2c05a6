#!/bin/bash
# SPDX-License-Identifier: MIT
# The terminal behind its serial line: under Icarus, and on the simulated board.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# bench RTL [PLUSARG]
bench() {
    iverilog -Wno-timescale -y "$1" -y "$1/common" -y "$1/console" -y "$1/terminal" -y "$1/uart" \
        "$ROOT/tb/icarus/tb_serial_terminal.v"
    vvp -n a.out "${@:2}"
}

# plays STATUS STRINGS [OPTION...]: sends the board what a scene's `send STRINGS` does.
plays() {
    printf 'core terminal\nsend %s\n' "$2" >board.scene
    exits "$1" "$BUILD/tvram-board" board.scene --baud 2000000 "${@:3}"
}

test_no_x_leaves_the_terminal() {
    exits 0 bench "$ROOT/rtl"
    equal "$(cat out)" PASS
}

long_test_no_x_leaves_it_in_the_next_frame() {
    exits 0 bench "$ROOT/rtl" +frame
    equal "$(cat out)" PASS
}

test_a_missing_reset_shows_as_an_x() {
    edited_core uart/byte_fifo.v 's/\{written, read, out_valid\} <= 0/{written, read} <= 0/'
    exits 1 bench edited/home/rtl
    has out "X or Z"
}

test_the_board_shows_and_answers_what_the_reference_does() {
    plays 0 '"scrolled\r\n" * 40 "\e[H\e[41m \e[48;5;21m \e[0;1;32m café ─┐\e[6n\e[c\e[5;9H"' --png board.png
    has out '640x480@60, 1 frame'
    equal "$(pixel board.png 3 7) $(pixel board.png 11 7) $(pixel board.png 66 79)" 'AA0000 0000AA AAAAAA'
}

test_a_wrong_reply_fails_the_board() {
    plays 1 '"ab\e[6n"' --lose 2
    has out 'the replies on uart_tx differ'
}

long_test_a_wrong_picture_fails_the_board() {
    plays 1 '"ab\r"' --lose 1
    has out "the picture differs"
}

long_test_the_board_takes_115200_baud_and_a_font() {
    sed -E 's/^\.([.#]{7})$/#\1/' "$ROOT/fonts/8x16.txt" >barred.txt
    plays 0 '"\e[1;29r" "line\r\n" * 40' --baud 115200 --sender-baud 117504 --font barred.txt
}

test_each_error_lights_its_own_led() {
    plays 1 '"\x00\x00"' --sender-baud 1000000
    has out 'LED 2 is lit: a framing error'
    plays 1 '"\e[1;29r" "\n" * 2400'
    has out 'LED 3 is lit: an overrun'
    plays 1 '"\e[30;80H" "\e[6n" * 600'
    has out 'LED 4 is lit: a lost reply'
}

test_options_that_do_not_apply_are_refused() {
    plays 2 '"a"' -- true
    has err "takes no command"
    plays 2 '"a"' --mode 800x600
    has err "only the mode 640x480@60"
    exits 2 "$BUILD/tvram-board" --text board.scene --sender-baud 9600
    has err "needs a terminal's scene"
}

run_tests "$@"
