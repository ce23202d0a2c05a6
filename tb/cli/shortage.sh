#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Running out of memory or disk is exit 2, and never the design's fault.
# shellcheck disable=SC2016 # Verilog has dollars and backquotes
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tb/cli/tiny.bash
. "$ROOT/tb/cli/tiny.bash"

limited() { (ulimit "$1" "$2" && tvram "${@:3}"); }

test_a_killed_simulation_is_not_a_verdict_but_a_crash_is() {
    tiny tiny.v 'initial $system("kill -$SIGNAL $PPID");'
    SIGNAL=KILL exits 2 tvram check tiny.v --report report.json
    has err 'as happens when memory runs out'
    has report.json 'says nothing of the design'
    SIGNAL=SEGV exits 1 limited -c 0 check tiny.v
    has out 'halted'
}

test_a_model_that_does_not_fit_in_memory_is_refused() {
    tiny tiny.v 'reg [63:0] frame[0:(1 << 23) - 1];
        always @(posedge clk) begin frame[{x, y}] <= ~0; colour <= frame[0]; end'
    exits 0 tvram check tiny.v
    exits 2 limited -v 64000 check tiny.v
    has err 'ran out of memory'
    has err 'ulimit -v allows 64000 KiB'
}

long_test_no_limit_gives_exit_1_on_any_command() {
    local status
    tiny tiny.v
    echo Hello >hello.txt
    for command in 'check tiny.v' 'run --text hello.txt' 'random --seeds 1'; do
        # shellcheck disable=SC2086 # several words
        for limit in '-v unlimited' -v\ {16,24,32,48,64,128}000 -f\ {1,4,16,64,1024}; do
            status=0
            limited $limit $command >out 2>err || status=$?
            # 127: the loader could not even start it.
            [[ $status == 0 || $status == 127 ]] ||
                { [ $status = 2 ] && grep -qE 'run out|ran out|too large|allocate' err; } ||
                fail "ulimit $limit, $command: exit $status: $(cat out err)"
        done
    done
}

test_a_build_that_cannot_write_says_why() {
    tiny tiny.v "// $PWD"
    exits 2 limited -f 64 check tiny.v
    has err 'ulimit -f allows 64 KiB'
}

run_tests "$@"
