# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# Builds the released C programs with today's headers and objects.

# Paths in TV_CFLAGS start at $ROOT, and an old C lets an undeclared function through.
compile() {
    (cd "$ROOT" && "${COMPILER[@]}" "${TV_CFLAGS[@]}" -Wno-conversion \
        -Werror={implicit-function-declaration,incompatible-pointer-types,int-conversion} "$@")
}

# link_program NAME PROGRAM [FLAG...]: from the sources in tb/NAME.
link_program() { compile -o "$2" "${@:3}" "$FILES/tb/$1"/*.c "$WORK/today.a" "${TV_LIBS[@]}"; }

link_fuzzer() {
    local COMPILER=(clang)
    "$ROOT/scripts/need" --all clang
    link_program fuzz "$1" -fsanitize=fuzzer,address -Wl,--wrap=tv_file_read,--wrap=tv_charset_load
}

# link_unit NAME PROGRAM: the archive of helpers leaves out those that the suite does not call.
link_unit() {
    local helper libraries
    read -ra libraries < <(pkg-config --libs check)
    for helper in "$FILES"/tb/unit/*.c; do
        [[ $helper == *_test.c ]] || compile "${SANITIZE[@]}" -O0 -c -o "$2-${helper##*/}.o" "$helper"
    done
    ar qcs "$2.a" "$2"-*.o
    compile "${SANITIZE[@]}" -O0 -o "$2" "$(unit_source "$1")" "$2.a" "$WORK/sanitized.a" \
        "${TV_LIBS[@]}" "${libraries[@]}"
}

# From the stage, where an include of ../../driver/ leads to today's.
unit_source() { echo "$STAGE/tb/unit/$1_test.c"; }

test_board_links() { link_program board "$PWD/program"; }
test_mutate_links() { link_program mutate "$PWD/program"; }
test_fuzz_links() { link_fuzzer "$PWD/program"; }
test_send_board_links() { compile -o "$PWD/program" "$FILES/tb/cli/send_board.c"; }
test_unit_suites_compile() { compile -fsyntax-only "$STAGE"/tb/unit/*.c; }
test_examples_compile() { compile -fsyntax-only -ffreestanding -Idriver -Itb/soc "$FILES"/examples/*.c; }
