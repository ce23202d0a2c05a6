#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Verilators other than the one in PATH, as mocks around it: an old one, a strange one, and conda's.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

PONG=$ROOT/tb/bench/designs/pong

# mock: makes the standard input the `verilator` in PATH. It finds the true one in $real, and the
# output folder in $folder.
mock() {
    mkdir -p bin
    {
        printf '#!/bin/bash\nreal=%q\n' "$(command -v verilator)"
        # shellcheck disable=SC2016
        echo 'for word; do [ "${before-}" != --Mdir ] || folder=$word; before=$word; done'
        cat
    } >bin/verilator
    chmod +x bin/verilator
    export PATH=$PWD/bin:$PATH TVRAM_CACHE=$PWD/cache
}

refused() {
    exits 2 "$@"
    cat out err >both
    has both 'Verilator 4.038 is too old'
    has both 'micromamba install -c conda-forge verilator'
    lacks both 'Invalid option'
}

test_a_verilator_before_5_is_refused() {
    exits 0 "$ROOT/scripts/need" verilator
    mock <<'END'
[ "$1" = --version ] || { echo '%Error: Invalid option: --no-timing' >&2 && exit 1; }
echo 'Verilator 4.038 2020-07-11 rev v4.036-114-g0cd4a57ad'
END
    refused tvram check "$PONG" --out pictures
    refused tvram run classic --out pictures
    refused tvram run "$ROOT/examples/game/tests/walls.scene" --out pictures
    refused tvram random --out pictures
    refused "$ROOT/scripts/need" verilator
    refused env -u MAKEFLAGS make -C "$ROOT" BUILD="$PWD/build"
    [ ! -e build/obj ] || fail "make began to build"
}

# Renamed in every file, the code is still right, but the fast path cannot find its way in it.
test_a_lost_fast_path_is_reported_and_keeps_the_verdict() {
    unset TVRAM_REQUIRE_FAST_PATH TVRAM_PUBLIC_API
    exits 0 tvram check "$PONG" --frames 3 --png fast.png --report fast.json
    cat out err >both
    lacks both 'fast path'
    mock <<'END'
"$real" "$@" || exit
[ ! -e "${folder-}/Vdut.cpp" ] || sed -i 's/024root___eval_/024root___step_/g' "$folder"/Vdut*.{cpp,h}
END
    exits 0 tvram check "$PONG" --frames 3 --png slow.png --report slow.json
    cat out err >both
    has both 'code that the fast path does not know'
    cmp fast.png slow.png
    local verdict='[.pass, .frames, .clocks, .timing, .faults]'
    equal "$(jq -c "$verdict" slow.json)" "$(jq -c "$verdict" fast.json)"
    exits 1 tvram check "$PONG" --mode 800x600@60 --out pictures

    TVRAM_REQUIRE_FAST_PATH=1 exits 2 tvram check "$PONG" --out pictures
    has err 'pong has lost the fast path'
}

long_test_condas_compiler_is_not_needed() {
    mock <<'END'
"$real" "$@" || exit
[ ! -e "${folder-}/Vdut.mk" ] || echo 'CXX = absent-conda-linux-gnu-c++' >>"$folder/Vdut.mk"
END
    exits 0 tvram check "$PONG" --out pictures
}

run_tests "$@"
