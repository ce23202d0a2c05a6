#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# tvram send, to pseudo-terminals that behave well and badly. The RTL's turn is in tb/unit/serial_*.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

BOARD=$BUILD/send_board
"${CC:-cc}" -std=c11 -D_GNU_SOURCE -o "$BOARD" "$ROOT/tb/cli/send_board.c" || exit 1

# send_to HABIT [OPTION...]: sends a short text to a board with that habit.
send_to() {
    printf 'a~\033[38;2;1;3;17m}\r\n' >'my text'
    "$BOARD" "$1" "$BUILD/tvram" send --text 'my text' --port port "${@:2}"
}

memory_at() { od -An -tx1 -j "$1" -N "$2" memory | tr -d ' '; }

test_text_arrives() {
    exits 0 send_to sound --timeout 60 --baud 3000000
    equal "$(cat out err)" 'sent my text to port: 19200 bytes written, 19200 read back and verified'
    equal "$(memory_at 0 4) $(memory_at 4801 3) $(memory_at 9602 1) $(memory_at 14402 1)" \
        '617e7d20 ff01ff 03 11'
}

test_the_port_is_free_afterwards() {
    echo 'text 0 0 "A"' >a.scene
    # shellcheck disable=SC2016 # for the inner shell
    exits 0 "$BOARD" sound sh -c '"$0" send a.scene --port port && "$0" send a.scene --port port' \
        "$BUILD/tvram"
    equal "$(grep -c verified out)" 2
}

test_a_packet_lost_whole_goes_again() {
    exits 0 send_to dropping
    has out ' repeated'
}

test_a_byte_that_is_wrong_once_is_rewritten() {
    exits 0 send_to upset --timeout 60
    has err 'warning: port: 1 of the bytes, first at 0x1234, read back right only when rewritten'
    equal "$(memory_at 4660 1)" 20
}

test_a_byte_that_stays_wrong() {
    exits 1 send_to stuck
    has out 'FAIL  my text  1 byte read back wrong from port'
    has out 'first at address 0x1234: expected 0x20, got 0x21'
}

test_a_wrong_read_step() {
    printf 'write 7 0x41\nread 7 0x42\n' >a.scene
    exits 1 "$BOARD" sound "$BUILD/tvram" send a.scene --port port
    has out 'FAIL  a.scene:2 '
    has out 'address 0x0007: expected 0x42, got 0x41'
}

test_another_grid() {
    exits 2 send_to sound --mode 800x600@60
    has err 'the board has 80x60 cells, but my text is laid out for 100x75'
    has err '--font and --mode'
    equal "$(memory_at 0 1)" 00
}

test_no_port() {
    exits 2 tvram send classic --port missing
    has err 'missing: no such port'
}

test_not_a_terminal() {
    echo precious >file
    exits 2 tvram send classic --port file
    has err 'file: not a serial port'
    equal "$(cat file)" precious
    exits 2 tvram send classic --port .
    has err '.: not a serial port'
}

test_no_permission() {
    local as_user=()
    [ "$(id -u)" != 0 ] || as_user=(setpriv --bounding-set=-dac_override --inh-caps=-dac_override)
    touch port && chmod 0 port
    exits 2 "${as_user[@]}" "$BUILD/tvram" send classic --port port
    has err 'port: permission denied: join the dialout group'
}

test_busy() {
    for habit in locked exclusive; do
        exits 2 send_to $habit
        has err 'port: the port is busy'
    done
}

test_silent() {
    exits 2 send_to silent --timeout 0.1
    has err 'port: no answer for 0.1 s'
}

test_silent_midway() {
    exits 2 send_to stopping
    has err 'port: the board has stopped answering for 2 s'
}

test_unplugged_midway() {
    exits 2 send_to unplugged
    has err 'port: the port has gone away'
}

test_nonsense() {
    for habit in chattering echoing; do
        exits 2 send_to $habit --timeout 1
        has err 'port: the answer makes no sense at 115200 baud'
    done
}

test_every_packet_damaged() {
    exits 2 send_to garbling
    has err 'port: 10 packets in a row were damaged'
}

test_a_bad_scene_sends_nothing() {
    printf 'text 0 0 "A"\nshow\nnonsense\n' >a.scene
    exits 2 "$BOARD" sound "$BUILD/tvram" send a.scene --port port
    has err 'a.scene:3:'
    equal "$(memory_at 0 1)" 00
}

test_bad_usage() {
    exits 2 tvram send classic
    has err '--port'
    exits 2 tvram send --port port
    has err 'give one scene, or --text FILE'
    exits 2 send_to sound --baud 12345
    has err '12345 is not a standard baud rate'
    exits 2 send_to sound --baud 2500000
    has err 'cannot make 2500000 baud'
    exits 2 tvram send --check-baud 2500000
    exits 0 tvram send --check-baud 250000
    for seconds in 0 nan 2s; do
        exits 2 send_to sound --timeout $seconds
        has err '--timeout takes seconds'
    done
}

run_tests "$@"
