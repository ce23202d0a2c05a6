#!/bin/bash
# SPDX-License-Identifier: MIT
# The classic bench: it passes on our RTL, sees what Verilator sees, and fails on broken RTL.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
BENCH=$ROOT/tb/icarus/tb_text_vram.v

# catches FILE SED_SCRIPT MESSAGE [IVERILOG_OPTION...]
catches() {
    local file=$1 edit=$2 message=$3
    shift 3
    cp "$ROOT"/rtl/*.v .
    sed -i "$edit" "$file"
    ! cmp -s "$file" "$ROOT/rtl/$file" || fail "'$edit' no longer changes rtl/$file"
    iverilog "$@" "$BENCH" ./*.v
    exits 1 vvp a.out
    has out "$message"
    lacks out PASS
}

test_passes_and_captures_the_frame_that_verilator_does() {
    iverilog "$BENCH" "$ROOT"/rtl/*.v
    exits 0 vvp a.out +ppm=icarus.ppm
    has out "PASS  CPU_READ_LATENCY=0: 3 frames, 32768 addresses read back"
    exits 0 tvram run "$ROOT/tb/scenes/classic.scene" --png verilator.png
    equal "$(identify -format '%wx%h ' icarus.ppm verilator.png)" "640x480 640x480 "
    exits 0 compare -metric AE icarus.ppm verilator.png null:
}

long_test_passes_with_a_registered_read() {
    iverilog -Ptb_text_vram.CPU_READ_LATENCY=1 "$BENCH" "$ROOT"/rtl/*.v
    exits 0 vvp a.out
    has out "PASS  CPU_READ_LATENCY=1: 3 frames, 32768 addresses read back"
}

test_catches_an_x() {
    catches text_vram_top.v "/s2_enable  <= 1'b0/d" "X or Z at an output: syncs, enable, data 11x0"
    catches text_vram.v "/initial addressed = 1'b0;/d" "cpu_rdata xx" \
        -Ptb_text_vram.CPU_READ_LATENCY=1
}

test_catches_a_z() {
    catches text_vram.v "/assign cpu_rdata/d" "cpu_rdata zz"
}

test_catches_one_wrong_pixel() {
    catches text_vram_top.v 's/pixel_data <= s2_lit/& || (s0_x == 302 \&\& s0_y == 9)/' \
        "frame 0, x=300 y=9: pixel: expected 0 #000000, got 1 #000000"
}

test_catches_mirrored_glyphs() {
    catches text_vram_top.v 's/s2_glyph_row\[s2_bit\]/s2_glyph_row[~s2_bit]/' "pixel: expected"
}

test_catches_an_early_hsync() {
    catches text_vram_top.v 's/ hsync      <= s2_hsync/ hsync <= s1_hsync/' \
        "x=655 y=0: hsync, vsync, pixel_en: expected 110, got 010"
}

test_catches_a_wrong_read() {
    catches text_vram.v 's/ | page\[3\].cpu_byte//' "read-back of address 14810: expected 56, got 00"
}

run_tests "$@"
