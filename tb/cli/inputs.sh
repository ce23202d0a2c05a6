#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The UART, the keyboard and the gamepad of a scene, against tb/inputs/receivers.v.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# plays STATUS STEP...: the keyboard is in each scene, so that all share one build.
plays() {
    cp "$ROOT/tb/inputs/receivers.v" .
    printf '%s\n' "design receivers.v --clock-mhz 1 ${FLAGS:-}" "${KEYBOARD-keyboard ps2_clk ps2_data}" "${@:2}" >a.scene
    exits "$1" tvram run a.scene
    cat err >>out
}

# ends STATUS MESSAGE STEP...
ends() {
    plays "$1" "${@:3}"
    has out "$2"
}

# wave LEVELS: steps by which the design sends these levels, from the left.
wave() {
    local levels=${1// /}11111111111111111111111111111111
    printf 'set wave %d\nset send 1\nwait 2 clocks\nset send 0\n' "$((2#$(rev <<<"${levels:0:32}")))"
}
O='0 11110110 1' K='0 11010110 1'

test_uart_sends_each_format() {
    plays 0 'uart line 9600 "o\xA5"' 'expect pin heard 0x16F1A5' 'expect pin starts 2' \
        'uart line 9600 7E1 "ac"' 'expect pin heard[23:0] 0x1E1163' \
        'uart line 9600 7o1 "ac"' 'expect pin heard[23:0] 0x1611E3' \
        'set more_bits 2' 'uart line 9600 8E2 "\x01\x00"' 'expect pin heard[23:0] 0x701600' \
        'expect pin starts 8'
    plays 1 'uart line 4800 "o\xA5"' 'expect pin heard 0x16F1A5'
}

test_uart_hears_all_since_the_last_expectation() {
    plays 0 'expect uart txd 9600 ""' "$(wave "$O $K")" 'wait 3 frames' 'expect uart txd 9600 "ok"' \
        "$(wave "$K")" 'expect uart txd 9600 "k" within 2 ms' \
        "$(wave '0 1000011 1 1')" 'expect uart txd 9600 7E1 "a"' \
        "$(wave "$O")" 'wait 2 ms' reset "$(wave "$K")" 'expect uart txd 9600 "k"' \
        'set loop 1' 'uart line 250000 "\x00\xFF and so on"' 'expect uart txd 250000 "\x00\xFF and so on"'
}

test_uart_allows_for_a_clock_that_is_3_percent_off() {
    plays 0 'set bit_clocks 101' "$(wave "$O $K $O")" 'expect uart txd 9600 "oko"' 'wait 1 ms' \
        'set bit_clocks 107' "$(wave "$O $K $O")" 'expect uart txd 9600 "oko"'
}

test_uart_says_what_came_instead() {
    local expect='expect uart txd 9600 "ok"'
    ends 1 'txd sent "oo", not "ok"' "$(wave "$O $O")" "$expect"
    lacks out baud
    ends 1 'txd sent "kok", not "ok"' "$(wave "$K $O $K")" "$expect"
    ends 1 'txd sent "okk", not "ok"' "$(wave "$O $K $K")" 'wait 5 ms' "$expect"
    ends 1 'txd sent "o" in the time, not "ok"' "$(wave "$O $K")" "$expect within 1.5 ms"
    ends 1 'txd sent nothing in the time, not "ok"' "$expect"
    ends 1 'with 1 framing error' "$(wave "$O 0 11010110 0")" "$expect"
    ends 1 'with 1 parity error' "$(wave '0 1000011 0 1')" 'expect uart txd 9600 7E1 "a"'
    ends 1 'about 4800 baud, not 9600' 'set bit_clocks 208' "$(wave "$O $K")" "$expect"
    ends 1 'about 19200 baud, not 9600' 'set bit_clocks 52' "$(wave "$O $K")" "$expect"
}

test_keys_have_their_scan_codes() {
    plays 0 'key a' 'expect pin codes 0x1CF01C' 'key left down' 'expect pin codes[15:0] 0xE06B' \
        'key LEFT up' 'expect pin codes[23:0] 0xE0F06B' 'key f7 down' 'expect pin codes[7:0] 0x83' \
        'type "?"' 'expect pin codes 0xF04AF012' 'expect pin code_count 15' \
        'type "1\n"' 'expect pin codes 0x165AF05A' 'expect pin mistakes 0'
    plays 1 'key s' 'expect pin codes 0x1CF01C'
}

test_a_key_is_held_for_its_frames_and_then_repeats() {
    plays 0 'wait 10 lines' 'key a' 'expect pin key_frames 2' 'key up for 5 frames' 'expect pin key_frames 7' \
        'key z down' 'wait 490 ms' 'expect pin code_count 9' 'wait 110 ms' 'expect pin code_count 11' \
        'key z up' 'wait 200 ms' 'expect pin code_count 13'
}

test_the_keyboard_answers_the_design() {
    local order=$'set order 1\nwait 6 ms\nset order 0\nwait 1 ms'
    plays 0 'set command 0x1FF' "$order" 'expect pin acknowledged 1' 'expect pin codes 0xFAAA' \
        'set command 0x0F4' "$order" 'expect pin codes 0xFAAAFA' \
        'set command 0x1F4' "$order" 'expect pin codes 0xFAAAFAFE' \
        'set command 0x1EE' "$order" 'set command 0x0FE' "$order" 'expect pin codes[15:0] 0xEEEE' \
        'set command 0x0F2' "$order" 'expect pin codes[23:0] 0xFAAB83' 'expect pin mistakes 0'
    ends 1 'the design holds ps2_clk low' 'set inhibit 1' 'key a'
}

long_test_a_keyboard_on_plain_inputs() {
    KEYBOARD='keyboard ja[0] ja[1]' FLAGS='--tie plain=1' plays 0 'type "a"' 'expect pin codes 0x1CF01C' \
        'expect pin mistakes 0'
}

test_gamepad_buttons_have_their_places() {
    local steps=() bit=11 button
    for button in b y select start up down left right a x l r; do
        steps+=("gamepad $button down" "expect pin pads $((0xFFF000 | 1 << bit))" "gamepad $button up")
        bit=$((bit - 1))
    done
    plays 0 'wait 1 ms' 'expect pin pads 0xFFF000' "${steps[@]}"
    plays 0 'gamepad 2 up a down' 'gamepad 1 b+r down' 'expect pin pads 0x088801' 'gamepad 2 up' \
        'expect pin pads 0x008801'
    plays 1 'gamepad pins ui_in[5] ui_in[4] ui_in[6]' 'gamepad b down' 'expect pin pads 0xFFF800'
    plays 0 'gamepad pins ui_in[4] ui_in[5] ui_in[6]' 'gamepad b down' 'expect pin pads 0xFFF800'
}

test_a_gamepad_button_is_held_for_its_frames() {
    plays 0 'gamepad left' 'expect pin left_frames 2' 'gamepad left for 5 frames' \
        'expect pin left_frames 7' 'expect pin left_presses 2'
}

test_mistakes_are_refused() {
    ends 2 "found 'lefft'; did you mean 'left'?" 'key lefft'
    ends 2 "did you mean 'start'?" 'gamepad a strat'
    ends 2 'expected a controller from 1 to 2' 'gamepad 3 a'
    ends 2 "a.scene:3: uart: receivers has no port or signal 'lime'" 'uart lime 9600 "a"'
    ends 2 'expected down, up or for' 'key a b'
    ends 2 'no key of a US keyboard types the byte \xC3' 'type "é"'
    ends 2 'expected a format such as 8N1' 'uart line 9600 9N1 "a"'
    ends 2 'does not fit in 7 data bits' 'uart line 9600 7N1 "\x80"'
    ends 2 'too fast for a clock of 1 MHz' 'uart line 260000 "a"'
    ends 2 'the keyboard is already on ps2_clk and ps2_data' 'keyboard ja[0] ja[1]'
}

test_a_flag_pulls_a_pin_up() {
    KEYBOARD='' FLAGS='--pull-up ps2_clk --pull-up ps2_data --pull-up line' plays 0 'wait 1 ms' \
        'expect pin starts 0' 'expect pin ps2_clk 1' 'set ps2_clk 0' 'expect pin ps2_clk 0'
    FLAGS='--pull-up txd' ends 2 '--pull-up txd: txd is not an input'
}

long_test_an_inout_needs_its_pull_up() { KEYBOARD='' ends 2 'give the design --pull-up ps2_clk' 'set ps2_clk 0'; }
long_test_a_key_needs_a_keyboard() { KEYBOARD='' ends 2 'there is no keyboard yet' 'key a'; }

run_tests "$@"
