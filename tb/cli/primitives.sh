#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# What the models of all vendors' primitives share.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

MODELS=()
for folder in "$ROOT"/rtl/primitives/*/; do MODELS+=(-y "$folder"); done

test_open_inputs_take_their_defaults_under_icarus() {
    iverilog -g2005 -o bench "${MODELS[@]}" "$ROOT/tb/primitives/open_inputs.v"
    equal "$(vvp -n bench | grep -v finish)" PASS
}

long_test_open_inputs_take_their_defaults_under_verilator() {
    verilator --binary -O3 --timing --timescale 1ns/1ps -Wno-fatal -o bench "${MODELS[@]}" \
        -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' "$ROOT/tb/primitives/open_inputs.v" >log 2>&1
    for seed in 1 2 3; do
        equal "$(obj_dir/bench +verilator+rand+reset+2 +verilator+seed+$seed | grep -v finish)" PASS
    done
}

# pulse BLOCK CLOCK REQUEST LEVEL: prints what the block says when clocked with its request at LEVEL.
pulse() {
    echo "module top; reg c = 0; $1 block (.$2(c), .$3(1'b$4));
        initial begin #1 c = 1; #1 \$finish; end endmodule" >top.v
    iverilog -g2005 -o bench "${MODELS[@]}" top.v
    vvp -n bench
}

test_a_clock_manager_reports_being_reconfigured() {
    local block clock request
    while read -r clock request block; do
        pulse "$block" "$clock" "$request" 1 >said
        has said "by $request is not modelled"
        equal "$(pulse "$block" "$clock" "$request" 0 | grep -c modelled || true)" 0
    done <<'END'
DCLK DEN MMCME2_ADV
DCLK DEN PLLE2_ADV
PSCLK PSEN MMCME2_ADV
PSCLK PSEN DCM #(.CLKOUT_PHASE_SHIFT("VARIABLE"))
PROGCLK PROGEN DCM_CLKGEN
END
}

run_tests "$@"
