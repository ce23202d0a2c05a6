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
long_test_rom_files() {
    local form
    for form in c coe intel_hex mi mif sheet windows yaff; do fuzz "font_$form" 500; done
}
long_test_mend() { fuzz mend 2000; }
long_test_vhdl_rewording() { fuzz vhdl_rewording 500; }
test_netlist() { fuzz netlist 2000; }
test_verilog() { fuzz verilog 2000; }

MAKEFLAGS='' make -s -C "$ROOT" BUILD="$MAKE_BUILD" "$MAKE_BUILD/fuzz/fuzzer" || exit
echo "seed ${FUZZ_SEED:-1}"
run_tests "$@"
