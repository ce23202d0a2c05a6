#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Text from pixels: expect shows and --read, against tb/read/sign.v.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

plays() {
    printf '%s\n' "design sign.v" "${@:2}" >a.scene
    cp "$ROOT"/tb/read/sign.v .
    exits "$1" tvram run a.scene
    cat err >>out
}

# The digits of sign.v as a $readmemb file, from the right.
write_font() {
    grep -o "15'o[0-7]*" "$ROOT/tb/read/sign.v" | cut -c5- | fold -w1 |
        sed 's/0/000/; t; s/1/100/; t; s/2/010/; s/3/110/; s/4/001/; s/5/101/; s/6/011/; s/7/111/' >digits.mem
}

test_read_prints_the_screen_in_the_designs_own_font() {
    cp "$ROOT"/tb/read/sign.v .
    exits 0 tvram check sign.v --read --report report.json
    has out 'in the 3x5 font in glyph of sign.v'
    has out '12:30'
    [ "$(jq -r .text report.json)" = 12:30 ]
    exits 2 tvram check sign.v --read --cell 8x8
    has err 'give --font FILE'
    exits 0 tvram check sign.v --read --font "$ROOT/fonts/8x8.txt"
    has out 'the screen has no text in the 8x8 font that was given'
}

test_shows_follows_the_screen() {
    plays 0 'expect shows "12:30"' 'expect not shows "31" for 3 frames' 'set run 1' \
        'expect shows "12:34" within 8 frames' 'expect not shows "34" within 2 frames'
    plays 1 'expect shows "12:31"'
    has out 'text: expected "12:31" at frame'
    has out 'but the screen reads "12:30" at x=3 y=4' # at two clocks a pixel
    plays 1 'set run 1' 'expect shows "12:39" within 3 frames'
    plays 1 'set run 1' 'expect not shows "35" for 8 frames'
    has out 'expected no "35"'
    plays 1 'expect not shows "12" within 2 frames'
}

test_a_colon_is_not_an_inverse_eight() {
    plays 1 'expect shows "8"'
}

test_not_shows_needs_a_font_with_the_characters() {
    plays 2 'expect not shows "ERROR"'
    has out 'a.scene:2:'
    has out 'cannot tell whether the screen shows "ERROR"'
    plays 2 'expect shows "  "'
    has out 'is blank'
}

test_a_bare_font_file_needs_no_cell_or_bit_order() {
    write_font
    plays 0 'font digits.mem' 'expect shows "12"' 'expect not shows "21"'
}

test_any_rom_file_is_a_font() {
    write_font
    { echo 'memory_initialization_radix=2; memory_initialization_vector=' && cat digits.mem; } >cut.coe
    cat cut.coe - <<<';' >digits.coe
    plays 0 'font digits.coe' 'expect shows "12"'
    plays 2 'font cut.coe' 'expect shows "12"'
    has out "the file ends before"
}

long_test_a_sheet_needs_no_cell() {
    cp "$ROOT"/tb/read/sign.v .
    tvram font "$ROOT/fonts/8x16.txt" --format bin -o rom.bin
    convert -size 8x2048 -depth 1 gray:rom.bin -crop 8x16 +repage +append -negate sheet.png
    exits 0 tvram check sign.v --read --font sheet.png
    has out 'in the 8x16 font that was given'
}

test_a_cores_scene_reads_its_screen() {
    printf '%s\n' 'text 2 1 "HELLO"' 'expect shows "HELLO"' 'expect not shows "HELLP"' >a.scene
    exits 0 tvram run a.scene
    echo 'expect shows "HELP"' >>a.scene
    exits 1 tvram run a.scene
    has out 'expected "HELP", but the screen reads "HELLO" at x=16 y=8'
}

long_test_a_cores_wrong_character_is_quoted() {
    edited_core text_vram_top.v 's/char_code\(s1_char/char_code(s1_char == 79 ? 80 : s1_char/'
    echo 'text 2 1 "SAY HELLO"' >a.scene
    exits 1 tvram run a.scene
    has out 'expected "HELLO", the screen reads "HELLP"'
}

run_tests "$@"
