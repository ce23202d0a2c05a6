#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# tvram run --rtl, on the design in tb/foreign/: right ones pass however untidy, and wrong ones fail.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

DESIGN="my design's rtl"
SMALL='1 64 66 70 72 32 33 35 37 -hsync +vsync'

copy_design() { cp -r "$ROOT/tb/foreign" "$DESIGN"; }
run() { tvram run --out pictures --report report.json --rtl "$DESIGN" "$@"; }
kinds() { jq -r '[.. | .kind? // empty] | unique | join(" ")' report.json; }

# edit FILE SED-SCRIPT
edit() {
    cp "$DESIGN/$1" before
    sed -i -E "$2" "$DESIGN/$1"
    ! cmp -s "$DESIGN/$1" before || fail "the edit does not apply to $1: $2"
}

# The rule of tb/foreign/font_rom.v, as a memory file.
glyph_words() {
    local code upper lower
    for ((code = 0; code < 128; code++)); do
        upper=$((128 | code)) lower=$((255 - 2 * code))
        if ((code <= 32 || code == 127)); then
            printf '%02X\n' 0 0 0 0 0 0 0 0
        else
            printf '%02X\n' 248 $upper $upper 0 $lower $lower 0 $((code % 16 * 16 + 3))
        fi
    done
}

# Turns a memory file of 8x8 glyphs into text art.
as_art() {
    local word count=0 bit marks=.#
    printf 'textvram-font 1\ncell 8x8\n'
    while read -r word; do
        ((count % 8)) || printf '\nU+%04X\n' $((count / 8))
        for bit in {7..0}; do printf %s "${marks:0x$word >> bit & 1:1}"; done
        echo
        count=$((count + 1))
    done
}

read_the_font_from() {
    cat >"$DESIGN/font_rom.v" <<END
module font_rom (input clk, input [6:0] char_code, input [2:0] row, output reg [7:0] font_data);
    reg [7:0] words [0:1023];
    initial \$readmemh("$1", words);
    always @(posedge clk) font_data <= words[{char_code, row}];
endmodule
END
}

add_bad_habits() {
    edit text_vram_top.v 's/address\[ADDR_WIDTH-1:0\]/address/; s/scan\[2:0\]/scan/; /lint_o/d'
    edit text_vram_top.v 's/\bdot_2\b/bit/g'
    edit text_vram_top.v 's/ <= / <= #1 /'
    edit text_vram.v 's/assign /assign #1 /'
    edit vga_timing.v $'1i `timescale 1ns / 1ps'
    edit text_vram.v $'1i `include "blank.vh"\n s/8\'h20/`BLANK/'
    echo $'`define BLANK 8\'h20' >"$DESIGN/blank.vh"
    edit font_rom.v '1s/^/\xEF\xBB\xBF/'
    sed -i 's/$/\r/' "$DESIGN"/*
}

add_unrelated_modules() {
    cat >"$DESIGN/bench.v" <<'END'
module bench;
    reg clk = 0;
    always #20 clk = !clk;
    text_vram_top dut (.pixel_clk(clk));
    initial begin $dumpfile("bench.vcd"); $vendor_task; #1000 $finish; end
endmodule
END
    echo 'module clocks (input a, output b); rPLL pll (a, b); endmodule' >"$DESIGN/clocks.v"
    echo 'module draft (input a); half written' >"$DESIGN/draft.v"
    echo 'module board (input a); SB_GB buffer (a); text_vram_top top (); endmodule' \
        >"$DESIGN/board.v"
    cat >>"$DESIGN/text_vram_top.v" <<'END'
module other_board (input crystal, output clk);
    clocks clocks (crystal, clk);
    BUFG #(.KIND("font_rom.v")) buffer (.I(crystal), .O());
    text_vram_top top (.pixel_clk(clk));
endmodule
END
    sed 's/x < H_ACTIVE/x <= H_ACTIVE/' "$DESIGN/vga_timing.v" |
        tee "$DESIGN/old_timing.v" >"$DESIGN/vga_timing.v1.v"
}

test_a_right_design_passes_however_untidy() {
    copy_design
    add_bad_habits
    add_unrelated_modules
    exits 0 run
    has err "the font itself was not checked"
    lacks err "no glyph of its own"
    has err "old_timing.v: also defines vga_timing"
    grep -q 'red-a .*needs our built-in glyphs' out
    equal "$(pixel pictures/classic.png 4 0) $(pixel pictures/classic.png 5 0)" "FFFFFF 000000"

    echo 'param CPU_READ_LATENCY 1' >registered.scene
    exits 0 run registered.scene classic
    has out "needs CPU_READ_LATENCY, which the design lacks"
    has out "1 passed, 0 failed, 1 skipped"
    exits 2 run registered.scene
    has err "nothing was checked"
}

test_another_mode_sets_the_grid_and_vsync_may_move_with_hsync() {
    copy_design
    edit vga_timing.v 's/vsync <= \(next_y.*\) ==/if (next_x == H_START) vsync <= (y + 1 >= V_START \&\& y + 1 < V_STOP) ==/'
    exits 0 run random read-back reset --mode "$SMALL"
}

long_test_font_checks_the_glyphs_and_the_advice_opens_a_waveform() {
    copy_design
    glyph_words | as_art >right.txt
    glyph_words | sed "$((0x51 * 8 + 1))s/F8/F0/" | as_art >wrong.txt
    DESIGN=$PWD/$DESIGN
    exits 0 run every-code --font right.txt
    lacks err "not checked"
    exits 1 run "$ROOT/tb/scenes/every-code.scene" --font "$PWD/wrong.txt"
    has out "'Q'"

    local advice
    advice=$(sed -n 's/.* make wave //p' out)
    mkdir build
    eval "DISPLAY='' WAYLAND_DISPLAY='' exits 0 make -C \"\$ROOT\" BUILD=\"\$PWD/build\" \
        TVRAM=\"\$MAKE_BUILD/tvram\" -o \"\$MAKE_BUILD/tvram\" wave $advice"
    has out "'Q'"
    fst2vcd build/sim/wave.fst >wave.vcd
    has wave.vcd colour_2
}

test_a_font_file_is_found_beside_the_source() {
    copy_design
    read_the_font_from glyphs.vmem
    exits 2 run classic
    has err glyphs.vmem
    has err "font_rom.v:3: "

    glyph_words | sed '$s/00/81/' >"$DESIGN/glyphs.vmem"
    exits 0 run every-code --png whole.png
    lacks err newline
    exits 2 run classic --png "$DESIGN/glyphs.vmem"
    has err "would replace the input"
    truncate -s -1 "$DESIGN/glyphs.vmem"
    exits 0 run every-code --png cut.png
    has err "glyphs.vmem: has no newline"
    cmp whole.png cut.png

    glyph_words | sed '1017,$d' >"$DESIGN/glyphs.vmem"
    exits 2 run classic
    has err "code 0x7F"

    glyph_words | sed "$((0x61 * 8 + 1)),\$s/../00/" >"$DESIGN/glyphs.vmem"
    exits 0 run classic
    has err "no glyph of its own for 30 of the 95"

    glyph_words | sed 's/../00/' >"$DESIGN/glyphs.vmem"
    exits 1 run classic
    has err "every glyph in font_rom is blank"
}

# One build holds every fault, and a data file picks one: which kind, where, and its bits.
add_chosen_fault() {
    edit text_vram.v '
        s/if \(cpu_we && exists/& \&\& !(hit(DROPPED, cpu_addr) \&\& was_writing)/
        s/bytes\[cpu_addr\]/bytes[hit(ALIASED, cpu_addr) ? cpu_addr ^ fault[2] : cpu_addr]/
        s/<= cpu_wdata/<= stuck(STORED, cpu_addr, cpu_wdata)/
        s/<= (bytes\[(vram_addr[^]]*)\])/<= stuck(SHOWN, \2, \1)/
        /^endmodule/d'
    cat >>"$DESIGN/text_vram.v" <<'END'
    localparam STORED = 1, SHOWN = 2, ALIASED = 3, DROPPED = 4;
    reg [15:0] fault [0:3];
    reg was_writing = 0;
    initial $readmemh("fault.hex", fault);
    always @(posedge cpu_clk) was_writing <= cpu_we;
    function hit(input [15:0] kind, address);
        hit = fault[0] == kind && fault[1] == address;
    endfunction
    function [7:0] stuck(input [15:0] kind, address, input [7:0] data);
        stuck = hit(kind, address) ? data & ~fault[2] | fault[3] : data;
    endfunction
endmodule
END
}

# with_fault STATUS SCENE KIND ADDRESS BITS LEVELS
with_fault() {
    printf '%X\n' "${@:3}" >"$DESIGN/fault.hex"
    exits "$1" run "$2" || fail "with the fault ${*:3}"
}

test_one_stuck_bit_fails() {
    copy_design
    add_chosen_fault
    with_fault 0 read-back 0 0 0 0
    with_fault 0 every-bit 0 0 0 0
    with_fault 1 read-back 1 19199 1 0
    equal "$(kinds)" read-back
    with_fault 1 every-bit 2 19199 128 128
}

long_test_one_bad_bit_address_or_write_fails() {
    copy_design
    add_chosen_fault
    with_fault 0 read-back 0 0 0 0
    with_fault 0 every-bit 0 0 0 0
    local address bit=0 level
    for address in 0 2471 4799 4800 9599 12345 14400 19199; do
        for level in 0 1; do
            with_fault 1 read-back 1 $address $((128 >> bit)) $((level * 128 >> bit))
            equal "$(kinds)" read-back
            with_fault 1 every-bit 2 $address $((1 << bit)) $((level << bit))
        done
        bit=$((bit + 1))
    done
    with_fault 1 read-back 3 5000 1024 0
    equal "$(kinds)" read-back
    with_fault 1 read-back 4 17001 0 0
    equal "$(kinds)" read-back
}

test_another_cell_size_goes_through_font_file() {
    printf 'textvram-font 1\ncell 4x2\nU+0046\n###.\n#...\n' >tiny.txt
    copy_design
    exits 2 run classic --font tiny.txt
    has out "needs FONT_FILE"

    DESIGN=$ROOT/rtl
    printf 'param CPU_READ_LATENCY 1\ntext 1 0 "F"\nexpect cell 1 0 0xE 0x8\n' >tiny.scene
    exits 0 run tiny.scene --font tiny.txt --mode "$SMALL"
}

test_a_write_must_wait_for_the_rising_edge() {
    local mistake
    for mistake in 's/posedge cpu_clk/negedge cpu_clk/' 's/@\(posedge cpu_clk\) (.*) <= /@* \1 = /'; do
        rm -rf "$DESIGN"
        copy_design
        edit text_vram.v "$mistake"
        exits 1 run read-back --mode "$SMALL"
        has report.json '"kind": "read-back"'
    done
}

long_test_a_gated_write_clock_fails_unless_a_latch_holds_the_gate() {
    copy_design
    edit text_vram.v 's/always @\(posedge cpu_clk\) if \((.*exists)\)/wire open = \1;\
        wire gated = cpu_clk \& open; always @(posedge gated)/'
    exits 1 run read-back --mode "$SMALL"
    has out "the write clock is gated"
    edit text_vram.v 's/wire open = (.*);/reg open; always @* if (!cpu_clk) open = \1;/'
    exits 0 run read-back --mode "$SMALL"
}

long_test_the_old_byte_after_a_write_is_a_warning_unless_strict() {
    cp -r "$ROOT/rtl" "$DESIGN"
    printf 'param CPU_READ_LATENCY 1\ntraffic 500\n' >registered.scene
    exits 0 run registered.scene --mode "$SMALL"
    lacks out warning
    edit text_vram.v 's/(data +<= )cpu_wdata/\1memory[cpu_index]/'
    exits 0 run registered.scene --mode "$SMALL"
    has out "warning: read-back: after an edge that writes, cpu_rdata gives the old byte"
    exits 1 run registered.scene --mode "$SMALL" --strict
    equal "$(kinds)" read-back
}

long_test_a_design_of_one_size_still_runs_for_many_frames() {
    copy_design
    edit text_vram_top.v 's/parameter /localparam /'
    exits 0 run
    grep -q 'PASS  many-frames .*640x480@60, 301 frames' out
    grep -q 'large-counts .*needs ADDR_WIDTH' out
    edit text_vram_top.v 's/wire +lit = /reg [8:0] frames = 0;\
        always @(posedge pixel_clk) if (x == 0 \&\& y == V_ACTIVE) frames <= frames + 1;\
        wire lit = !frames[8] \&\& /'
    exits 1 run many-frames
    has out "frame 256"
}

long_test_a_counter_with_no_reset_is_named() {
    copy_design
    edit vga_timing.v 's/\bx +<= 0;//'
    exits 1 run classic
    equal "$(kinds)" reset
    has out "a register has no reset"
}

test_a_design_without_font_rom_needs_font() {
    copy_design
    sed -i 's/\bfont_rom\b/glyphs/' "$DESIGN"/*.v
    exits 2 run classic
    has err "$DESIGN: has no module font_rom"
    has err "--font"
}

widen() { iconv -t UTF-16 "$1" >wide && mv wide "$1"; }

test_sources_are_read_however_they_were_saved() {
    copy_design
    edit text_vram.v $'1i `include "../blank.vh"\n s/8\'h20/`BLANK/'
    edit text_vram.v '/^endmodule/i reg [7:0] spare [0:255]; integer n;\
        always @(posedge cpu_clk) for (n = 0; n < 256; n = n + 1) spare[n] <= cpu_wdata ^ spare[n];'
    edit text_vram_top.v $'1i `define PART(name) name\n s/^ *vga_timing\\b/`PART(vga_timing)/'
    mv "$DESIGN/vga_timing.v" "$DESIGN/beam.v"
    echo $'`define BLANK 8\'h20' >blank.vh
    widen blank.vh
    widen "$DESIGN/beam.v"
    tr '\n' '\r' <"$ROOT/tb/foreign/font_rom.v" >"$DESIGN/font_rom.v"
    exits 0 run classic
    exits 2 run classic --report "$DESIGN/beam.v"
    has err "would replace the input"

    sed '3i wire = ;' "$ROOT/tb/foreign/vga_timing.v" | iconv -t UTF-16 >"$DESIGN/beam.v"
    exits 2 run classic
    has err "$DESIGN/beam.v:3"
}

test_a_folder_that_cannot_be_used_is_exit_2() {
    exits 2 run classic
    has err "$DESIGN"
    copy_design
    printf '\xFF\xFEm\0\0\xD8' >"$DESIGN/text_vram_top.v"
    exits 2 run classic
    has err "text_vram_top.v: is not UTF-8"
    has err "defines module text_vram_top"
    cp "$ROOT/tb/foreign/text_vram_top.v" "$DESIGN"
    edit text_vram.v 's/wire exists =/wire exists = =/'
    exits 2 run classic
    has err "$DESIGN/text_vram.v:24"
}

run_tests "$@"
