#!/bin/bash
# SPDX-License-Identifier: MIT
# Three scenes cover all of the RTL that is not explained, and the check notices when they do not.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
EXPLAINED=$ROOT/tb/coverage/explained.txt

coverage() { "$ROOT/scripts/coverage" "$BUILD/tvram" "my counts" "$@"; }

test_nothing_is_unexplained() {
    exits 0 coverage "$EXPLAINED" random reset-in-sync slow/odd-sizes
    equal "$(grep -Ec '^(line|toggle) coverage: .*, 0 unexplained$' out)" 2
    # A line with a point never reached: later Verilators mark one that is partly covered with ~.
    grep -Eq '^(%000000|~[0-9]+)\s' "my counts/font_rom.v" ||
        fail "no line is marked"
}

test_what_a_scene_misses_is_named() {
    sed '/^colour/,$d' "$ROOT/tb/scenes/slow/odd-sizes.scene" >idle.scene
    : >none.txt
    exits 1 coverage none.txt idle.scene
    has out "explain 'rtl/text_vram_top.v cpu_wdata[7]'"
    has out "explain 'rtl/text_vram.v below_end[3]'" # a constant 1 here: it rises, and never falls
    has out "explain 'rtl/font_rom.v if: for (i = 0; i < WORDS; i = i + 1) if (marked[i]"
    lacks out "s0_x[11]"
}

test_an_entry_that_is_stale_or_has_no_reason_fails() {
    printf '%s\n' '# Because.' 'rtl/text_vram_top.v hsync' 'rtl/text_vram_top.v s0_y[8..9]' '' \
        'rtl/text_vram.v vram_addr[11]' >list.txt
    exits 1 coverage list.txt slow/odd-sizes
    has out "list.txt:2: stale"
    has out "list.txt:5: no reason"
    has out "s0_y[7]"
    lacks out "s0_y[8"
    lacks out "s0_y[9]"
    has out "s0_y[10]"
}

run_tests "$@"
