#!/bin/bash
# SPDX-License-Identifier: MIT
# The drop-in RTL as a user meets it: compiled elsewhere, at its limits, and with bad parameters.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
RTL=("$ROOT"/rtl/*.v)

# simulate BENCH [PARAMETER=VALUE...]
simulate() {
    local bench=$1
    shift
    iverilog -g2005 -s "$bench" "${@/#/-P$bench.}" "$ROOT/tb/icarus/$bench.v" "${RTL[@]}"
    vvp -n a.out
}

# refuses RULE PARAMETER=VALUE...
refuses() {
    local rule=$1 setting
    shift
    for setting; do
        exits 1 verilator --lint-only --top-module text_vram_top "-G$setting" "${RTL[@]}"
        has err "ERROR_$rule"
        lacks err "Internal Error"
        if iverilog -s text_vram_top "-Ptext_vram_top.$setting" "${RTL[@]}" 2>err; then
            fail "Icarus accepts $setting"
        fi
        has err "ERROR_$rule"
    done
}

# accepts PARAMETER=VALUE...: together, and without a warning.
accepts() {
    exits 0 verilator --lint-only -Wall --top-module text_vram_top "${@/#/-G}" "${RTL[@]}"
    exits 0 iverilog -g2005 -Wall -s text_vram_top "${@/#/-Ptext_vram_top.}" "${RTL[@]}"
    equal "$(cat out err)" ""
}

# A font whose only set bit is the bottom right pixel of its last glyph.
write_dot_font() {
    {
        printf '00\n%.0s' {1..1023}
        echo 01
    } >font.memh
}

# at SIGNAL LEVEL: the distinct x at which the signal took that level.
at() { awk -v signal="$1" -v level="$2" '$1 == signal && $2 == level { print $3 }' out | sort -u; }

test_compiles_alone_in_another_folder() {
    mkdir "my design"
    cp "${RTL[@]}" "my design"
    cd "my design"
    verilator --lint-only -Wall ./*.v
    iverilog -g2005 "$ROOT/tb/icarus/tb_last_cell.v" ./*.v
    exits 0 vvp -n a.out
    equal "$(cat out err)" ""
}

test_other_shapes_are_free_of_warnings() {
    write_dot_font
    accepts H_SYNC_POL=1 V_SYNC_POL=1 CPU_READ_LATENCY=1
    accepts H_ACTIVE=1920 V_ACTIVE=1080
    accepts COLS=1 ROWS=1
    accepts COLS=64 ROWS=32
    accepts ADDR_WIDTH=32
    accepts CHAR_WIDTH=10 CHAR_HEIGHT=18 GLYPHS=256 'FONT_FILE="font.memh"'
    accepts H_ACTIVE=3936 V_ACTIVE=4051
}

test_impossible_timing() {
    refuses every_active_size_porch_and_sync_pulse_must_be_at_least_1 \
        {H,V}_{ACTIVE,FRONT_PORCH,SYNC_PULSE,BACK_PORCH}=0 H_BACK_PORCH=-900
    refuses a_frame_with_its_blanking_must_fit_4096_by_4096 H_ACTIVE=3937 V_ACTIVE=4052
    refuses H_SYNC_POL_and_V_SYNC_POL_must_be_0_or_1 H_SYNC_POL=2 V_SYNC_POL=-1
}

test_impossible_memory() {
    refuses COLS_and_ROWS_must_be_at_least_1 COLS=0 ROWS=0 ROWS=-1 H_ACTIVE=7
    refuses COLS_x_ROWS_cells_must_fit_the_active_area COLS=81 ROWS=61
    refuses ADDR_WIDTH_is_too_small_for_4_x_COLS_x_ROWS_bytes ADDR_WIDTH={14,4,0}
    refuses CPU_READ_LATENCY_must_be_0_or_1 CPU_READ_LATENCY={2,-1}
}

test_impossible_font() {
    refuses a_cell_must_be_from_2x2_to_32x64 CHAR_WIDTH={0,1,33,-8} CHAR_HEIGHT={0,1,65}
    refuses a_cell_other_than_8x8_needs_a_FONT_FILE CHAR_HEIGHT=16
    refuses GLYPHS_must_be_128_or_256 GLYPHS={0,200,512}
}

test_timing_outputs_agree_with_the_counters() {
    exits 0 simulate tb_vga_timing
    equal "$(at hsync 0) $(at hsync 1)" "656 752"
    equal "$(grep -c '^hsync 0' out)" 525
    equal "$(at pixel_en 1) $(at pixel_en 0)" "0 640"
    equal "$(grep -c '^pixel_en 0' out)" 480
    equal "$(grep ^vsync out | xargs)" "vsync 0 0 490 vsync 1 0 492"
    equal "$(tail -n 1 out)" "pixel_en 1 0 0"
}

test_a_line_of_4096_clocks() {
    exits 0 simulate tb_vga_timing H_ACTIVE=3936 V_ACTIVE=1
    equal "$(at hsync 0) $(at hsync 1)" "3952 4048"
    equal "$(tail -n 1 out)" "pixel_en 1 0 0"
    write_dot_font
    exits 0 simulate tb_last_cell H_ACTIVE=4093 'FONT_FILE="font.memh"'
    equal "$(xargs <out)" "lit 1 4087 15 lit 1 4087 15"
}

test_a_frame_of_4096_lines() {
    exits 0 simulate tb_vga_timing H_ACTIVE=1 V_ACTIVE=4051
    equal "$(grep ^vsync out | xargs)" "vsync 0 0 4061 vsync 1 0 4063"
    equal "$(tail -n 1 out)" "pixel_en 1 0 0"
    write_dot_font
    exits 0 simulate tb_last_cell V_ACTIVE=4093 'FONT_FILE="font.memh"'
    equal "$(xargs <out)" "lit 1 15 4087 lit 1 15 4087"
}

# needs_a_whole_font COMMAND...
needs_a_whole_font() {
    exits 1 "$@"
    has out "FONT_FILE font.memh is missing or short"
    write_dot_font
    exits 0 "$@"
    equal "$(grep ^lit out | xargs)" "lit 1 15 15 lit 1 15 15"
    sed -i '$d' font.memh
    exits 1 "$@"
    has out "FONT_FILE font.memh is missing or short"
}

test_missing_or_short_font_under_icarus() {
    needs_a_whole_font simulate tb_last_cell 'FONT_FILE="font.memh"'
}

long_test_missing_or_short_font_under_verilator() {
    cp "$ROOT/tb/icarus/tb_last_cell.v" "${RTL[@]}" .
    verilator --binary --timescale 1ns/1ps --top-module tb_last_cell '-GFONT_FILE="font.memh"' \
        -CFLAGS -std=c++20 -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' ./*.v
    needs_a_whole_font verilated obj_dir/Vtb_last_cell
}

run_tests "$@"
