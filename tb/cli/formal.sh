#!/bin/bash
# SPDX-License-Identifier: MIT
# The proofs: they hold for our RTL, and fail by the right assertion on broken RTL.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
COPY="it's a copy"

# edit FILE SED-SCRIPT: makes a copy of the RTL with this change.
edit() {
    mkdir "$COPY"
    cp -R "$ROOT"/rtl/*.v "$ROOT"/rtl/{bus,common,console,overlay} "$COPY"
    sed -i -E "$2" "$COPY/$1"
    ! cmp -s "$COPY/$1" "$ROOT/rtl/$1" || fail "'$2' no longer changes rtl/$1"
}

# refutes JOB VERDICT ASSERTION
refutes() {
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs "$1"
    has out "FAIL  $1"
    has out "$2"
    grep -qE "^ +tb/formal/(prove_${1%.*}|beam|ghost_word)\.sv:[0-9]+: $3: assert" out || fail "no $3 in: $(cat out)"
    has "$(sed -n 's/^ *see //p' out)" enddefinitions
    equal "$(tail -n 1 out)" "0 passed, 1 failed"
}

make_formal() { MAKEFLAGS='' make -s -C "$ROOT" formal BUILD="$PWD" "$@"; }

proves() { exits 0 "$ROOT/scripts/formal" --out proofs "$@"; }

test_proves_our_rtl() {
    local jobs
    mapfile -t jobs < <("$ROOT/scripts/formal" --help | sed -n 's/^  //p' |
        grep -vE '^console|^picture.640x480-(latency0|9x14)')
    proves "${jobs[@]}"
    has out "vga_timing.odd             6 assertions proved, 3 covers reached"
    has out "picture.640x480-latency1   17 assertions proved, 4 covers reached"
    equal "$(tail -n 1 out)" "17 passed, 0 failed"
}

long_test_proves_every_job() {
    exits 0 make_formal
    equal "$(tail -n 1 out)" "22 passed, 0 failed"
}

# recolour COLOUR REPLACEMENT: the main core's output register treats one colour specially.
recolour() { edit text_vram_top.v "s/<= s2_colour &/<= (s2_colour == 24'h$1 ? 24'h$2 : s2_colour) \&/"; }

test_refutes_one_wrong_colour() {
    recolour C0FFEE C0FFEF
    refutes picture.odd counterexample colour_is_the_cells
}

long_test_proves_a_special_case_that_changes_nothing() {
    recolour C0FFEE C0FFEE
    proves --rtl "$COPY" picture.odd
}

long_test_refutes_one_wrong_character() {
    edit text_vram_top.v "s/char_code\(s1_char\[[^]]*\]/& ^ (s1_char == 8'hD7)/"
    refutes picture.640x480-latency1 counterexample pixel_is_the_fonts_bit
}

long_test_refutes_one_wrong_row_of_a_glyph() {
    edit font_rom.v "s/<= memory\[address\]/& ^ (memory[address] == 9'h1B6) << 8/"
    refutes picture.640x480-9x14 counterexample pixel_is_the_fonts_bit
}

long_test_refutes_one_value_lost_at_one_address() {
    edit text_vram_top.v "s/\.cpu_we\(cpu_we/& \&\& {cpu_addr, cpu_wdata} != {15'd9600, 8'h5A}/"
    refutes picture.640x480-latency0 counterexample colour_is_the_cells
}

long_test_refutes_one_value_lost_in_the_last_cell() {
    edit text_vram_top.v "s/\.cpu_we\(cpu_we/& \&\& {cpu_addr, cpu_wdata} != {15'd19199, 8'h5A}/"
    refutes picture.640x480-latency1 "not proved" helper_memory
}

long_test_refutes_a_font_that_is_too_short() {
    edit font_rom.v 's/memory \[0:WORDS-1\]/memory [0:WORDS-2]/'
    refutes picture.odd "not proved" helper_glyph
}

long_test_refutes_writes_on_the_pixel_clock() {
    edit text_vram_top.v 's/\.cpu_clk\(cpu_clk/.cpu_clk(pixel_clk/'
    refutes picture.odd counterexample colour_is_the_cells
}

long_test_refutes_a_reset_that_needs_an_edge() {
    edit text_vram_top.v '/wire .* s0_next_cell/,/s0_cell <= 0/s/ or negedge rst_n//'
    refutes picture.odd counterexample '(colour_is_the_cells|pixel_is_the_fonts_bit)'
}

test_refuses_clocks_that_the_model_does_not_fit() {
    edit text_vram_top.v 's/\.cpu_clk\(cpu_clk/& \&\& cpu_we/'
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs picture.odd
    has out "@clocks_made_by_logic"
    rm -r "$COPY"
    edit font_rom.v 's/posedge clk/negedge clk/'
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs picture.odd
    has out "@not_on_a_rising_edge"
}

long_test_refutes_one_wrong_cell_of_the_console() {
    edit console/text_console.v "s/<= s1_cell\[11:8\]/& ^ (s1_cell == 16'h1E41)/"
    refutes console.odd counterexample colour_is_the_palettes
}

long_test_refutes_one_lost_scroll_value() {
    edit console/console_registers.v "s/SCROLL: if \(cpu_we\[0\]/& \&\& cpu_wdata[7:0] != 2/"
    refutes console.odd counterexample registers_are_sent
}

long_test_refutes_one_wrong_background_of_the_overlay() {
    edit overlay/vga_core.v "s/<= background/& ^ (background == 24'hC0FFEE)/"
    refutes overlay.640x480 counterexample colour_is_the_frames
}

long_test_refutes_an_overlay_that_wraps() {
    edit overlay/vga_core.v 's/s1_column\[13:4\]/s1_column[12:4]/'
    refutes overlay.640x480 counterexample pixel_is_the_glyphs_bit
}

test_refutes_a_late_sync_in_the_timing_generator() {
    edit vga_timing.v 's/x == (H_(FRONT|SYNC)_END\[X_BITS-1:0\])/& + 1/'
    refutes vga_timing.odd counterexample hsync_is_exact
    refutes vga_timing.640x480 "not proved" hsync_is_exact
}

test_refutes_a_late_sync_at_the_pins() {
    edit text_vram_top.v 's/( hsync +<=) s2_hsync/\1 s3_hsync/
        s|^ *// Stage 3.*|reg s3_hsync = H_IDLE; always @(posedge pixel_clk) s3_hsync <= s2_hsync;|'
    refutes text_vram_top.odd counterexample hsync_is_aligned
}

test_refutes_colour_in_blanking() {
    edit text_vram_top.v 's/s2_in_grid && //'
    refutes text_vram_top.640x480 counterexample blanking_is_black
}

test_refutes_a_write_that_aliases() {
    # Writes past the end land in the blue page; reads there still give 0.
    edit text_vram.v 's/cpu_we && selected/cpu_we \&\& (selected || p == 3 \&\& cpu_page == 0)/'
    refutes text_vram.80x60-latency0 counterexample memory_holds_the_last_write
}

test_refutes_a_double_ack() {
    edit bus/wishbone_adapter.v 's/!\(ack \|\| err\)/!err/'
    refutes wishbone_adapter.classic counterexample each_request_goes_once
}

test_refutes_an_axi_response_of_one_clock() {
    edit bus/axi_lite_adapter.v 's/ \|\| bvalid && !s_axi_bready//'
    refutes axi_lite_adapter.80x60 counterexample one_held_b_a_write
}

test_refutes_a_combinational_axi_ready() {
    edit bus/skid_buffer.v 's/in_ready  = !full/& \&\& in_valid/'
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs axi_lite_adapter.80x60
    has out "@combinational_axi_outputs"
}

test_refutes_an_ahb_slave_that_ignores_hready() {
    edit bus/ahb_lite_adapter.v 's/hsel && hready/hsel \&\& hreadyout/'
    refutes ahb_lite_adapter.80x60 counterexample each_transfer_goes_once
}

test_refutes_a_write_to_a_masked_lane() {
    edit bus/byte_port_adapter.v 's/ && left != 0//'
    refutes byte_port_adapter.80x60 counterexample only_enabled_lanes
}

test_refutes_an_offer_that_changes_on_its_way() {
    edit common/word_crossing.v 's/^    always @\(posedge clk\)/always @(posedge source_clk) offered <= source_word;\n&/
        /^ +offered <= source_word;/d'
    refutes word_crossing.free-clocks counterexample still_when_taken
}

test_refutes_a_crossing_that_misses_a_change() {
    edit common/word_crossing.v 's/offered != source_word/offered[0] != source_word[0]/'
    refutes word_crossing.free-clocks counterexample old_offer_clears
}

test_leaves_out_the_adapters_of_a_folder_without_them() {
    # Empty files fail each job at once, and the report still lists the jobs.
    mkdir "$COPY"
    touch "$COPY"/{text_vram_top,vga_timing,text_vram,font_rom}.v
    exits 2 make_formal RTL="$PWD/$COPY"
    has out "the bus adapters are left out"
    has out "word_crossing is left out"
    has out "the console is left out"
    equal "$(tail -n 1 out)" "0 passed, 12 failed"
    exits 2 "$ROOT/scripts/formal" --rtl "$COPY" ahb_lite_adapter.80x60
    has err "$COPY/bus: no such folder"
}

test_fails_on_an_unreached_cover() {
    # A screen that is always black meets every assertion.
    edit text_vram_top.v 's/s2_in_grid && /0 \&\& /'
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs text_vram_top.odd
    has out "not reached"
    has out "a_pixel_is_white: cover"
}

test_explains_bad_input() {
    exits 2 make_formal RTL="$PWD/$COPY"
    has err "$COPY/text_vram_top.v: no such file"
    exits 2 "$ROOT/scripts/formal" vga_timing
    has err "vga_timing: no such job"
    FORMAL_TIMEOUT=soon exits 2 "$ROOT/scripts/formal" vga_timing.odd
    has err "FORMAL_TIMEOUT must be"
    edit vga_timing.v 's/^endmodule/wire; &/'
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs vga_timing.odd
    has out "rtl/vga_timing.v:"
}

run_tests "$@"
