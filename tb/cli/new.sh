#!/bin/bash
# SPDX-License-Identifier: MIT
# tvram new, and the project that it makes.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

unset MAKEFLAGS MAKELEVEL PREFIX DESTDIR TVRAM SCENE
export -n BUILD
export TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache}

# An installed copy, which is not on PATH, makes sign/.
install_and_start() {
    make -C "$ROOT" --old-file=all BUILD="$MAKE_BUILD" install PREFIX="$PWD/it's \$here"
    "it's \$here/bin/tvram" new sign
    cd sign || return
}

test_an_installed_copy_makes_a_project_that_finds_it() {
    install_and_start
    diff <(cd "$ROOT/template" && find . -type f | sort) <(find . -type f | sort)
    ! grep -rE '@[A-Z]+@|here/' . || fail "a placeholder or a path was left"
    iverilog -t null rtl/*.v -y"$ROOT"/rtl{,/writer,/dvi,/tang_nano_9k,/primitives/{gowin,common}}
    exits 0 make help
    equal "$(awk '{ print $2 }' out | xargs)" 'test bitstream flash live wave clean help'
    sed -i 's/^design.*/design absent/' tests/count.scene
    exits 2 make test
    has err absent
    rm .tvram
    exits 0 make -n test
    has out '"tvram" run'
}

# named FOLDER PLAIN TITLE
named() {
    exits 0 tvram new -- "$1"
    (eval "$(sed -n 's/ && make.*//p' out)" && has Makefile "build/$2.fs" && has rtl/top.v "  $2\\n" &&
        equal "$(head -n 1 README.md)" "# $3")
}

test_any_name_is_safe() {
    named 'my "big" sign' my-big-sign 'my "big" sign'
    named "-it's \$(x) *" it-s-x "-it's \\\$(x) \\*"
    named deep/er/9_lives/ 9_lives '9\_lives'
    named module module module
    named 看板 project 看板
    named @TITLE@ TITLE @TITLE@
    named "$(printf 'a%.0s' {1..200})" "$(printf 'a%.0s' {1..32})" "$(printf 'a%.0s' {1..200})"
    mkdir here
    (cd here && tvram new . && has README.md '# here')
}

test_a_folder_that_is_not_empty_is_refused() {
    mkdir mine
    echo precious >mine/.gitignore
    exits 2 tvram new mine
    has err 'mine: the folder is not empty, as it holds .gitignore'
    equal "$(ls -A mine)" .gitignore
    exits 2 tvram new mine/absent/..
    exits 2 tvram new mine/.gitignore
    equal "$(cat mine/.gitignore)" precious
    exits 2 tvram new
    exits 2 tvram new ''
    exits 2 tvram new one two
}

test_a_failure_leaves_the_folder_empty() {
    (ulimit -f 1 && exits 2 tvram new sign)
    has err sign/rtl/
    equal "$(ls -A sign)" ''
    exits 0 tvram new sign
}

long_test_the_project_passes_and_its_scene_catches_a_broken_counter() {
    local edit
    install_and_start
    exits 0 make test
    has out 'PASS  count'
    exits 0 ./.tvram check . --strict
    has out 'PASS  top  640x480@60'
    ! grep -i warning out err || fail "there is a warning"
    cp rtl/decimal_counter.v good
    for edit in "s/== 4'd9/== 4'd10/" 's/plus_one(digits)/digits/'; do
        sed "$edit" good >rtl/decimal_counter.v
        exits 2 make test
        has out 'FAIL  count  text'
    done
}

run_tests "$@"
