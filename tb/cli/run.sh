#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# tvram run, make sim and make wave, as a user meets them.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

run() { tvram run --out pictures "$@"; }
to_a_full_disk() { "$@" >/dev/full; }

add_a_colour_register() {
    edited_core text_vram_top.v 's/^( *)s2_colour <= s1_colour;/\1extra <= s1_colour; s2_colour <= extra;/
        s/^( *reg +\[23:0\] +s2_colour);/\1, extra;/'
}

test_the_report_has_the_measured_timing() {
    exits 0 run classic --frames 7 --report r.json --junit r.xml --png last.png
    equal "$(tail -n 1 out)" "1 passed, 0 failed"
    equal "$(jq -c '[.pass, .mode, .clocks_per_pixel, .frames >= 7, .faults]' r.json)" \
        '[true,"640x480@60",1,true,[]]'
    equal "$(jq -c .timing r.json)" \
        '{"h":[640,16,96,48],"v":[480,10,2,33],"hsync":"negative","vsync":"negative"}'
    has r.xml 'name="classic"'
    equal "$(identify -format '%w %h %[png:IHDR.color-type-orig] %z' last.png)" "640 480 2 8"
    cmp last.png pictures/classic.png
}

test_text_gives_one_picture_however_it_was_saved() {
    printf 'Log\n\n\tF\033[38;2;1;2;3mF\n' >plain.txt
    printf '\357\273\277Log\r\n\r\n\tF\033[38;2;1;2;3mF' >"it's \"dos\" é.txt"
    iconv -t UTF-16 plain.txt >wide.txt
    exits 0 run --text plain.txt --png plain.png
    equal "$(pixel plain.png 64 16) $(pixel plain.png 65 16) $(pixel plain.png 73 16)" \
        "000000 FFFFFF 010203"
    for file in it*.txt wide.txt; do
        exits 0 run --text "$file" --png other.png
        cmp plain.png other.png
    done
}

test_text_can_come_from_a_pipe() {
    echo F | exits 0 run --text /dev/stdin --png piped.png
    equal "$(pixel piped.png 1 0)" FFFFFF
}

test_make_passes_any_path() {
    local name="a 'b' \"c\" \$d;\`e\`"
    echo F >"$name.txt"
    exits 0 make -C "$ROOT" BUILD="$MAKE_BUILD" -o "$MAKE_BUILD/tvram" sim TEXT="$PWD/$name.txt"
    equal "$(pixel - 1 0 <"$BUILD/sim/$name.png")" FFFFFF
    rm "$BUILD/sim/$name.png"
}

test_make_ignores_no_variable() {
    local make=(env -u MAKEFLAGS -u MAKELEVEL make -C "$ROOT" BUILD="$MAKE_BUILD" -o "$MAKE_BUILD/tvram")
    exits 2 "${make[@]}" sim DESIGN=mine.v
    has err "only make live takes DESIGN="
    exits 0 env MAKELEVEL=1 MAKEFLAGS='DESIGN=parents' make -C "$ROOT" help
    exits 2 "${make[@]}" sim SCENE=classic FONT=fonts/8x16.txt CELL=8x8 CROP=0
    has err --crop
}

test_bad_input_is_exit_2_and_spares_the_output() {
    echo old >kept.png
    printf 'caf\351\n' >latin.txt
    exits 2 run --text latin.txt --png kept.png
    has err "latin.txt:1"
    has err "--encoding"
    printf 'fill "x"\ntext 80 0 "x"\n' >bad.scene
    exits 2 run bad.scene --png kept.png
    has err "bad.scene:2: text: expected a column from 0 to 79, found '80'"
    exits 2 run missing.scene
    exits 2 run --mode 1x1 classic
    exits 2 run --core nonesuch
    exits 2 run --frames none
    exits 2 run classic --font missing.txt
    exits 2 run classic --rtl .
    equal "$(cat kept.png)" old
}

test_a_wrong_setting_is_named_by_its_line() {
    local setting
    for setting in 'font missing.txt' 'param COLS 81' 'param ROWS 61' 'param ADDR_WIDTH 14'; do
        printf 'seed 2\n%s\nseed 3\n' "$setting" >bad.scene
        exits 2 run bad.scene
        has err "bad.scene:2: ${setting%% *}: "
    done
}

test_an_output_never_replaces_an_input_or_another_output() {
    echo F >notes.txt
    ln -s notes.txt link.gtkw
    cp "$ROOT/fonts/8x8.txt" font.txt
    echo 'font font.txt' >own.scene
    exits 2 run --text notes.txt --png ./notes.txt
    has err "./notes.txt: the output would replace the input notes.txt"
    exits 2 run --text notes.txt --wave link.fst
    exits 2 run own.scene --report own.scene
    exits 2 run own.scene --junit font.txt
    echo 'file notes.txt' >shows.scene
    exits 2 run shows.scene --png notes.txt
    printf 'core terminal\nsend file notes.txt\n' >sends.scene
    exits 2 run sends.scene --png notes.txt
    equal "$(cat notes.txt own.scene)" $'F\nfont font.txt'
    cmp font.txt "$ROOT/fonts/8x8.txt"
    exits 2 run classic --report new/both --junit new/../new/both
    has err "two outputs"
    exits 0 run --text notes.txt --report /dev/null --junit /dev/null
}

test_a_file_that_is_ignored_gets_a_warning() {
    echo F | tee first.txt >second.txt
    exits 0 run --text first.txt --text second.txt --seed 1 --seed 2
    equal "$(cat err)" "warning: --text takes one file, so first.txt is ignored"
    has out "PASS  second"
}

test_an_unwritable_output_is_refused_before_any_is_written() {
    echo old >kept.png
    mkdir folder
    local option
    for option in --report=folder --junit=kept.png/r.xml --wave=folder --out=kept.png --report=-; do
        exits 2 run classic --png kept.png "$option"
        equal "$(cat out kept.png)" old
    done
}

test_a_warning_is_given_once() {
    sed '/^U+0041/,/^$/d' "$ROOT/fonts/8x8.txt" >font.txt
    printf 'text 0 0 "A"\ntext 0 1 "A"\n' >a.scene
    exits 0 run a.scene power-on --font font.txt
    equal "$(grep -c 'font.txt: ' err) $(grep -c 'lacks U+0041' err)" "1 1"
}

test_a_lost_verdict_is_exit_2() {
    exits 2 to_a_full_disk run classic
    has err "standard output: cannot write"
}

test_rtl_that_does_not_compile_is_exit_2() {
    edited_core vga_timing.v 's/^endmodule/nonsense/'
    exits 2 run
    has err "vga_timing.v"
}

test_a_false_expectation_fails() {
    printf 'text 0 0 "F"\nexpect pixel 1 0 FF0000\n' >pixel.scene
    printf 'read 0 0x21\n' >read.scene
    exits 1 run pixel.scene read.scene --report r.json
    has out "line 2 of the scene"
    has out "expected #FF0000, got #FFFFFF"
    has out "expected 0x21, got 0x20"
    equal "$(jq -c '[.[].faults[].kind]' r.json)" '["pixels","read-back"]'
}

test_a_seed_repeats_its_screen() {
    exits 0 run random --seed 5 --png a.png
    exits 0 run random --seed 5 --png b.png
    exits 0 run random --seed 6 --png c.png
    cmp a.png b.png
    exits 1 cmp a.png c.png
}

test_a_late_colour_fails_with_its_place_and_waveform() {
    add_a_colour_register
    printf 'reset on\ntext 0 0 "_"\ncolour 00FF00\ntext 1 0 "_"\n' >two.scene
    exits 1 run two.scene --wave w.fst
    has out "x=8 y=7 (column 1, row 0, '_'): expected #00FF00, got #FFFFFF"
    has out "see pictures/two.diff.png, or: make wave SCENE=two.scene"
    equal "$(pixel pictures/two.png 8 7) $(pixel pictures/two.expected.png 8 7)" "FFFFFF 00FF00"

    # At the marker, the waveform's counters are three clocks past that pixel.
    local marker
    marker=$(awk '/^\*/ { print $2 }' w.gtkw)
    equal "$(fst2vcd w.fst | awk -v marker="$marker" '
        $1 == "$var" && $5 ~ /^(s0_x|s0_y|pixel_r)$/ { code[$5] = $4 }
        /^#/ && substr($1, 2) + 0 > marker { past = 1 }
        /^b/ && !past { value[$2] = $1 }
        END { print value[code["s0_x"]], value[code["s0_y"]], value[code["pixel_r"]] }')" \
        "b000000001011 b000000000111 b11111111"
}

test_the_readme_shows_what_the_core_draws() {
    exits 0 run welcome --png welcome.png
    convert welcome.png -crop 640x184+0+0 +repage top.png
    compare -metric AE top.png "$ROOT/docs/images/welcome.png" null:
}

test_shards_run_each_scene_once() {
    local shard scenes=(red-a rows edges ramps --text text.txt)
    echo Hello >text.txt
    for shard in 1 2; do
        exits 0 tvram run "${scenes[@]}" --shard $shard/2 --out . --report $shard.json
    done
    equal "$(jq -r '.[].name' 1.json | xargs)" "red-a edges text"
    equal "$(jq -r '.[].name' 2.json | xargs)" "rows ramps"
    exits 2 tvram run "${scenes[@]}" --shard 1/6
    has err "5 scenes are too few for 6 shards"
    exits 2 tvram run --shard 3/2
    has err "--shard"
}

run_tests "$@"
