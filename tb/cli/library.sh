#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# libtvram, as a user's program meets it.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

unset MAKEFLAGS MAKELEVEL PREFIX DESTDIR CFLAGS
export -n BUILD
export TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache}

# Installs from a copy of the checkout, and removes that. Other suites are using the build.
install_and_take_examples() {
    mkdir -p source/build
    tar -C "$ROOT" -c Makefile mk scripts sim rtl fonts driver examples template tb docs textvram.core \
        README.md CONTRIBUTING.md LICENSE | tar -C source -x
    cp "$BUILD"/{tvram,tvram.pc,libtvram.so,libtvram.a} source/build
    make -C source --old-file=all install PREFIX="$PWD/usr"
    rm -rf source
    cp usr/share/textvram/examples/library/* .
    export PKG_CONFIG_PATH=$PWD/usr/lib/pkgconfig
}

examples_pass() {
    make clean
    exits 0 make "$@"
    equal "$(grep -c '^100%: Checks: 1,' out)" 2
}

test_the_examples_pass_as_c_and_cxx_shared_and_static() {
    local strict='-Wall -Wextra -Werror' compiler
    install_and_take_examples
    echo '#include <tvram.h>' | cc -std=c99 -pedantic -Werror -Iusr/include -fsyntax-only -xc -
    for compiler in 'cc -std=c99' 'c++ -std=c++11'; do
        examples_pass CC="$compiler" CFLAGS="$strict"
        ldd bars_test >libraries
        has libraries "$PWD/usr/lib/"
        examples_pass CC="$compiler" CFLAGS="$strict" STATIC=1
        ldd bars_test >libraries
        lacks libraries libtvram
    done
}

test_each_example_has_a_broken_twin_that_fails_by_name() {
    install_and_take_examples
    sed -i 's/{red, green, blue} <=/{blue, green, red} <=/' bars.v
    make bars_test cpu_port_test
    exits 1 ./bars_test
    has out "the_bar_follows_the_level"
    has out "FAIL  bars  colour:"
    sed -i -E 's/(H_SYNC_PULSE *= *)96/\195/' usr/share/textvram/rtl/text_vram_top.v
    exits 1 ./cpu_port_test
    has out "a_red_letter_appears"
    has out "FAIL  text-vram  h-timing:"
}

test_the_prefix_may_be_moved() {
    install_and_take_examples
    make STATIC=1 bars_test
    mv usr moved
    PKG_CONFIG_PATH=$PWD/moved/lib/pkgconfig make cpu_port_test
    exits 0 ./cpu_port_test
    PATH=/absent exits 1 ./bars_test
    has out "put the tvram command on PATH"
    PATH=$PWD/moved/bin:$PATH exits 0 ./bars_test
}

test_only_the_headers_functions_are_visible() {
    grep -oP '\btvram_\w+(?=\()' "$ROOT/sim/api/tvram.h" | grep -vx tvram_model | sort >declared
    [ "$(wc -l <declared)" -le 80 ]
    nm --dynamic --defined-only "$BUILD/libtvram.so" | awk '{ print $3 }' | sort | diff declared -
    nm --extern-only --defined-only "$BUILD/libtvram.a" | awk '$3 { print $3 }' | sort |
        diff declared -
    while read -r name; do has "$ROOT/docs/reference/library.md" "$name"; done <declared
}

# build_api_test FOLDER [FLAG...]: against the library in that folder, among the designs it opens.
build_api_test() {
    # shellcheck disable=SC2046 # these are several flags
    cc "${@:2}" -I"$ROOT/sim/api" -o api_test "$ROOT/tb/library/api_test.c" -L"$1" -Wl,-rpath,"$1" \
        -ltvram $(pkg-config --cflags --libs check)
    cp "$ROOT"/{examples,tb}/library/*.v .
    mkdir rtl empty
    cp -r "$ROOT"/rtl/{*.v,bus} rtl
    sed 's/x < 752/x < 753/' bars.v >late.v
    sed 's/x <= x == .*/x <= 0;/' bars.v >no_sync.v
    # shellcheck disable=SC2016 # Verilog's
    sed 's/de <= /$display("noise"); if (level == 7) $finish; &/' bars.v >stops.v
}

# With the designs built, and nothing of Check's in the way, the library must keep to itself.
run_case() {
    build_api_test "$BUILD"
    CK_RUN_CASE=$1 exits 0 ./api_test
    equal "$(grep -vc '^Running suite\|^100%' out)$(cat err)" 0
}

test_designs_are_driven_and_judged() {
    run_case designs
    equal "$(pixel torn/bars.png 201 200) $(pixel torn/bars.expected.png 201 200)" "22FF00 000088"
    has torn/page.html "$(base64 -w0 torn/bars.diff.png)"
    convert torn/film.gif -coalesce torn/film.png
    equal "$(pixel torn/film-0.png 100 200) $(pixel torn/film-1.png 100 270)" "000088 22FF00"
    fst2vcd torn/wave.fst >wave.vcd
    has wave.vcd "b01100101 " # the level that the test had set
    # The fault's pixel is three before the chosen one, and the save file has the clock's period.
    equal "$(awk '/^\*/ { marker[++n] = $2; period = 2 ^ -substr($1, 2) * 56 / 200 }
        END { printf "%.2f", (marker[2] - marker[1]) / period }' torn/wave.gtkw torn/at.gtkw)" 3.00
}

test_misuse_gives_an_error() {
    run_case misuse
    equal "$(jq .pass refused.json)" false
}

test_reports_equal_the_commands() {
    run_case reports
    exits 1 tvram check late.v --mode 640x480@60 --out . --report own.json --junit own.xml --png own.png
    diff <(jq 'del(.seconds, .model_seconds, .clocks_per_second)' own.json) \
        <(jq 'del(.seconds, .model_seconds, .clocks_per_second)' late.json)
    diff <(grep -o '<failure[^>]*>' own.xml) <(grep -o '<failure[^>]*>' late.xml)
    cmp own.png late-library.png
    ls late.fst late.gtkw
}

test_every_option_of_the_command_is_taken_or_explained() {
    tvram check --help | grep -oP '^  \K-[-\w]+' >options
    while read -r option; do has "$ROOT/docs/reference/library.md" "\`$option"; done <options
}

test_it_neither_forks_nor_moves() {
    printf '#include <stdlib.h>\nint %s() { abort(); }\n' fork chdir fchdir | cc -shared -xc - -o trap.so
    build_api_test "$BUILD" -Wl,--no-as-needed "$PWD/trap.so"
    CK_FORK=no CK_RUN_CASE=threads exits 0 ./api_test
    CK_FORK=no CK_RUN_CASE=reports exits 0 ./api_test
}

long_test_each_bus_drives_a_core_and_a_design() { run_case buses; }
long_test_each_core_opens() { run_case cores; }

# An empty cache makes the threads build at once, too.
long_test_threads_are_clean_under_threadsanitizer() {
    make -C "$ROOT" BUILD="$PWD/tsan" CFLAGS='-O1 -g -fsanitize=thread' "$PWD/tsan/libtvram.so"
    build_api_test "$PWD/tsan" -g -fsanitize=thread
    TVRAM_CACHE=$PWD/cache CK_FORK=no CK_RUN_CASE=threads exits 0 setarch -R ./api_test
    equal "$(cat err)" ""
}

long_test_nothing_leaks_or_overruns() {
    local sanitize=-fsanitize=address,undefined
    make -C "$ROOT" BUILD="$PWD/asan" CFLAGS="-O1 -g $sanitize -fno-sanitize-recover=all" \
        "$PWD/asan/libtvram.so"
    build_api_test "$PWD/asan" -g "$sanitize"
    CK_FORK=no exits 0 ./api_test
}

run_tests "$@"
