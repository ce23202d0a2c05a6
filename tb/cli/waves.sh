#!/bin/bash
# SPDX-License-Identifier: MIT
# Every signal that a core's save file names is in its waveform: GTKWave would drop it silently.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# signals_exist SCENE [OPTION...]
signals_exist() {
    local pattern
    exits 0 tvram run "$@" --out . --wave wave.fst
    fst2vcd wave.fst | awk '
        $1 == "$scope" { path[++depth] = $3 }
        $1 == "$upscope" { depth-- }
        $1 == "$var" {
            for (i = 1; i <= depth; i++) printf "%s.", path[i]
            print $5 ($6 == "$end" ? "" : $6)
        }' | sort -u >dumped
    grep '^[A-Za-z]' wave.gtkw | sort -u >named
    while read -r pattern; do
        grep -q "^$pattern" dumped || fail "$*: the waveform lacks $pattern"
    done <named
    has named pixel_r
}

long_test_console() {
    signals_exist console-scroll
    has wave.gtkw "Stage 3: palette"
    for bus in wishbone axi ahb; do signals_exist console-scroll --bus $bus; done
}

test_bitmap() { signals_exist bitmap-draw; }

long_test_overlay() {
    signals_exist overlay-reference
    signals_exist overlay-axi
}

long_test_terminal() {
    signals_exist terminal-line-drawing
    has wave.gtkw Parser
    fst2vcd wave.fst >wave.vcd
    has wave.vcd b0010100000110000 # the command "(0"
}

run_tests "$@"
