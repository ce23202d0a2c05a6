#!/bin/bash
# SPDX-License-Identifier: MIT
# A small mutation campaign, on the regression's smallest design.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# Seed 1 draws a mutant that the prover cannot decide in the time.
mutate() { "$BUILD/tvram-mutate" --out campaign --proof-seconds 10 --seed 2 "$@"; }

# scene NAME: the settings of odd-shape.scene at one read latency, then the steps on standard input.
scene() {
    cp "$ROOT/tb/scenes/odd-shape.font" .
    { grep -E "$SETTING" "$ODD_SHAPE" && echo 'param CPU_READ_LATENCY 1' && cat; } >"$1.scene"
}
ODD_SHAPE=$ROOT/tb/scenes/odd-shape.scene
SETTING='^(mode|font|param) '

with_fate() { awk -F '\t' -v fate="$1" '$2 == fate { print $1 }' campaign/mutants.tsv; }

test_the_regression_kills_what_a_weak_scene_misses() {
    grep -vE "$SETTING" "$ODD_SHAPE" | scene strong
    printf '%s\n' 'fill random 0x21..0x7E' show 'read all' | scene weak

    exits 0 mutate --mutants 48 --lead weak.scene strong.scene
    local killed equivalent survived
    killed=$(with_fate killed | wc -l)
    equivalent=$(with_fate equivalent)
    [ -n "$equivalent" ] || fail "nothing was proved equivalent"
    equal "$(tail -n 1 out)" "$killed killed, $((48 - killed)) equivalent, 0 survived"
    has campaign/mutants.tsv 'fails weak.scene'
    has campaign/mutants.tsv 'fails strong.scene'

    # Now the prover meets mutants that are known to differ, and must refuse every one.
    survived=$(grep -c 'fails strong.scene' campaign/mutants.tsv)
    exits 1 mutate --mutants 48 --lead weak.scene
    equal "$(with_fate equivalent)" "$equivalent"
    equal "$(tail -n 1 out)" "$((killed - survived)) killed, $((48 - killed)) equivalent, $survived survived"
    equal "$(grep -cE '^SURVIVED  rtl/[a-z_]+\.v(:[0-9]+)?: .* port ' out)" "$survived"
    has out 'the prover found a difference'
    has out 'FAIL  under 99%'
}

# With no lead scene, the prover first shares registers between the two designs.
long_test_sharing_registers_proves_no_mutant_that_a_scene_kills() {
    local scenes=("$ROOT"/tb/scenes/overlay/*.scene) equivalent
    exits 0 mutate --core overlay --mutants 40 "${scenes[@]}"
    equivalent=$(with_fate equivalent)
    [ -n "$equivalent" ] || fail "nothing was proved equivalent"
    grep -E '^(core|mode) ' "$ROOT/tb/scenes/overlay/overlay-codes.scene" >weak.scene
    exits 1 mutate --core overlay --mutants 40 --proof-seconds 2 weak.scene
    equal "$(with_fate equivalent)" "$equivalent"
    has out 'FAIL  under 97%'
}

long_test_shards_run_each_mutant_once() {
    grep -vE "$SETTING" "$ODD_SHAPE" | scene strong
    exits 0 mutate --mutants 5 --lead strong.scene
    mv campaign/mutants.tsv whole.tsv
    local shard
    for shard in 1 2; do
        exits 0 mutate --mutants 5 --lead strong.scene --shard $shard/2
        has out "shard $shard/2: "
        mv campaign/mutants.tsv shard-$shard.tsv
    done
    equal "$(cut -f 1 shard-2.tsv | xargs)" '2 4'
    equal "$(sort -n shard-*.tsv)" "$(cat whole.tsv)"
}

test_a_scene_that_fails_unmutated_is_an_error() {
    echo 'expect pixel 0 0 123456' | scene wrong
    exits 2 mutate --mutants 1 --lead wrong.scene
    has err 'fails wrong.scene with no mutation'
    lacks out killed
}

test_bad_usage_is_refused() {
    exits 2 mutate --mutants 0 --lead "$ODD_SHAPE"
    has err '--mutants takes a whole number'
    exits 2 mutate --lead missing.scene
    has err missing.scene
    exits 2 mutate --shard 3/2 --lead "$ODD_SHAPE"
    has err "--shard: '3/2' is not a shard"
    exits 2 mutate --core vector --lead "$ODD_SHAPE"
    has err "unknown core 'vector'"
    exits 2 mutate --core overlay --lead "$ODD_SHAPE"
    has err 'core overlay has no scene'
}

run_tests "$@"
