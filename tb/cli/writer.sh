#!/bin/bash
# SPDX-License-Identifier: MIT
# text_writer, against the model in its bench.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
WRITER=$ROOT/rtl/writer/text_writer.v

# bench STATUS PARAMETER=VALUE...
bench() {
    local status=$1
    shift
    iverilog "${@/#/-Ptb_text_writer.}" "$ROOT/tb/icarus/tb_text_writer.v" "$WRITER" "$ROOT/rtl/text_vram.v"
    exits "$status" vvp -n a.out
}

test_it_prints_what_the_model_does() {
    bench 0 COLS=6 ROWS=3 CHARACTERS=1000
    bench 0 COLS=16 ROWS=2 CPU_READ_LATENCY=0 SEED=2 CHARACTERS=600
    bench 0 COLS=1 ROWS=1 SEED=3 CHARACTERS=600
    has out PASS
}

long_test_other_grids() {
    bench 0 COLS=1 ROWS=7 SEED=4
    bench 0 COLS=25 ROWS=1 SEED=5
    bench 0 COLS=17 ROWS=4 ADDR_WIDTH=32 SEED=6
    bench 0 COLS=256 ROWS=2 SEED=7 CHARACTERS=400
    bench 0 COLS=2 ROWS=256 SEED=8 CHARACTERS=200
    bench 0 COLS=80 ROWS=60 SEED=9 CHARACTERS=100
}

long_test_the_bench_catches_a_broken_writer() {
    local edit original=$WRITER WRITER=broken.v
    for edit in 's/col | 7/col | 3/' 's/is_full ? LAST_COL : //' 's/ && address < CELLS//' \
        's/4 \* CELLS - COLS - 1/4 * CELLS - COLS - 2/' 's/= state == TAKE ||/= state == OBEY || state == TAKE ||/' \
        's/character < ROWS/character <= ROWS/' 's/ASK:  state <= READ/ASK: state <= WRITE/'; do
        sed "$edit" "$original" >broken.v
        bench 1 COLS=6 SEED=1
        has out 'FAIL  SEED=1'
    done
}

test_bad_parameters_stop_elaboration() {
    local setting
    for setting in COLS=0 COLS=257 ROWS=0 ROWS=257 ADDR_WIDTH=14; do
        ! iverilog "-Ptext_writer.$setting" "$WRITER" 2>err || fail "$setting was taken"
        grep -q "ERROR_.*${setting%=*}" err
    done
    iverilog -Ptext_writer.COLS=256 "$WRITER"
}

run_tests "$@"
