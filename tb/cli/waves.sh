#!/bin/bash
# SPDX-License-Identifier: MIT
# Every signal that a core's GTKWave save file names is in its waveform.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# signals_exist MAKE_VARIABLE...
signals_exist() {
    local pattern
    exits 0 env -u DISPLAY -u WAYLAND_DISPLAY make -sC "$ROOT" BUILD="$MAKE_BUILD" wave "$@"
    fst2vcd "$BUILD/sim/wave.fst" | awk '
        $1 == "$scope" { path[++depth] = $3 }
        $1 == "$upscope" { depth-- }
        $1 == "$var" {
            for (i = 1; i <= depth; i++) printf "%s.", path[i]
            print $5 ($6 == "$end" ? "" : $6)
        }' | sort -u >dumped
    grep '^[A-Za-z]' "$BUILD/sim/wave.gtkw" | sort -u >named
    while read -r pattern; do
        grep -q "^$pattern" dumped || fail "$*: the waveform lacks $pattern"
    done <named
    has named pixel_r
}

long_test_console() {
    signals_exist CORE=console
    for bus in wishbone axi ahb; do signals_exist CORE=console BUS=$bus; done
}

test_bitmap() { signals_exist CORE=bitmap; }

long_test_overlay() {
    signals_exist CORE=overlay
    signals_exist CORE=overlay BUS=axi
}

run_tests "$@"
