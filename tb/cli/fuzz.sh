#!/bin/bash
# SPDX-License-Identifier: MIT
# A short, seeded run of every fuzz target. FUZZ_SEED picks another seed.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

fuzz() { "$ROOT/scripts/fuzz" "$BUILD/fuzz/fuzzer" . "$1" -seed="${FUZZ_SEED:-1}" -runs="$2"; }

test_design_scene() { fuzz design_scene 3000; }
test_scene() { fuzz scene 3000; }
test_text() { fuzz text 2000; }
test_art() { fuzz art 500; }
test_psf() { fuzz psf 500; }
test_hex() { fuzz hex 500; }
test_memh() { fuzz memh 500; }
test_raw() { fuzz raw 300; }
test_bdf() { fuzz bdf 500; }
test_opentype() { fuzz opentype 300; }
test_gzip() { fuzz gzip 300; }
test_png() { fuzz png 500; }
test_netlist() { fuzz netlist 2000; }
test_verilog() { fuzz verilog 2000; }
long_test_every_other_target() {
    local target
    while read -r target; do
        declare -F "test_$target" >/dev/null || fuzz "$target" 500
    done < <(sed -n 's/^seeds_\(.*\)() {$/\1/p' "$ROOT/tb/fuzz/seeds.sh")
}

MAKEFLAGS='' make -s -C "$ROOT" BUILD="$MAKE_BUILD" "$MAKE_BUILD/fuzz/fuzzer" || exit
echo "seed ${FUZZ_SEED:-1}"
run_tests "$@"
