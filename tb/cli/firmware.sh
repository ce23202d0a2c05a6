#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Firmware on PicoRV32: the examples, a user's own, and the ways in which one goes wrong.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

firmware() { tvram firmware --out . "$@"; }

# program FILE STATEMENT...: a main() that starts with the driver open as `d`.
program() {
    local file=$1
    shift
    printf '%s\n' '#include "display.h"' '#include "soc.h"' 'int main(void) { tv_display d;' \
        'tv_display_open(&d, &SOC_DISPLAY, SOC_DISPLAY_BASE, SOC_COLUMNS, SOC_ROWS);' \
        "$@" '}' >"$file"
}

colours() { convert "$1" -crop "$2" -unique-colors -depth 8 txt:- | grep -o '#[0-9A-F]\{6\}' | sort | xargs; }

test_hello_on_the_bitmap_core() {
    exits 0 firmware
    has out "hello.c on bitmap: finished"
    has out "every pixel of 2 screens"
    equal "$(cat err)" ""
    equal "$(colours hello-bitmap.png 16x16+0+0)" "#000000 #00FF00"
    equal "$(colours hello-bitmap.png 16x16+80+160)" "#000000 #00FF00"
    equal "$(colours hello-bitmap.png 80x464+0+16)" "#000000"
}

test_the_console_scrolls() {
    exits 0 firmware --core console
    has out "scroll.c on console: finished"
    has out "every pixel of 1 screen"
    equal "$(pixel scroll-console.png 639 40)" 0000AD
}

long_test_hello_on_the_main_core() {
    exits 0 firmware --core text-vram
    equal "$(colours hello-text-vram.png 8x8+0+0)" "#000000 #FFFF00"
}

test_a_wrong_last_screen_fails() {
    printf 'Hello\r\n' >screen.txt
    program wrong.c 'tv_display_print(&d, "Hallo");'
    exits 1 firmware wrong.c --expect screen.txt
    has out "the last picture differs from screen.txt"
    [ -s wrong-bitmap.diff.png ]
    [ -s wrong-bitmap.expected.png ]

    program wrong.c 'tv_display_print(&d, "Hello");'
    exits 0 firmware wrong.c --expect screen.txt
    [ ! -e wrong-bitmap.diff.png ]
}

test_an_a_that_was_never_yellow_fails() {
    sed 's/YELLOW = 0xFFFF00/YELLOW = 0xFF0000/' "$ROOT/examples/hello.c" >red.c
    exits 1 firmware red.c --expect "$ROOT/examples/hello-bitmap.scene"
    has out "no whole frame showed the screen of $ROOT/examples/hello-bitmap.scene:7"
}

test_an_endless_firmware_gives_its_picture() {
    echo Hi >screen.txt
    program busy.c 'tv_display_print(&d, "Hi");' 'for (;;) soc_cycles();'
    exits 0 firmware busy.c --ms 2 --expect screen.txt
    has out "was still running after 2.0 ms"
}

test_a_trap_names_its_line() {
    program crash.c 'tv_display_print(&d, "Hi");' '__builtin_trap();'
    exits 1 firmware crash.c
    has out "crash.c:6: the CPU trapped"
    equal "$(colours crash-bitmap.png 32x16+0+0)" "#000000 #FFFFFF"
}

long_test_a_bus_error_names_its_line() {
    program crash.c '*(volatile int *)0x80001600 = 1;'
    exits 1 firmware crash.c
    has out "crash.c:5: bus error"
    has out "writing 0x80001600"

    program crash.c 'return *(volatile int *)0x90003050;'
    exits 1 firmware crash.c --core console
    has out "reading 0x90003050"
}

long_test_start_up_code_and_other_file_formats() {
    echo "0 ok" >screen.txt
    program "it's mine.c" 'static volatile char zero[9];' 'static char data[] = "? ok";' \
        'char copy[99] = {0};' "data[0] = '0' + zero[0] + zero[8];" \
        '__builtin_memmove(copy, data, 4 + zero[4]);' 'tv_display_print(&d, copy);' 'for (;;) {}'
    exits 0 firmware "it's mine.c" --expect screen.txt
    has out "finished"
    riscv64-unknown-elf-objcopy -O binary "it's mine-bitmap.elf" flat.bin
    exits 0 firmware flat.bin --expect screen.txt

    exits 0 make -s -C "$ROOT" BUILD="$MAKE_BUILD" firmware FIRMWARE="$PWD/it's mine-bitmap.elf" \
        CORE=bitmap EXPECT="$PWD/screen.txt"
    has out "PASS"
    rm "$BUILD/firmware/it's mine-bitmap-bitmap.png"
}

long_test_the_scene_sets_the_mode_and_the_font() {
    printf '%s\n' 'core text-vram' 'mode "small" 5 160 168 176 184 48 50 52 54' \
        "font \"$ROOT/fonts/8x16.txt\"" 'text 0 1 "c"' 'text 0 2 "d"' >small.scene
    program small.c 'tv_display_print(&d, "a\n\nc\nd");'
    exits 0 firmware small.c --expect small.scene
    equal "$(identify -format %wx%h small-text-vram.png)" 160x48
}

refused() {
    local message=$1
    shift
    exits 2 firmware "$@"
    has err "$message"
}

test_bad_programs_are_refused() {
    program big.c 'static volatile char big[62000];' 'return big[0];'
    refused "big.c: the firmware is too big" big.c
    head -c 65537 /dev/zero >big.bin
    refused "it needs 65537 bytes, and RAM has 65536" big.bin
    head -c 60 big-bitmap.elf >cut.elf
    refused "cut.elf: the ELF file is cut short" cut.elf
    refused "not for 32-bit RISC-V" "$BUILD/tvram"
    echo '_start: nop' >nop.s
    riscv64-unknown-elf-gcc -march=rv32ic -mabi=ilp32 -nostdlib -Wl,-e0 nop.s -o short.elf
    refused "no compressed" short.elf
    riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 -nostdlib -Wl,-e64 nop.s -o far.elf
    refused "starts at 0x00000040" far.elf
    program typo.c 'oops;'
    refused "typo.c:5:1: error" typo.c
    : >empty.bin
    refused "empty.bin: the firmware is empty" empty.bin
    echo 00000013 >words.hex
    refused "words.hex: this is text" words.hex
    refused "absent.c: " absent.c
}

test_bad_usage_is_refused() {
    printf '\x6F\0\0\0' >park.bin
    refused "core overlay has no Wishbone port" --core overlay
    refused "park.bin: an output would replace this input" park.bin --png park.bin
    refused "several files must all be C" park.bin park.bin
    echo 'expect pixel 0 0 123456' >wrong.scene
    refused "wrong.scene:1: expect: the scene's own steps" park.bin --expect wrong.scene
    PICORV32=absent.v refused "absent.v: no such file" park.bin
    RISCV_PREFIX=absent- refused "absent-gcc is missing: run scripts/setup --all"
}

run_tests "$@"
