# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# For end-to-end tests: define test_* functions, then call run_tests. Each runs under `set -e` in
# an empty folder of its own. Arguments to the script pick tests by name. Those named long_test_*
# run only with LONG=1.
set -u
unset GITHUB_ACTIONS GITHUB_STEP_SUMMARY # see scripts/test
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=$(cd "$ROOT" && realpath -m "${BUILD:-build}")
# The same for make, whose targets cannot hold a space that the checkout's path may have.
# shellcheck disable=SC2034
MAKE_BUILD=$(realpath -m --relative-base="$ROOT" "$BUILD")

tvram() { "$BUILD/tvram" "$@"; }

fail() {
    echo "$*" >&2
    return 1
}

# exits STATUS COMMAND...: leaves what the command printed in the files out and err.
exits() {
    local expected=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [ "$status" = "$expected" ] || fail "$*: exit $status, expected $expected: $(cat out err)"
}

# verilated PROGRAM...: exits with 1 on $stop, whether this Verilator then aborts or not.
verilated() { (ulimit -c 0 && "$@") || return 1; }

# has FILE TEXT, lacks FILE TEXT, equal ACTUAL EXPECTED
has() { grep -qF -- "$2" "$1" || fail "'$2' is not in $1: $(head -c 2000 "$1")"; }
lacks() { ! grep -qF -- "$2" "$1" || fail "'$2' is in $1: $(head -c 2000 "$1")"; }
equal() { [ "$1" = "$2" ] || fail "got '$1', expected '$2'"; }

run_tests() {
    local name folder status passed=0 failed=0
    # shellcheck disable=SC2046 # function names hold no spaces
    [ $# -gt 0 ] || set -- $(compgen -A function test_) \
        $([ -z "${LONG:-}" ] || compgen -A function long_test_)
    for name in "$@"; do
        folder=$(mktemp -d)
        (
            set -e -o pipefail
            cd "$folder"
            "$name"
        ) >"$folder/.log" 2>&1
        status=$?
        if [ $status = 0 ]; then
            passed=$((passed + 1))
            echo "ok    ${name#*test_}"
        else
            failed=$((failed + 1))
            echo "FAIL  ${name#*test_}"
            sed 's/^/      /' "$folder/.log"
        fi
        rm -rf "$folder"
    done
    echo "$passed passed, $failed failed"
    [ $failed = 0 ]
}

# edited_core FILE SED-SCRIPT: from here on, tvram runs our core with this edit to rtl/FILE.
edited_core() {
    if [ ! -d edited ]; then
        mkdir -p edited/home
        cp "$BUILD/tvram" edited/
        cp -r "$ROOT/rtl" edited/home/
        ln -s "$ROOT/fonts" "$ROOT/sim" "$ROOT/tb" edited/home/
        export TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache}
        BUILD=$PWD/edited
    fi
    cp "edited/home/rtl/$1" edited/before
    sed -i -E "$2" "edited/home/rtl/$1"
    ! cmp -s "edited/home/rtl/$1" edited/before || fail "the edit does not apply to $1: $2"
}

# hide_library NAME: makes bin/pkg-config, which does not find it.
hide_library() {
    mkdir bin
    printf '#!/bin/sh\ncase "$*" in *%s*) exit 1;; esac\nexec %s "$@"\n' "$1" \
        "$(command -v pkg-config)" >bin/pkg-config
    chmod +x bin/pkg-config
}

# pixel PNG X Y: prints RRGGBB.
pixel() { convert "$1" -crop "1x1+$2+$3" -depth 8 rgb:- | od -An -tx1 | tr -d ' ' | tr a-f A-F; }
