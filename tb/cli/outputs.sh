#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Every command that simulates takes the same output options, and outlives its design alike.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

export SDL_VIDEODRIVER=dummy
OUTPUTS=(--out pictures --png last.png --report report.json --junit junit.xml --wave wave.fst)

# writes_all COMMAND...: with no window, and with one.
writes_all() {
    local live
    for live in '' --live; do
        rm -f last.png report.json junit.xml wave.fst wave.gtkw
        exits 0 tvram "$@" "${OUTPUTS[@]}" $live
        equal "$(identify -format %wx%h last.png)" 640x480
        equal "$(jq '[.] | flatten | all(.pass and .frames > 0)' report.json)" true
        has junit.xml 'failures="0"'
        fst2vcd wave.fst >wave.vcd
        has wave.vcd hsync
        has wave.gtkw TOP
    done
}

test_run() { writes_all run red-a --frames 3; }
test_check() { writes_all check "$ROOT"/tb/designs/tiny-tapeout/*.v --frames 3; }
test_firmware() { writes_all firmware --ms 100; }

test_term() {
    echo hello >bytes
    writes_all term --input bytes --timeout 1
}

test_random() {
    exits 0 tvram random --seeds 2 "${OUTPUTS[@]}"
    equal "$(jq -c '[.[] | .name]' report.json)" '["seed-1","seed-2"]'
    equal "$(tail -n 1 out)" "2 passed, 0 failed"
    exits 0 tvram run pictures/seed-2.scene --out . --png again.png
    cmp last.png again.png
    has wave.gtkw TOP
}

test_firmware_names_a_colour_swap() {
    printf '%s\n' '#include "display.h"' '#include "soc.h"' 'int main(void) { tv_display d;' \
        'tv_display_open(&d, &SOC_DISPLAY, SOC_DISPLAY_BASE, SOC_COLUMNS, SOC_ROWS);' \
        'tv_display_colours(&d, 0x1080F0, 0); tv_display_print(&d, "Hi"); }' >hi.c
    printf 'colour F08010\ntext 0 0 "Hi"\n' >hi.scene
    exits 1 tvram firmware hi.c --expect hi.scene --out . --report report.json
    equal "$(jq -r '.faults[].kind' report.json)" colour
    has out "red shows blue; blue shows red"
    sed -i s/F08010/1080F0/ hi.scene
    exits 0 tvram firmware hi.c --expect hi.scene --out .
}

# halts VERILOG WORDS: in the console, which both firmware and term are built on.
halts() {
    local command
    edited_core console/text_console.v "/^endmodule/i integer ticks = 0; always @(posedge pixel_clk) \
        begin ticks <= ticks + 1; $1 end"
    ln -s "$ROOT"/{driver,examples,.venv} edited/home/
    for command in 'firmware --core console' 'term --input /dev/null'; do
        # shellcheck disable=SC2086 # it is several words
        exits 1 tvram $command --out . --report report.json
        equal "$(jq -r '.faults[].kind' report.json)" halted
        has out "$2"
    done
}

test_finish_halts_firmware_and_term() { halts "if (ticks == 5000) \$finish;" "\$finish"; }

long_test_a_hang_halts_firmware_and_term() {
    halts "while (ticks == 5000) if (\$random == 7) \$fflush;" "a loop that never ends"
}

run_tests "$@"
