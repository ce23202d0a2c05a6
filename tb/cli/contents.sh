#!/bin/bash
# SPDX-License-Identifier: MIT
# tvram contents, and the core powering on with what it writes.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

BENCH=("$ROOT/tb/size/tb_contents.v" "$ROOT/rtl/text_vram.v")

# Prints each byte that differs from a blank screen's, as ADDRESS=VALUE.
power_on() {
    iverilog -g2005 "${@/#/-Ptb_contents.}" "${BENCH[@]}"
    vvp -n a.out
}

# The first and last bytes of banks and pages.
write_corner_scene() {
    printf 'write %s\n' "0 0x41" "4095 1" "4096 2" "4799 3" "4800 4" "13696 5" "19199 6" \
        "19200 7" "0 0x42" >corners.scene
    CORNERS="0=42 4095=01 4096=02 4799=03 4800=04 13696=05 19199=06"
}

test_the_core_powers_on_with_a_scene() {
    write_corner_scene
    exits 0 tvram contents corners.scene -o screen
    equal "$(xargs -d '\n' <screen.parameters)" 'CPU_READ_LATENCY=1 CONTENTS="screen"'
    [ ! -e screen.font.memh ]
    equal "$(power_on CPU_READ_LATENCY=0 | xargs)" "$CORNERS"
    equal "$(power_on CPU_READ_LATENCY=1 | xargs)" "$CORNERS"
}

test_text_in_another_font_and_mode() {
    printf 'Hi\r\n!' >"my text"
    exits 0 tvram contents --text "my text" --font "$ROOT/fonts/8x16.txt" --mode 720x400@70 \
        -o "my folder/screen"
    cd "my folder"
    has screen.parameters H_ACTIVE=720
    has screen.parameters CHAR_HEIGHT=16
    has screen.parameters 'FONT_FILE="screen.font.memh"'
    equal "$(grep -c '^[0-9A-Fa-f]' screen.font.memh)" 4096
    equal "$(power_on COLS=90 ROWS=25 | xargs)" "0=48 1=69 90=21"
}

long_test_grids_either_side_of_two_banks() {
    local rows
    for rows in 64 65 128; do
        printf 'mode 1280x1024@60\nparam COLS 64\nparam ROWS %s\nwrite %s 9\n' \
            $rows $((64 * rows - 1)) >last.scene
        exits 0 tvram contents last.scene -o screen
        equal "$(power_on COLS=64 ROWS=$rows)" "$((64 * rows - 1))=09"
    done
}

test_the_default_is_the_welcome_screen() {
    exits 0 tvram contents -o default
    exits 0 tvram contents welcome -o named
    cmp default.page0a.memh named.page0a.memh
    grep -qv '^[20 ]*$' default.page0a.memh
}

# needs_whole_files COMMAND...
needs_whole_files() {
    write_corner_scene
    tvram contents corners.scene -o screen
    exits 0 "$@"
    equal "$(grep '=' out | xargs)" "$CORNERS"
    sed -i '$s/ ..$//' screen.page2b.memh
    exits 1 "$@"
    has out "CONTENTS screen.page2b.memh is missing or short"
    tvram contents corners.scene -o screen
    rm screen.page0a.memh
    exits 1 "$@"
    has out "CONTENTS screen.page0a.memh is missing or short"
}

test_missing_or_short_file_under_icarus() {
    needs_whole_files power_on
}

test_missing_or_short_file_under_verilator() {
    cp "${BENCH[@]}" .
    verilator --binary --timescale 1ns/1ps -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' \
        -CFLAGS -std=c++20 --top-module tb_contents ./*.v
    needs_whole_files verilated obj_dir/Vtb_contents
}

test_random_contents_are_only_for_simulating_the_main_core() {
    echo "param CONTENTS random" >random.scene
    exits 2 tvram contents random.scene -o screen
    has err "random.scene:1: param: CONTENTS is only for"
    exits 2 tvram run random.scene --core console
    has err "random.scene:1: param: CONTENTS is only for"
}

test_bad_input_writes_nothing() {
    echo "write 0" >bad.scene
    exits 2 tvram contents bad.scene -o screen
    has err "bad.scene:1: write:"
    exits 2 tvram contents welcome
    has err "-o PREFIX"
    exits 2 tvram contents welcome --text bad.scene -o screen
    has err "not several"
    exits 2 tvram contents -o 'say"so'
    has err "must end in a name"
    exits 2 tvram contents --mode nonsense -o screen
    has err "--mode"
    equal "$(echo *)" "bad.scene err out"
}

test_an_output_never_replaces_an_input() {
    echo mine >screen.parameters
    exits 2 tvram contents --text screen.parameters -o screen
    has err "would replace the input screen.parameters"
    equal "$(cat screen.*)" mine
}

run_tests "$@"
