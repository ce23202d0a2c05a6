#!/bin/bash
# SPDX-License-Identifier: MIT
# The synthesised core draws what the RTL draws, a damaged netlist fails, and the models hold.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
NETLIST=$BUILD/size/text-vram/netlist.v
FPGA_BIN=$(cd "$ROOT" && realpath -m "${FPGA_BIN:-.venv/bin}")
export FPGA_BIN TVRAM=$BUILD/tvram

project_make() { MAKEFLAGS='' make -s -C "$ROOT" BUILD="$MAKE_BUILD" "$@"; }
netlist() { "$ROOT/scripts/netlist" --out "it's here" "$@"; }

# zeroed INSTANCES: the netlist, with nothing in the block RAMs whose names match.
zeroed() {
    project_make "$MAKE_BUILD/size/text-vram/netlist.v"
    awk -v name="$1" '
        function emptied(text) { gsub(/ *\.INIT_RAM_[^\n]*\n/, "", text); return text }
        /^  [A-Za-z0-9]+ #\($/ { in_cell = 1; cell = "" }
        !in_cell               { print; next }
                               { cell = cell $0 "\n" }
        /^  \) /               { if ($2 ~ name) cell = emptied(cell)
                                 printf "%s", cell; in_cell = 0 }' "$NETLIST" >zeroed.v
    ! cmp -s zeroed.v "$NETLIST" || fail "no block RAM is named $1"
}

bench() {
    local program=$PWD/bench.vvp
    (cd "$ROOT" && iverilog -g2005 -o "$program" "$@" tb/netlist/tb_primitives.v)
    vvp -N "$program"
}

test_draws_what_the_rtl_draws() {
    exits 0 project_make netlist
    has out "ok    every-code: the netlist's PNG equals the RTL's"
    equal "$(tail -n 1 out)" "7 passed, 0 failed"
}

test_fails_with_a_zeroed_font() {
    zeroed 'font'
    exits 1 netlist zeroed.v classic
    equal "$(convert "it's here/gates/classic.png" -format '%[max]' info:)" 0
}

test_fails_with_zeroed_power_on_contents() {
    zeroed 'vram'
    printf 'read 0 0x20\n' >first-byte.scene
    exits 1 netlist zeroed.v first-byte.scene
    has out 0x00
}

# The golden renderer expects a blank screen at power-on, so here the RTL's picture is the judge.
long_test_keeps_contents_and_font_file() {
    printf 'param CPU_READ_LATENCY 1\ncolour random\nfill random\n' >full.scene
    sed -E 's/^\.([.#]{7})$/#\1/' "$ROOT/fonts/8x8.txt" >barred.txt
    exits 0 tvram contents full.scene --font barred.txt -o screen
    exits 0 tvram run full.scene --font barred.txt --out rtl
    cp "$ROOT"/rtl/*.v .
    exits 0 "$FPGA_BIN/yowasp-yosys" -q -p "read_verilog -defer *.v
        chparam $(sed 's/^/-set /; s/=/ /' screen.parameters | tr '\n' ' ') text_vram_top
        synth_gowin -top text_vram_top -noiopads
        write_verilog -noattr gates.v"
    printf 'show\n' >idle.scene
    exits 1 netlist gates.v idle.scene
    cmp "it's here/gates/idle.png" rtl/full.png
}

# Every numbered colour, and every block of 128 characters that has a glyph in the ROM.
# The netlist takes the place of rtl/terminal/ on the simulated board.
long_test_the_terminal_keeps_its_tables() {
    local block
    cp -r "$ROOT/rtl" .
    exits 0 "$FPGA_BIN/yowasp-yosys" -q -p "read_verilog -defer rtl/*.v $(echo rtl/{common,console,terminal,uart}/*.v)
        chparam -set BAUD 3000000 serial_terminal
        synth_gowin -top serial_terminal -noiopads -nowidelut
        write_verilog -noattr gates.v"
    rm rtl/terminal/*.v
    "$ROOT/scripts/netlist" --models rtl/terminal
    mv rtl/terminal/primitives.v{h,}
    sed '/^module serial_terminal.*);$/a parameter CLOCK_HZ = 0, BAUD = 0, FONT_FILE = "";' gates.v >rtl/terminal/gates.v
    {
        printf '\033[48;5;%dm ' {0..255}
        printf '\033[48;2;%d;99;200m ' {0..255..5}
        printf '\033[m\033(0%b\033(B' "$(printf '\\x%X' {32..126})"
        for block in 0 1 3 7 64 65 67 68 70 74 75 76; do
            LC_ALL=C.UTF-8 printf '%b' "$(printf '\\u%04X' $(seq $((128 * block + (block ? 0 : 32))) $((128 * block + 127))))"
        done
        printf '\033[30;76Hkept\033[?1049hother\033[?1049l'
    } >bytes
    printf 'core terminal\nsend file bytes\n' >tables.scene
    exits 0 "$BUILD/tvram-board" tables.scene --baud 3000000 --rtl-root rtl --png gates.png
}

test_models_behave_as_documented() {
    exits 0 bench
    equal "$(cat out)" PASS
}

test_models_refuse_other_modes() {
    exits 1 bench -Ptb_primitives.DUAL_WRITE_MODE=2
    has out "dual.ram.port[0]: not modelled: width 16, write mode 2"
    exits 1 bench -Ptb_primitives.ROM_WIDTH=9
    has out "fixed.ram.port[0]: not modelled: width 9"
}

test_explains_bad_input() {
    exits 2 netlist missing.v
    has err "missing.v: no such file"
    exits 2 netlist "$ROOT/rtl/text_vram_top.v"
    has err "is not a netlist of text_vram_top"
    printf 'module text_vram_top(a);\nendmodule\n' >empty.v
    exits 2 netlist empty.v nonsense
    has err "nonsense: no such scene"
    FPGA_BIN=$PWD exits 2 netlist empty.v
    has err "yowasp-yosys is missing: run scripts/setup --all"
}

run_tests "$@"
