#!/bin/bash
# SPDX-License-Identifier: MIT
# The glyph overlay: char_rom alone, and what its scenes cannot show.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
SCENES=$ROOT/tb/scenes/overlay

compile_char_rom() { iverilog -s tb_char_rom "$ROOT/tb/icarus/tb_char_rom.v" "$1" "$ROOT"/rtl/common/*.v; }

test_char_rom_has_a_block_rams_ports() {
    compile_char_rom "$ROOT/rtl/overlay/char_rom.v"
    exits 0 vvp a.out
    has out "PASS  16 steps"
}

long_test_a_broken_port_of_char_rom_is_caught() {
    local edit
    for edit in 's/\.en(EN)/.en(1)/' 's/if (EN) //' 's/if (REGCE) //' 's/RST ? 16.h0000 : //' \
        's/\.we(WE)/.we({2{|WE}})/' 's/cleared  *<= RST/cleared <= 0/'; do
        sed "$edit" "$ROOT/rtl/overlay/char_rom.v" >broken.v
        compile_char_rom broken.v
        exits 1 vvp a.out
        has out "FAIL  step"
    done
}

test_the_manual_shows_the_reference_scene() {
    exits 0 tvram run "$SCENES/overlay-reference.scene" --out pictures --png shown.png
    exits 0 compare -metric AE shown.png "$ROOT/docs/images/overlay.png" null:
}

test_what_it_lacks_is_refused() {
    printf 'core overlay\ntext 0 0 "A"\n' >text.scene
    exits 2 tvram run text.scene
    has err "core overlay has no cells"
    printf 'core overlay\nparam COLS 2\n' >grid.scene
    exits 2 tvram run grid.scene
    has err "core overlay has no COLS"
    exits 2 tvram run "$SCENES/overlay-reset.scene" --bus ahb
    has err "core overlay has no adapter for bus ahb"
}

long_test_another_font_and_positive_syncs() {
    exits 0 tvram run "$SCENES/overlay-codes.scene" --bus axi --out pictures \
        --mode "25 61 64 69 75 47 49 52 55 +hsync +vsync"
    printf 'core overlay\nwrite32 8 0x46\nwrite32 12 301\nwrite32 16 259\n' >f.scene
    exits 0 tvram run f.scene --font "$ROOT/fonts/8x16.txt" --out pictures
}

run_tests "$@"
