#!/bin/bash
# SPDX-License-Identifier: MIT
# Follows docs/start/tutorial.md. An sh block is run, a diff block is applied, and each line of a
# text block must be in what the last sh block printed. Only a FAIL there lets that block fail,
# and none may warn.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

unset MAKEFLAGS MAKELEVEL PREFIX DESTDIR TVRAM SCENE
export TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache}
PAGE=$ROOT/docs/start/tutorial.md

# split_page PAGE: writes each fenced block to $BLOCKS/LINE.KIND.
split_page() {
    BLOCKS=$(mktemp -d "$PWD/blocks.XXXXXX")
    awk -v folder="$BLOCKS" '
        /^```/ { file = file ? "" : sprintf("%s/%04d.%s", folder, NR, substr($0, 4)); next }
        file   { print > file }' "$1"
}

# In this shell, as cd and export must last. Leaves the status of the last command that failed.
run_block() {
    set +e
    trap 'status=$?' ERR
    # shellcheck disable=SC1090 # it is cut from the page
    . "$1" >"$BLOCKS/printed" 2>&1
    trap - ERR
    set -e
}

apply_edit() { git apply -p0 --recount --unidiff-zero "$1"; }

expect_output() {
    local line
    while IFS= read -r line; do has "$BLOCKS/printed" "$line"; done <"$1"
    if grep -q ^FAIL "$1"; then equal "$status" 1 && status=0; fi
}

expect_success() {
    [ "$status" = 0 ] || fail "exit $status: $(cat "$BLOCKS/printed")"
    [ ! -e "$BLOCKS/printed" ] || lacks "$BLOCKS/printed" 'warning: '
}

follow() {
    local block status=0
    for block in "$BLOCKS"/[0-9]*; do
        echo "at line ${block##*/}"
        case $block in
        *.sh) expect_success && run_block "$block" ;;
        *.diff) apply_edit "$block" ;;
        *.text) expect_output "$block" ;;
        esac
    done
    expect_success
}

# stand_in PROGRAM: for one that needs a screen or a board. It records its arguments.
stand_in() {
    mkdir -p bin
    printf '#!/bin/sh\necho "$*" >>"%s"\n' "$PWD/$1.arguments" >"bin/$1"
    chmod +x "bin/$1"
}

# follows STATUS TEXT: of a page with this text, in which ' stands for a backquote.
follows() {
    local status
    tr "'" '`' <<<"$2" >page.md
    split_page page.md
    set +e
    (set -e && follow) >/dev/null 2>&1
    status=$?
    set -e
    equal "$status" "$1"
}

test_a_page_that_is_wrong_is_noticed() {
    local run=$'\'\'\'sh\n' shows=$'\n\'\'\'\n\'\'\'text\n' end=$'\n\'\'\''
    follows 0 "${run}echo one${shows}one$end"
    follows 1 "${run}echo one${shows}two$end"
    follows 1 "${run}false; echo one${shows}one$end"
    follows 1 "${run}echo warning: one${shows}one$end"
    follows 0 "${run}echo FAIL; false${shows}FAIL$end"
    follows 1 "${run}echo FAIL${shows}FAIL$end"
}

test_the_edits_fit_a_new_project() {
    local edit
    split_page "$PAGE"
    tvram new sign
    cd sign
    for edit in "$BLOCKS"/*.diff; do
        apply_edit "$edit"
        iverilog -t null rtl/*.v -y"$ROOT"/rtl{,/writer,/dvi,/tang_nano_9k,/primitives/{gowin,common}}
    done
    has rtl/top.v enable_q
}

long_test_the_tutorial_works_as_written() {
    local here=$PWD
    FPGA_BIN=$(cd "$ROOT" && realpath "${FPGA_BIN:-.venv/bin}")
    # These two download what scripts/setup --all has installed already.
    sed -E '/^(scripts\/setup|\S*\/setup-fpga)$/d' "$PAGE" >page.md
    split_page page.md
    stand_in gtkwave
    stand_in openFPGALoader
    export FPGA_BIN BUILD=$MAKE_BUILD HOME=$here PATH=$here/bin:$PATH
    git config --global user.name Reader
    git config --global user.email reader@example.org
    unset -f tvram # the page uses the one that it installs
    cd "$ROOT"
    follow

    has "$here/gtkwave.arguments" build/wave.gtkw
    equal "$(sed -n '/^-Colour, stage -6/,/^-Colour, stage -7/p' build/wave.gtkw |
        grep -cE 'red_q|pixel_en')" 2
    [ -s build/sign.fs ] || fail "no bitstream"
    has "$here/openFPGALoader.arguments" build/sign.fs
    git ls-files --error-unmatch tests/hello.png .github/workflows/test.yml
    convert tests/hello.png -crop 160x40+0+0 +repage -scale 300% corner.png
    compare -metric AE corner.png "$ROOT/docs/images/tutorial.png" null:
}

run_tests "$@"
