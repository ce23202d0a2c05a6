#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The cache gives the design that the files now hold, and keeps to its size.
# shellcheck disable=SC2016 # Verilog has dollars and backquotes
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tb/cli/tiny.bash
. "$ROOT/tb/cli/tiny.bash"

# A cache of its own, with the usual one's runtime, which is slow to build.
own_cache() {
    tiny warm.v
    exits 0 tvram check warm.v
    mkdir cache
    find "${TVRAM_CACHE:-$BUILD/cache}" -maxdepth 1 -type d -name 'runtime-*' \
        -exec cp -rl {} cache \; 2>/dev/null || true
    export TVRAM_CACHE=$PWD/cache
}

header() { echo "initial colour = 12'h$2;" >"$1"; }

# After its call number SAVE_AFTER on the design, this Verilator runs SAVE.
with_editor() {
    mkdir tools
    cat >tools/verilator <<END
#!/bin/sh
"$(command -v verilator)" "\$@" || exit
case "\$*" in *tiny.v*) echo >>calls ;; *) exit 0 ;; esac
[ "\${SAVE_AFTER:-}" != always ] && [ "\$(wc -l <calls)" != "\${SAVE_AFTER:-}" ] || eval "\$SAVE"
END
    chmod +x tools/verilator
    export PATH=$PWD/tools:$PATH
}

long_test_a_file_saved_during_a_build_is_not_taken_for_the_one_compiled() {
    export TVRAM_CACHE=$PWD/cache
    with_editor
    tiny tiny.v '`include "colour.vh"'
    header green.vh 0f0
    mkdir early late
    for save in 'cp green.vh late/colour.vh' 'cp -p green.vh early/colour.vh'; do
        for call in 1 2 3; do
            rm -f calls early/* cache/design-*
            header late/colour.vh f00
            SAVE_AFTER=$call SAVE=$save exits 0 tvram check tiny.v -I early -I late
            [ "$(wc -l <calls)" -lt $call ] || shows 00FF00 tiny.v -I early -I late
        done
    done
    rm cache/design-*
    SAVE_AFTER=always SAVE='echo >>tiny.v' exits 2 tvram check tiny.v -I late
    has err 'tiny.v: keeps changing during the build'
}

test_a_new_header_counts_only_in_an_earlier_folder_and_damage_is_mended() {
    own_cache
    tiny tiny.v '`include "parts/colour.vh"'
    mkdir -p {early,middle,late}/parts
    header middle/parts/colour.vh f00
    shows FF0000 tiny.v -I early -I middle -I late
    header late/parts/colour.vh 00f
    shows FF0000 tiny.v -I early -I middle -I late
    equal "$(find cache -name '*.so' | wc -l)" 1

    truncate --size=50000 cache/design-*.so
    shows FF0000 tiny.v -I early -I middle -I late
    header early/parts/colour.vh 0f0
    shows 00FF00 tiny.v -I early -I middle -I late
}

test_a_source_is_not_taken_from_an_include_folder() {
    mkdir old
    tiny tiny.v "initial colour = 12'h0f0;"
    tiny old/tiny.v
    shows 00FF00 tiny.v -I old
}

long_test_every_damaged_entry_is_rebuilt() {
    export TVRAM_CACHE=$PWD/cache
    tiny tiny.v
    shows FFFFFF tiny.v
    truncate --size=0 cache/design-*.so
    shows FFFFFF tiny.v
    dd if=/dev/zero of="$(echo cache/design-*.so)" bs=4096 seek=8 count=16 conv=notrunc
    shows FFFFFF tiny.v
    truncate --size=3 cache/design-*.inputs cache/runtime-*/verilated.o
    rm cache/design-*.so
    shows FFFFFF tiny.v
}

# stale AGE PATH...: files of 1 MiB, last used so many days ago.
stale() {
    for path in "${@:2}"; do
        mkdir -p "$(dirname "cache/$path")"
        head -c 1M /dev/urandom >"cache/$path"
        touch -d "$1 days ago" "cache/${path%%/*}"
    done
}

test_the_cache_evicts_the_oldest_but_nothing_in_use_or_foreign() {
    local old=design-000000000000000a.so new=design-0000000000000001.so
    own_cache
    # It waits with its library loaded, until the test lets it go on.
    mkfifo started go
    tiny waits.v 'initial $system("echo >started; cat go");'
    tvram check waits.v >waits.log 2>&1 &
    timeout 200 cat started
    trap 'echo >go' EXIT
    in_use=$(echo cache/design-*.so)
    touch -d '30 days ago' cache/design-*
    stale 9 $old $old.notes vhdl-000000000000000d copies-000000000000000b/in/font.hex design-notes.txt
    stale 9 12.design-000000000000000c.part
    stale 2 $new
    tiny tiny.v
    TVRAM_CACHE_MIB=lots exits 2 tvram check tiny.v
    has err 'TVRAM_CACHE_MIB=lots: expected a number'
    # Room for all but the four oldest MiB. The last two are no entries.
    TVRAM_CACHE_MIB=$(($(du -slk cache | cut -f1) / 1024 - 3 - 2)) exits 0 tvram check tiny.v
    equal "$(cd cache && echo ./*00000000* ./*notes*)" "./$new ./design-notes.txt"
    [ -e "$in_use" ]
    trap - EXIT
    echo >go
    wait $!

    tiny tiny.v '// another'
    TVRAM_CACHE_MIB=0 exits 0 tvram check tiny.v
    [ ! -e "$in_use" ]
    equal "$(find cache -name '*.so' | wc -l)" 1
    touch -d '30 days ago' cache/design-*.so
    exits 0 tvram check tiny.v
    equal "$(find cache -name '*.so' -mtime +1)" ""
}

run_tests "$@"
