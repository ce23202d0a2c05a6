#!/bin/bash
# SPDX-License-Identifier: MIT
# The released fonts, and contents files that the released tvram writes, open whole today.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
# shellcheck source=tb/released/files.sh
. "$ROOT/tb/released/files.sh"

released_tvram() { "$FILES/build/tvram" "$@"; }

test_each_font_gives_the_same_glyphs() {
    local font
    for font in "$FILES"/fonts/*.txt "$FILES"/tb/scenes/*.font; do
        released_tvram font "$font" --glyphs 256 -o released.memh
        tvram font "$font" --glyphs 256 -o today.memh
        diff <(grep -v ^// released.memh) <(grep -v ^// today.memh)
        # Through the released writer, which shows the glyphs that no ROM has room for too.
        released_tvram font "$font" --format txt -o released.txt
        tvram font "$font" --format txt -o today.txt
        released_tvram font today.txt --format txt -o again.txt
        diff released.txt again.txt
    done
}

# power_on TREE PARAMETER...: prints each byte that differs from a blank screen's.
power_on() {
    local parameters=("${@:2}")
    iverilog -g2005 -y "$1/rtl" "${parameters[@]/#/-Ptb_contents.}" "$FILES/tb/size/tb_contents.v"
    vvp -n a.out
}

test_contents_files_power_on_the_same() {
    local latency
    printf '%s\n' 'colour FF8000 to 0000FF' 'fill random 0x21..0x7E' >full.scene
    released_tvram contents full.scene -o screen
    for latency in 0 1; do
        power_on "$FILES" CPU_READ_LATENCY=$latency >released
        power_on "$ROOT" CPU_READ_LATENCY=$latency >today
        [ "$(wc -l <released)" -gt 4800 ] || fail "the screen is not full: $(head released)"
        cmp released today
    done
}

flock "$FILES/.build.lock" make -s -C "$FILES" BUILD=build CFLAGS='-O0 -w' build/tvram || exit 2
run_tests "$@"
