#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The cache of built designs, under runs that overlap or are killed.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# Patterns for the commands of a build, in their order.
VERILATING='verilator *text_vram_top*'
VERILATING_RUNTIME='verilator *empty.v'
COMPILING_RUNTIME='g++ *verilated.cpp'
MOVING_RUNTIME='mv */out *'
COMPILING='g++ *cold.cpp'
LINKING='g++ *-shared*'

# An empty cache, and tools that log their calls. The call that matches KILL_AT does its work,
# loses half of what it put in the cache, and kills its process group.
prepare() {
    local tool
    mkdir -p tools scratch
    for tool in verilator g++ mv; do
        printf '#!/bin/bash\nreal=%q calls=%q\n' "$(command -v $tool)" "$PWD/calls" >tools/$tool
        cat >>tools/$tool <<'END'
echo "${0##*/} $*" >>"$calls"
[[ "${0##*/} $*" == ${KILL_AT:-} ]] || exec "$real" "$@"
if [[ $* == *"$TVRAM_CACHE"* ]]; then
    "$real" "$@"
    for word; do
        written=${word#-o}
        [[ $word == -o"$TVRAM_CACHE"* || ${0##*/}:$word == mv:"$TVRAM_CACHE"* ]] || continue
        find "$written" -type f -exec truncate --size=100 {} +
    done
fi
kill -KILL 0
END
        chmod +x tools/$tool
    done
    export PATH=$PWD/tools:$PATH TMPDIR=$PWD/scratch TVRAM_CACHE=$PWD/cache
    echo Hello >hello.txt
}

passes() { tvram run --text hello.txt --out "${1:-pictures}"; }

# setsid gives the run a process group of its own.
killed_at() {
    KILL_AT=$1 exits 137 setsid "$BUILD/tvram" run --text hello.txt --out pictures
}

count_calls() {
    local call count=0
    while read -r call; do
        # shellcheck disable=SC2053 # a pattern
        [[ $call != $1 ]] || count=$((count + 1))
    done <calls
    echo $count
}

pass_together() {
    : >calls
    passes one &
    passes two
    wait $!
    cmp one/hello.png two/hello.png
    equal "$(count_calls "$MOVING_RUNTIME") $(count_calls "$LINKING")" "1 1"
}

# One test, because each empty cache costs a build of Verilator's runtime.
test_runs_at_once_build_once_and_killed_runs_spoil_nothing() {
    prepare
    killed_at "$VERILATING"
    killed_at "$VERILATING_RUNTIME"
    pass_together
    rm cache/design-*
    killed_at "$LINKING"
    equal "$(find cache -name '*.part' | wc -l)" 1
    passes
    equal "$(find cache -name '*.part')" ""
}

long_test_two_runs_share_a_cache_that_does_not_exist_yet() {
    prepare
    pass_together
    equal "$(find scratch -mindepth 1; find cache -name '*.part')" ""
}

long_test_a_run_passes_after_a_kill_in_the_runtime() {
    prepare
    killed_at "$COMPILING_RUNTIME"
    killed_at "$MOVING_RUNTIME"
    passes
}

long_test_a_run_passes_after_a_kill_in_the_compiler() {
    prepare
    killed_at "$COMPILING"
    passes
}

run_tests "$@"
