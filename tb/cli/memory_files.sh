#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Memory files as people save them, and memories of any size.
# shellcheck disable=SC2016 # Verilog has dollars and backquotes
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tb/cli/tiny.bash
. "$ROOT/tb/cli/tiny.bash"

test_a_memory_file_may_have_any_line_ends_and_errors_name_their_line() {
    tiny tiny.v 'reg [11:0] rom[0:1]; initial begin $readmemh("rom.hex", rom); colour = rom[1]; end'
    for end in '\n' '\r' '\r\n'; do
        printf '%b' "// caf\\xe9${end}f00${end}0f0$end" >rom.hex
        shows 00FF00 tiny.v
        printf '%b' "// two${end}f00${end}0g0$end" >rom.hex
        exits 2 tvram check tiny.v
        has err 'rom.hex:3: $readmem file syntax error'
    done
    : >rom.hex
    shows 000000 tiny.v
    has err 'rom.hex: is empty'
    printf '?\n' >rom.hex
    exits 2 tvram check tiny.v
    has err 'rom.hex:1: '
    printf '1\n2\n3\n' >rom.hex
    exits 2 tvram check tiny.v
    has err 'rom.hex:3: $readmem file address beyond'

    rm rom.hex
    mkdir big
    (head -n 1700000 < <(yes '// padding') && echo f00 00f) >big/rom.hex
    shows 0000FF tiny.v -I big
    truncate --size=257M big/rom.hex
    exits 2 tvram check tiny.v -I big
    has err 'rom.hex: larger than the limit of 256 MiB'
}

test_a_large_memory_that_is_never_read_passes() {
    echo 1 >one.hex
    tiny tiny.v 'reg [31:0] unread[0:(1 << 22) - 1], loaded[0:(1 << 22) - 1];
        initial $readmemh("one.hex", loaded);
        always @(posedge clk) unread[{x, y}] <= x;'
    shows FFFFFF tiny.v
}

run_tests "$@"
