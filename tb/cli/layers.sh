#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The lint step that keeps includes pointing down the layers of sim/.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# source_with PATH HEADER: a file that includes the header and declares something.
source_with() {
    mkdir -p "${1%/*}"
    printf '#include "%s"\nint value;\n' "$2" >"$1"
}

test_an_include_may_point_down_or_to_the_right() {
    source_with sim/engine/one.c base/file.h
    source_with sim/check/two.h run/plan.h
    exits 0 "$ROOT/scripts/layers" sim/engine/one.c sim/check/two.h
}

test_an_include_that_points_up_or_to_the_left_is_named() {
    source_with sim/base/one.c engine/engine.h
    source_with sim/run/two.h check/check.h
    source_with sim/dut/three.c ../run/plan.h
    exits 1 "$ROOT/scripts/layers" sim/base/one.c sim/run/two.h sim/dut/three.c
    has out "sim/base/one.c:1: base/ may not include engine/"
    has out "sim/run/two.h:1: run/ may not include check/"
    has out "sim/dut/three.c:1: dut/ may not include run/"
}

test_only_a_header_that_does_nothing_but_forward_is_exempt() {
    mkdir -p sim/base
    printf '// Forwards.\n#include "run/plan.h"\n' >sim/base/old.h
    exits 0 "$ROOT/scripts/layers" sim/base/old.h
    echo 'int more;' >>sim/base/old.h
    exits 1 "$ROOT/scripts/layers" sim/base/old.h
}

test_a_folder_needs_a_layer() {
    source_with sim/novel/one.c base/file.h
    exits 1 "$ROOT/scripts/layers" sim/novel/one.c
    has out "gives novel/ no layer"
}

run_tests "$@"
