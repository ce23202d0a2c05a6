#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# textvram.core, as FuseSoC reads it.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

FUSESOC=$(cd "$ROOT" && realpath -ms "${FPGA_BIN:-.venv/bin}/fusesoc")
"$ROOT/scripts/need" --all "$FUSESOC" || exit

# FuseSoC gets a home and a copy of the core in the test's folder, so it touches nothing else.
fusesoc() {
    if [ ! -d cores/ours ]; then
        mkdir -p cores/ours
        cp -r "$ROOT/textvram.core" "$ROOT/rtl" cores/ours
        mkdir cores/ours/tb
        cp -r "$ROOT/tb/icarus" cores/ours/tb
    fi
    touch fusesoc.conf
    env -u MAKEFLAGS -u FUSESOC_CORES HOME="$PWD" XDG_CACHE_HOME="$PWD" XDG_CONFIG_HOME="$PWD" \
        XDG_DATA_HOME="$PWD" PATH="$PATH:${FUSESOC%/*}" \
        "$FUSESOC" --config fusesoc.conf --cores-root cores "$@"
}

test_the_version_is_that_of_tvram() {
    equal "tvram $(sed -n 's/^name: ::textvram://p' "$ROOT/textvram.core")" "$(tvram --version)"
}

test_a_core_that_depends_on_ours_builds_and_gets_every_portable_file() {
    mkdir -p cores/mine
    cat >cores/mine/mine.core <<'END'
CAPI=2:
name: ::mine:1
filesets:
  rtl: {file_type: verilogSource, files: [mine.v], depend: [textvram]}
targets:
  sim: {filesets: [rtl], toplevel: mine, flow: sim, flow_options: {tool: icarus}}
END
    cat >cores/mine/mine.v <<'END'
module mine;
    text_vram_axi #(.CHAR_WIDTH(8), .H_ACTIVE(800)) screen ();
    text_console_wishbone console ();
    initial $display("%0d and %0d columns", screen.COLS, console.COLS);
endmodule
END
    exits 0 fusesoc run --target sim mine
    has out "100 and 80 columns"
    diff <(cd "$ROOT" && find rtl -name '*.v' ! -path 'rtl/tang_nano_9k/*' ! -path 'rtl/primitives/*' | sort) \
        <(cd build/mine_1/sim/src/textvram_* && find rtl -type f | sort)
}

test_a_parameter_reaches_the_lint() {
    exits 0 fusesoc run --target lint textvram --CPU_READ_LATENCY 1
    exits 1 fusesoc run --clean --target lint textvram --CPU_READ_LATENCY 2
    cat out err >all
    has all "CPU_READ_LATENCY_must"
}

# The parameters are compared with those of each top module.
long_test_every_lint_target_passes_and_takes_its_parameters() {
    local target top name
    awk '/^  lint/ { target = $1 } /toplevel:/ && target { print target, $2 }' \
        "$ROOT/textvram.core" | tr -d : >targets
    has targets "lint_overlay_axi vga_core_axi"
    while read -r target top; do
        exits 0 fusesoc run --target "$target" textvram </dev/null
        find "$ROOT/rtl" -name "$top.v" -exec sed -n 's/^ *parameter \([A-Z_]*\) .*/\1/p' {} + >names
        while read -r name; do
            grep -q "^  $name:" build/*/"$target"/*.eda.yml || fail "$target lacks $name"
        done <names
    done <targets
}

long_test_the_bench_passes_and_fails_a_broken_core() {
    exits 0 fusesoc run --target sim textvram --CPU_READ_LATENCY 1
    has out "PASS  CPU_READ_LATENCY=1"
    sed -i -E 's/(H_SYNC_PULSE *= )96/\195/' cores/ours/rtl/text_vram_top.v
    exits 1 fusesoc run --clean --target sim textvram
}

run_tests "$@"
