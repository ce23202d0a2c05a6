#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# tvram font, and that the ROM in the RTL holds the font in fonts/.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

ART=$ROOT/fonts/8x8.txt
ROM=$ROOT/rtl/font_rom.v

font_rom() { "$ROOT/scripts/font-rom" "$BUILD/tvram" "$@"; }

# read_rom GLYPHS SOURCE: prints every word that a font_rom gives at its port.
read_rom() {
    cat >bench.v <<'END'
module bench;
    parameter GLYPHS = 128;
    reg clk = 0;
    integer word;
    wire [7:0] data;
    font_rom #(.GLYPHS(GLYPHS)) rom (clk, word[3 +: $clog2(GLYPHS)], word[2:0], data);
    initial
        for (word = 0; word < 8 * GLYPHS; word = word + 1) begin
            #1 clk = 1;
            #1 clk = 0;
            $display("%h", data);
        end
endmodule
END
    iverilog -o bench -Pbench.GLYPHS="$1" bench.v "$2"
    vvp -n bench | tr a-f A-F
}

test_the_roms_are_up_to_date() {
    for pair in 8x8:font_rom.v 8x16:common/font_8x16.v 16x16:common/font_16x16.v; do
        art=fonts/${pair%:*}.txt rom=rtl/${pair#*:}
        font_rom "$ROOT/$art" "$ROOT/$rom" >fresh.v
        diff "$ROOT/$rom" fresh.v || fail "$rom disagrees with $art: run 'make font'"
    done
}

test_an_edited_glyph_changes_its_own_line() {
    sed '/^U+0046/{n;s/.*/#......#/}' "$ART" >edited.txt
    font_rom "$ART" "$ROM" >before.v
    font_rom edited.txt "$ROM" >after.v
    exits 1 diff before.v after.v
    equal "$(grep '^>' out)" ">         64'h81_60_60_7C_60_60_60_00,  // 0x46 'F'"
}

test_the_rom_script_drops_nothing_silently() {
    sed 's/^U+0046/U+263A/' "$ART" >smile.txt
    exits 2 font_rom smile.txt "$ROM"
    has err "smile.txt: code 1 is drawn"
    grep -v 'END GLYPHS' "$ROM" >unmarked.v
    exits 2 font_rom "$ART" unmarked.v
    has err "END GLYPHS"
}

test_icarus_reads_the_font_from_the_rom() {
    for glyphs in 128 256; do
        tvram font "$ART" --glyphs $glyphs -o expected.memh
        read_rom $glyphs "$ROM" >actual.memh
        cmp expected.memh actual.memh
    done
}

test_the_font_survives_synthesis() {
    cp "$ROM" rom.v
    yosys -q -p 'read_verilog rom.v; synth -top font_rom -run :fine; write_verilog netlist.v'
    sed -i '/^module font_rom/a parameter GLYPHS = 128;' netlist.v
    read_rom 128 netlist.v >actual.memh
    tvram font "$ART" | cmp - actual.memh
}

test_memh_goes_to_standard_output_or_a_file() {
    exits 0 tvram font "$ART"
    equal "$(cat err)" ""
    equal "$(wc -l <out)" 1024
    equal "$(sed -n 561,568p out | xargs)" "7E 60 60 7C 60 60 60 00"
    cp "$ART" "it's a font"
    tvram font "it's a font" --format MEMH -o 'new folder/"rom"'
    cmp out 'new folder/"rom"'
}

test_options_shape_the_rom() {
    sed 's/^U+0046/U+00E9/' "$ART" >accent.txt
    exits 0 tvram font accent.txt --cell 10x9 --glyphs 256 --charset latin1
    equal "$(wc -l <out)" 2304
    equal "$(sed -n 2098,2106p out | xargs)" "1F8 180 180 1F0 180 180 180 000 000"
    has err "warning: accent.txt: 95 glyphs are missing"
}

test_utf16_with_crlf_gives_the_same_rom() {
    tvram font "$ART" -o expected.memh
    for encoding in UTF-16 UTF-16BE; do
        sed 's/$/\r/' "$ART" | iconv -f UTF-8 -t $encoding >saved.txt
        tvram font saved.txt | cmp - expected.memh
    done
}

# refuses MESSAGE ARGUMENT...
refuses() {
    echo precious >rom.memh
    exits 2 tvram font -o rom.memh "${@:2}"
    has err "$1"
    equal "$(cat rom.memh)" precious
}

test_bad_input_leaves_the_output_alone() {
    printf 'textvram-font 1\ncell 2x2\nU+0041\n#.\n' >short.txt
    truncate -s 65M huge.txt
    refuses "short.txt:3: U+0041 ends after 1 of its 2 rows" short.txt
    refuses "absent.txt: cannot read" absent.txt
    refuses "limit of 64 MiB" huge.txt
    refuses "would replace the font" ./rom.memh
    refuses "name one font file"
    refuses "name one font file" "$ART" "$ART"
    refuses "does not fit a cell of 8x7" "$ART" --cell 8x7
    refuses "32x64" "$ART" --cell 64x64
    refuses "128 or 256" "$ART" --glyphs 200
    refuses "unknown charset 'runes'" "$ART" --charset runes
    refuses "choose from: memh" "$ART" --format gif
}

# icarus_pixels WORD_BITS DEPTH PIXEL: prints rom.memh as 128 glyphs of 8x8, where the Verilog
# expression PIXEL is the pixel at (x, y) of glyph g.
icarus_pixels() {
    cat >bench.v <<END
module bench;
    reg [$1-1:0] rom [0:$2-1];
    integer g, x, y;
    initial begin
        \$readmemh("rom.memh", rom);
        for (g = 0; g < 128; g = g + 1)
            for (y = 0; y < 8; y = y + 1) begin
                for (x = 0; x < 8; x = x + 1) \$write("%b", $3);
                \$write("\n");
            end
    end
endmodule
END
    iverilog -o bench bench.v
    vvp -n bench
}

# The built-in font's 128 slots as rows of 0 and 1, taken straight from the art.
art_pixels() {
    printf '00000000\n%.0s' {1..256}
    grep '^[.#]' "$ART" | tr '.#' 01
    printf '00000000\n%.0s' {1..8}
}

test_icarus_finds_every_pixel_in_every_layout() {
    art_pixels >expected
    while read -r word order bits depth pixel; do
        tvram font "$ART" --word "$word" --bit-order "$order" -o rom.memh
        icarus_pixels "$bits" "$depth" "$pixel" | cmp - expected
    done <<'END'
row   msb 8  1024 rom[8*g+y][7-x]
row   lsb 8  1024 rom[8*g+y][x]
pixel msb 1  8192 rom[64*g+8*y+x]
pixel lsb 1  8192 rom[64*g+8*y+7-x]
glyph msb 64 128  rom[g][63-8*y-x]
glyph lsb 64 128  rom[g][8*y+x]
END
}

test_a_word_per_pixel_of_8x16_is_a_16k_rom() {
    tvram font "$ART" --cell 8x16 --word pixel -o rom.mi
    equal "$(head -3 rom.mi | xargs)" "#File_format=Hex #Address_depth=16384 #Data_width=1"
    equal "$(grep -c '^[01]$' rom.mi)" 16384
}

test_the_header_compiles_and_runs_as_c_and_cpp() {
    local odd='9 "odd"??*'
    mkdir "$odd"
    tvram font "$ART" --cell 17x8 -o "$odd/$odd\\.h"
    cp "$odd"/*.h rows.h
    tvram font "$ART" --word glyph --bit-order lsb -o int.h
    tvram font "$ART" --word pixel --format c >pixels.h
    cat >main.c <<'END'
#include "rows.h"
#include "rows.h"
#include "int.h"
#include "pixels.h"
#include <limits.h>
#include <stdio.h>
int main(void) {
    for (int g = 0; g < FONT_INT_GLYPHS; g++)
        for (int y = 0; y < FONT_INT_HEIGHT; y++, putchar('\n'))
            for (int x = 0; x < FONT_INT_WIDTH; x++) {
                const int lit = (int)(font_9_odd[g][y] >> (FONT_9_ODD_WIDTH - 1 - x) & 1) +
                                (int)(font_int[g] >> (8 * y + x) & 1) + font_8x8[g][8 * y + x];
                putchar("0xx1"[lit]);
            }
    return 0;
}
END
    for compiler in 'gcc -std=c99' 'g++ -std=c++11 -x c++'; do
        $compiler -Wall -Wextra -pedantic -Werror -o main main.c
        ./main | cmp - <(art_pixels)
    done
}

test_the_extension_chooses_the_format_unless_one_is_named() {
    for format in coe mif mi png txt; do
        tvram font "$ART" -o "rom.$format"
        tvram font "$ART" --format $format | cmp - "rom.$format"
    done
    equal "$(identify -format '%m %wx%h' rom.png)" "PNG 736x384"
    tvram font "$ART" --format memh -o plain.txt
    tvram font rom.txt | cmp - plain.txt
}

test_input_options_describe_a_rom_file() {
    tvram font "$ART" -o expected.memh
    tvram font "$ART" --word glyph --bit-order lsb -o rom.memh
    tvram font rom.memh --cell 8x8 --in-word glyph --in-bit-order lsb | cmp - expected.memh
}

test_crop_cuts_with_a_warning() {
    exits 0 tvram font "$ART" --cell 4x2 --crop
    equal "$(sed -n 141,142p out | xargs)" "7 6"
    has err "warning: "
}

test_a_png_is_kept_off_the_terminal() {
    exits 2 env TVRAM="$BUILD/tvram" ART="$ART" SHELL=/bin/sh \
        script -qec "\"\$TVRAM\" font \"\$ART\" --format png" /dev/null </dev/null
    has out "will not write png to a terminal"
}

test_senseless_options_are_refused() {
    refuses "--word does not apply to png" "$ART" --format png --word row
    refuses "--bit-order does not apply to txt" "$ART" --format txt --bit-order lsb
    refuses "--word takes row, pixel or glyph" "$ART" --word byte
    refuses "--in-bit-order takes msb or lsb" "$ART" --in-bit-order big
    refuses "a word of 128 bits" "$ART" --cell 8x16 --word glyph --format c
}

test_a_full_disk_is_an_error() {
    local status=0
    tvram font "$ART" >/dev/full 2>err || status=$?
    equal $status 2
    has err "cannot write"
}

test_an_input_layout_is_only_for_dumps() {
    exits 2 tvram font "$ROOT/fonts/8x8.txt" --in-bit-order lsb
    has err "for ROM dumps"
}

test_raw_bytes_need_format_bin() {
    printf 'textvram-font 1\ncell 10x1\nU+0000\n##########\n' >wide.txt
    exits 0 tvram font wide.txt -o rom.bin
    has err "--format bin"
    equal "$(head -n 1 rom.bin)" 3FF
    exits 0 tvram font wide.txt --format bin -o rom.bin
    equal "$(grep -c -e --format err) $(wc -c <rom.bin)$(od -An -tx1 -N3 rom.bin)" "0 256 ff c0 00"
}

long_test_whatever_we_write_reads_back() {
    MAKEFLAGS='' make -s -C "$ROOT" BUILD="$MAKE_BUILD" "$MAKE_BUILD/unit/font_forms_test"
    FONT_ROUNDS=64 "$BUILD/unit/font_forms_test"
}

run_tests "$@"
