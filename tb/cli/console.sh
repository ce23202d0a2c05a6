#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The colour console: its parts alone, its speed, --text, and broken cores that must not pass.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

SCENES=$ROOT/tb/scenes/console
MODE=$(grep '^mode' "$SCENES/console-scroll.scene") # so that each bus is built once

# parts [SED-SCRIPT]: runs the bench of vga_ctrl and pixel_to_char, with no other source.
parts() {
    sed -E "${1:-}" "$ROOT"/rtl/console/{vga_ctrl,pixel_to_char}.v >parts.v
    iverilog -g2005 "$ROOT/tb/icarus/tb_console_parts.v" "$ROOT/rtl/vga_timing.v" parts.v
    exits 0 vvp -n a.out
}

test_the_parts_work_alone() {
    parts
    has out "28 checks"
    lacks out FAIL
}

long_test_broken_parts_fail() {
    parts 's/(LEAD += )2/\13/; s/(COLS += )80/\164/'
    has out "FAIL  clock 2: asks 1 (2, 0), syncs 11, colour 0000"
    has out "FAIL  (0, 16): cell 64"
}

# whole RTL-FOLDER [IVERILOG-OPTION...]: compiles the four-state bench of text_console.
whole() { iverilog -g2005 -y "$1" -y "$1/common" -y "$1/console" "${@:2}" "$ROOT/tb/icarus/tb_console.v"; }

test_no_pin_is_unknown_under_icarus() {
    whole "$ROOT/rtl" -DTV_RANDOM_SYNC_DELAY
    exits 0 vvp -n a.out
    has out "PASS  5x3 cells"
}

long_test_full_size_under_icarus() {
    whole "$ROOT/rtl" -Ptb_console.FULL_SIZE=1
    exits 0 vvp -n a.out
    has out "PASS  80x25 cells"
}

# unknown FILE SED-SCRIPT MESSAGE
unknown() {
    edited_core "console/$1" "$2"
    whole edited/home/rtl
    exits 1 vvp -n a.out
    has out "$3"
    cp edited/before "edited/home/rtl/console/$1"
}

long_test_icarus_sees_an_unknown() {
    unknown text_console.v "/frame  <= 5'd0/d" "x=32 y=32: pins"
    unknown text_console.v "/vblank <= 1'b0;\$/d" "read 0000000X from 304c"
    unknown console_memory.v 's/, \.FILL\(.*\)\) cells/) cells/' "read 00000000 from 0000"
}

# refused MODULE RULE PARAMETER=VALUE...
refused() {
    local module=$1 rule=$2
    shift 2
    ! iverilog -t null -y "$ROOT/rtl" -y "$ROOT/rtl/common" -y "$ROOT/rtl/console" \
        "${@/#/-P$module.}" "$ROOT/rtl/console/$module.v" 2>err || fail "$module takes $*"
    has err "$rule"
}

test_bad_parameters_are_refused_by_name() {
    refused text_console cells_must_fit_the_active_area ROWS=31
    refused text_console at_most_4096_cells H_ACTIVE=1920 COLS=240
    refused text_console RGB_BITS_must_be_16_or_24 RGB_BITS=12
    refused vga_ctrl XY_BITS_must_span_the_active_area H_ACTIVE=1280
    refused vga_ctrl LEAD_must_be_at_least_1 LEAD=0

    printf 'core console\nmode 1920x1080@60\nparam COLS 240\n' >large.scene
    exits 2 tvram run large.scene --out .
    has err "the console holds at most 4096 cells, and 255 a side, not 240x25"
}

# clocks BUS STEP: the bus clocks that 40 words take, with no stalls.
clocks() {
    printf 'core console\n%s\nbus %s\nstalls off\n' "$MODE" "$1" >speed.scene
    seq -f "$2" 8192 4 8348 >>speed.scene
    exits 0 tvram run speed.scene --out . --report speed.json
    jq .bus_clocks speed.json
}

speed() { echo "$(clocks "$1" 'write32 %g 1') $(clocks "$1" 'read32 %g')"; }

test_a_word_every_clock() {
    equal "$(speed cpu)" "41 41"
    equal "$(speed wishbone)" "80 80"
    equal "$(speed wishbone-pipelined)" "41 41"
    equal "$(speed axi)" "41 41"
    equal "$(speed ahb)" "41 41"
}

test_text_takes_the_nearest_colours() {
    printf '\e[31;44m▀\e[0m\e[38;2;250;250;90;48;2;160;90;10m▀\e[103m \e[0m▀' >colours.txt
    exits 0 tvram run --core console --text colours.txt --out . --png text.png
    equal "$(pixel text.png 0 40) $(pixel text.png 0 55)" "AD0000 0000AD"
    equal "$(pixel text.png 8 40) $(pixel text.png 8 55)" "FFFF52 AD5500"
    equal "$(pixel text.png 16 40)" FFFF52
    equal "$(pixel text.png 24 40) $(pixel text.png 24 55)" "FFFFFF 000000"
}

long_test_another_font() {
    exits 0 tvram run "$SCENES/console-memory-map.scene" --font "$ROOT/fonts/8x8.txt" --out .
}

long_test_other_grids() {
    local grid
    for grid in '8 9 10 11 16 17 18 19 +hsync +vsync' '24 25 26 27 64 65 66 67 -hsync +vsync' \
        '640 642 644 646 816 817 818 819 +hsync -vsync'; do
        printf 'core console\nmode 25 %s\n' "$grid" >grid.scene
        [[ $grid != 640* ]] || echo 'param ROWS 51' >>grid.scene
        printf '%s\n' 'write all random' 'write32 0x3048 3' show \
            'traffic 2000 words' 'read all' >>grid.scene
        exits 0 tvram run grid.scene --out .
    done
}

# caught SCENE FILE SED-SCRIPT
caught() {
    edited_core "console/$2" "$3"
    exits 1 tvram run "$SCENES/console-$1.scene" --out .
    cp edited/before "edited/home/rtl/console/$2"
}

long_test_broken_pictures_fail() {
    caught scroll text_console.v 's/s0_wrapped\[ROW_BITS\] \?/1 ?/'
    caught scroll text_console.v 's/cpu_scroll < ROW_COUNT/cpu_scroll[6:0] < ROW_COUNT/'
    caught between-frames text_console.v 's/s0_first \? next_top_row : top_row/next_top_row/'
    caught between-frames text_console.v 's/if \(s0_first\) begin/begin/'
    caught reset text_console.v 's/s0_first = s0_x == 12.d0/s0_first = s0_x == 40/'
    caught cursor text_console.v 's/s1_line <= cursor_last/s1_line < cursor_last/'
    caught cursor text_console.v 's/!frame\[3\]/!frame[2]/'
    caught blink text_console.v 's/s1_cell\[15\] && !text_blinks/s1_cell[15]/'
    caught palette text_console.v 's/s3_colour\[15 -: GREEN_BITS\]/s3_colour[8 +: GREEN_BITS]/'
    caught palette text_console.v 's|\(V_ACTIVE - GRID_HEIGHT\) / 2|(V_ACTIVE - GRID_HEIGHT + 1) / 2|'
}

long_test_broken_registers_fail() {
    caught interrupt console_registers.v 's/in_blank && !was_in_blank/in_blank/'
    caught interrupt console_registers.v 's/cpu_we\[0\] && cpu_wdata\[1\]/cpu_we[0]/'
    caught interrupt console_registers.v 's/pending && control\[3\]/pending/'
    caught reset console_registers.v '/if \(!cpu_rst_n\)/d'
    caught memory-map console_registers.v 's/if \(cpu_we\[3\]\)/if (cpu_we[2])/'
    caught memory-map console_memory.v 's/cpu_addr\[13:6\] == PALETTE\[13:6\]/cpu_addr[13:7] == PALETTE[13:7]/'
    caught memory-map console_memory.v 's/CELLS % 2 == 0/1/'
}

run_tests "$@"
