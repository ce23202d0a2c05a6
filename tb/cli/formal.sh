#!/bin/bash
# SPDX-License-Identifier: MIT
# The proofs: they hold for our RTL, and fail by the right assertion on broken RTL.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
COPY="it's a copy"

# edit FILE SED-SCRIPT: makes a copy of the RTL with this change.
edit() {
    mkdir "$COPY"
    cp -R "$ROOT"/rtl/*.v "$ROOT"/rtl/{bus,common} "$COPY"
    sed -i -E "$2" "$COPY/$1"
    ! cmp -s "$COPY/$1" "$ROOT/rtl/$1" || fail "'$2' no longer changes rtl/$1"
}

# refutes JOB VERDICT ASSERTION
refutes() {
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs "$1"
    has out "FAIL  $1"
    has out "$2"
    grep -qE "^ +tb/formal/prove_${1%.*}\.sv:[0-9]+: $3: assert" out || fail "no $3 in: $(cat out)"
    has "$(sed -n 's/^ *see //p' out)" enddefinitions
    equal "$(tail -n 1 out)" "0 passed, 1 failed"
}

make_formal() { MAKEFLAGS='' make -s -C "$ROOT" formal BUILD="$PWD" "$@"; }

test_proves_our_rtl() {
    exits 0 make_formal
    has out "vga_timing.odd             6 assertions proved, 3 covers reached"
    equal "$(tail -n 1 out)" "14 passed, 0 failed"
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
    equal "$(tail -n 1 out)" "0 passed, 8 failed"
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
    edit vga_timing.v 's/^endmodule/wire; &/'
    exits 1 "$ROOT/scripts/formal" --rtl "$COPY" --out proofs vga_timing.odd
    has out "rtl/vga_timing.v:"
}

run_tests "$@"
