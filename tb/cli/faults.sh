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
        '#' | kinds | says | scenes | mode | latency | flags | long | twin) ;;
        *) fail "$1.fault: unknown line: $key" ;;
        esac
    done <"$ROOT/tb/faults/$1.fault"
    field "$1" says >>patterns
}

# Pinning the main core's read latency saves building the other.
run_scene() {
    local fault=$1 scene=$ROOT/tb/scenes/$2.scene status=$3 mode latency
    mode=$(field "$fault" mode)
    latency=$(field "$fault" latency)
    if ! grep -q '^core ' "$scene"; then
        cp "$ROOT/tb/scenes/odd-shape.font" . # for the scenes that name it
        echo "param CPU_READ_LATENCY ${latency:-0}" | cat - "$scene" >"${2##*/}.scene"
        scene=${2##*/}.scene
    fi
    local flags
    read -ra flags <<<"$(field "$fault" flags)"
    exits "$status" tvram run "$scene" "${flags[@]}" ${mode:+--mode "$mode"} --out pictures --report report.json
    cat out
}

check_scene() {
    local fault=$1 kinds pattern
    run_scene "$1" "$2" 1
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

# The same edits, with only the mistake mended, must pass.
check_twin() {
    local file text scene
    apply "$1"
    while read -r file text; do
        edited_core "$file" "$text"
    done < <(field "$1" twin)
    for scene in $(field "$1" scenes); do
        run_scene "$1" "$scene" 0
    done
}

function_for() {
    if grep -qsx long "$ROOT/tb/faults/$1.fault"; then echo "long_test_$1"; else echo "test_$1"; fi
}

for path in "$ROOT"/tb/faults/*.fault; do
    fault=$(basename "$path" .fault)
    eval "$(function_for "$fault")() { check_fault $fault; }"
    ! grep -q '^twin ' "$path" || eval "long_test_$fault-twin() { check_twin $fault; }"
done
mapfile -t picked < <(for fault; do
    function_for "$fault"
    compgen -A function "long_test_$fault-twin"
done)
run_tests "${picked[@]}"
