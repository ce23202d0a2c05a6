#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Each mistake in tb/faults/ must fail by its right name. Arguments pick faults.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# field FAULT KEY: the rest of each line that starts with the key.
field() { sed -n "s/^$2 //p" "$ROOT/tb/faults/$1.fault"; }

# Edits the core, and gathers the patterns that the messages must match.
apply() {
    local key file text
    while read -r key file text; do
        case $key in
        edit) edited_core "$file" "$text" ;;
        add) edited_core "$file" "/^endmodule/i $text" ;;
        with) apply "$file" ;;
        '#' | kinds | says | scenes | mode | latency | long) ;;
        *) fail "$1.fault: unknown line: $key" ;;
        esac
    done <"$ROOT/tb/faults/$1.fault"
    field "$1" says >>patterns
}

# Pinning the main core's read latency saves building the other.
check_scene() {
    local fault=$1 scene=$ROOT/tb/scenes/$2.scene mode latency kinds pattern
    mode=$(field "$fault" mode)
    latency=$(field "$fault" latency)
    if ! grep -q '^core ' "$scene"; then
        echo "param CPU_READ_LATENCY ${latency:-0}" | cat - "$scene" >"$2.scene"
        scene=$2.scene
    fi
    exits 1 tvram run "$scene" ${mode:+--mode "$mode"} --out pictures --report report.json
    cat out

    kinds=$(field "$fault" kinds | xargs -n 1 | LC_ALL=C sort | xargs)
    equal "$(jq -r '[.faults[].kind] | sort | join(" ")' report.json)" "$kinds"
    jq -r '.faults[] | .message, .place' report.json >said
    while read -r pattern; do
        grep -qE -- "$pattern" said || fail "no message matches: $pattern"
    done <patterns
}

check_fault() {
    local scene scenes
    scenes=$(field "$1" scenes)
    [ -n "$scenes" ] || fail "$1.fault names no scene"
    apply "$1"
    for scene in $scenes; do
        check_scene "$1" "$scene"
    done
}

function_for() {
    if grep -qsx long "$ROOT/tb/faults/$1.fault"; then echo "long_test_$1"; else echo "test_$1"; fi
}

for path in "$ROOT"/tb/faults/*.fault; do
    fault=$(basename "$path" .fault)
    eval "$(function_for "$fault")() { check_fault $fault; }"
done
mapfile -t picked < <(for fault; do function_for "$fault"; done)
run_tests "${picked[@]}"
