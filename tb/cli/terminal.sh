#!/bin/bash
# SPDX-License-Identifier: MIT
# tvram run on the terminal core: its steps, text files, and what it refuses.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# plays STATUS LINE...: the first line given is the scene's second.
plays() {
    printf '%s\n' 'core terminal' "${@:2}" >t.scene
    exits "$1" tvram run t.scene --out . --report report.json
}

test_false_expectations_fail() {
    plays 1 'send "\e[31;44mab"' 'expect text 0 0 "ac"'
    has out "line 3 of the scene expects"
    has out "at column 1, row 0: expected 'c', got 'b'"
    plays 1 'send "\e[31;44mab"' 'expect text 0 0 "ab" AA0000'
    has out "expected 'a' in #AA0000 on #000000, got 'a' in #AA0000 on #0000AA"
    plays 1 'send "a\e[80Gb"' 'expect row 0 "a"'
    has out "at column 79, row 0"
    plays 1 'send "ab"' 'expect cursor 2 1'
    has out "the cursor shows at column 2, row 0"
    plays 1 'expect cursor hidden'
    plays 1 'send "\e[?25l"' 'expect cursor 0 0'
    has out "the cursor is hidden"
    plays 1 'send "\e[5n"' 'expect reply "\e[0n"' 'expect reply "\e[0n"'
    has out 'expected "\e[0n", got ""'
    equal "$(jq -r '.faults[].kind' report.json)" read-back
}

# libvterm by itself does not know CSI s and u.
test_a_verbatim_reference_gets_the_bytes_as_they_are() {
    plays 0 'send "\e[5;5H\e[s\e[H\e[ux"'
    plays 1 'reference verbatim' 'send "\e[5;5H\e[s\e[H\e[ux"'
    has out "2 cells differ from the reference's"
    has out "after the bytes of line 3"
}

test_a_file_is_sent_raw_or_as_text() {
    printf 'a\nb\0\351' >"raw bytes"
    plays 0 'send file "raw bytes"' 'send "." * 2 "" * 9 "!" * 0' 'expect row 1 " b■.."'

    printf '\033[32mcafé\n\tnext' >plain.txt
    plays 0 'file plain.txt' 'expect text 0 0 "café" 00AA00' 'expect row 1 "        next"'
    sed 's/$/\r/; $s/\r//' plain.txt | iconv -t UTF-16 -f UTF-8 >saved.txt
    exits 0 tvram run --core terminal --text saved.txt --out . --png saved.png
    cmp t.png saved.png
}

test_a_burst_may_outlast_the_blank() {
    plays 0 'clock 1:1' 'send "\e[2;30r\e[30H" "line\r\n" * 40' 'expect row 28 "line"'
    has out " 2 frames"
}

test_a_sweep_sends_its_items_for_each_value() {
    plays 0 'send for 65..66 0x43 byte "=" number " " * 2' 'send for 0xE9 0x2500 character' \
        'expect row 0 "A=65  B=66  C=67  é─"' \
        'send "\r\n"' 'send for near 0 "," number' 'expect text 0 1 ",0,1,2,4,8,16,"' \
        'expect row 2 "144,524288,1048576"'
}

test_random_bytes_follow_the_seed() {
    local step
    for step in 'send random screen' 'send random 30 wild' 'send for 1..9 random'; do
        plays 0 'seed 5' "$step"
        mv t.png first.png
        plays 0 'seed 5' "$step"
        cmp t.png first.png
        plays 0 'seed 6' "$step"
        ! cmp -s t.png first.png || fail "$step: the seed made no difference"
    done
}

refuses() {
    plays 2 "$1"
    has err "$2"
}

test_mistakes_are_refused() {
    refuses 'text 0 0 "a"' "t.scene:2: text: core terminal takes only a stream of bytes: use 'send'"
    refuses 'write32 0 0' "use 'send'"
    refuses 'send hello' "expected text in double quotes, found 'hello'"
    refuses 'send "\q"' "found '\\q'"
    refuses 'send "a' "the closing quote is missing"
    refuses 'send "ab" * 16777216' "limit of 16 MiB"
    refuses 'send under "a"' "expected 'beam'"
    refuses 'send random' "expected 'screen' or a count"
    refuses 'send for 1..3' "number, character, byte or random"
    refuses 'send for 3..1 number' "a last value"
    refuses 'send for 256 byte' "256 is too large for a byte"
    refuses 'send for near 0..9999 number' "limit of 100000 values"
    refuses 'send for 0..99999 number "a" * 200' "limit of 16 MiB"
    refuses 'send file absent' "absent: cannot"
    refuses 'expect text 79 0 "ab"' "past the screen's right edge"
    refuses 'expect cursor 80 0' "from 0 to 79"
    refuses 'expect words' "expected 'text', 'row', 'cursor', 'reply'"
    refuses 'reset bus during "a"' "expected 'after'"
    refuses 'mode 800x600@60' "core terminal has only the mode 640x480@60"
    refuses 'param ROWS 25' "always has 80x30 cells"
    refuses 'bus axi' "core terminal has no adapter for bus axi"
}

test_other_cores_and_commands_refuse() {
    echo 'send "a"' >t.scene
    exits 2 tvram run t.scene
    has err "core text-vram takes no stream of bytes"
    echo 'reference verbatim' >t.scene
    exits 2 tvram run t.scene
    has err "t.scene:1: reference: core text-vram is not checked against libvterm"
    exits 2 tvram send terminal-welcome --port absent
    has err "written to its serial port"
    exits 2 tvram contents "$ROOT/tb/scenes/terminal/terminal-welcome.scene" -o screen
    has err "only text-vram can be used here"
    exits 2 tvram firmware --core terminal
    has err "core terminal has no Wishbone port"
}

long_test_another_font_and_rgb565() {
    plays 0 "font \"$ROOT/fonts/8x8.txt\"" 'param RGB_BITS 16' 'send "\e[31mA"' \
        'expect text 0 0 "A" AD0000' 'send "é"' 'expect row 0 "Aé"' # which this font lacks
    mv t.png other.png
    plays 0 'send "\e[31mA "'
    convert t.png -threshold 1% own.gray
    convert other.png -threshold 1% other.gray
    ! cmp -s own.gray other.gray || fail "the font made no difference"
}

run_tests "$@"
