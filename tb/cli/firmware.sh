#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Firmware on PicoRV32: the examples, a user's own, and the ways in which one goes wrong.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

SMALL='mode 25 44 48 52 56 87 88 90 92 -hsync -vsync'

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

# It ends while the cursor is dark.
test_a_cursor_in_the_wrong_place_fails() {
    printf '%s\n' 'core console' "$SMALL" 'write 0x3044 2 0' 'write 0x3040 1' >cursor.scene
    program cursor.c 'tv_display_move(&d, 3, 0);' 'tv_display_show_cursor(&d, true);' \
        'while (soc_cycles() < 23000) {}'
    exits 1 firmware cursor.c --expect cursor.scene
    has out "differs from cursor.scene in 32 pixels"

    sed -i 's/0x3044 2/0x3044 3/' cursor.scene
    exits 0 firmware cursor.c --expect cursor.scene
    equal "$(pixel cursor-console.png 24 17)" ADAAAD

    sed -i 's/0x3040 1/0x3040 3/' cursor.scene # steady
    exits 1 firmware cursor.c --expect cursor.scene
    has out "differs from cursor.scene in 16 pixels"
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

test_a_store_into_the_code_names_its_line() {
    program null.c 'volatile int *volatile nothing = 0;' '*nothing = 1;'
    exits 1 firmware null.c
    has out "null.c:6: the store at pc"
    has out "overwrote code or a constant at 0x00000000"
}

long_test_a_stack_that_outgrows_ram_fails() {
    echo 'int dig(int n) { volatile int frame[9] = {n}; return n ? dig(n - 1) + frame[0] : 0; }' >dig.c
    program deep.c 'int dig(int n);' 'return dig(9999);'
    exits 1 firmware deep.c dig.c
    has out "a stack that outgrew RAM"
}

test_constructors_and_string_h() {
    echo ab >screen.txt
    printf '%s\n' '#include <string.h>' 'char text[9];' \
        '__attribute__((constructor)) static void then(void) { memset(text + 1, *text + 1, 1); }' \
        '__attribute__((constructor(101))) static void first(void) { memcpy(text, "a?", 2); }' >early.c
    program late.c 'extern char text[];' 'tv_display_print(&d, text);'
    exits 0 firmware late.c early.c --expect screen.txt
}

test_the_driver_links_to_cplusplus() {
    program user.cpp 'tv_display_print(&d, "Hi");' '}' '#include "display_bus.h"' \
        'uint32_t tv_display_bus_read(uintptr_t, unsigned) { return 0; }' \
        'void tv_display_bus_write(uintptr_t, unsigned, uint32_t) {'
    cc -DTV_DISPLAY_OWN_BUS -I"$ROOT/driver" -I"$ROOT/tb/soc" user.cpp "$ROOT"/driver/*.c
    exits 0 ./a.out
}

long_test_a_display_that_ignores_reads_with_no_lanes_fails() {
    edited_core bus/wishbone_adapter.v 's/(wb_dat_o += )port_rdata/\1wb_sel_i == 0 ? 0 : port_rdata/'
    ln -s "$ROOT"/{driver,examples,.venv} edited/home/
    exits 1 firmware
    has out "no whole frame showed the screen"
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

long_test_make_sets_the_mode_and_the_font() {
    program small.c 'tv_display_print(&d, "F");'
    local run=(make -s -C "$ROOT" BUILD="$MAKE_BUILD" firmware CORE=text-vram FIRMWARE="$PWD/small.c")
    exits 0 "${run[@]}" MODE='"small" 5 160 168 176 184 48 50 52 54' FONT=fonts/8x16.txt
    mv "$BUILD"/firmware/small-text-vram.* .
    equal "$(identify -format '%wx%h %@' small-text-vram.png)" "160x48 6x9+1+3"
    exits 2 "${run[@]}" RTL=mine
    has err "--rtl"
}

# printing FILE STATEMENT...: a main() with the C library.
printing() {
    local file=$1
    shift
    printf '#include <%s.h>\n' assert errno stdio stdlib string >"$file"
    printf '%s\n' 'int main(void) {' "$@" '}' >>"$file"
}

test_printf_takes_includes_and_macros() {
    mkdir "my headers"
    echo '#define WORD "ok"' >"my headers/word.h"
    echo '#error not the driver' >"my headers/display.h"
    printing say.c '#include <word.h>' 'printf("%s %03d %x %.2f\n", WORD, N, 255, 2.5);' \
        'puts("next");' "putchar('0' + strlen(WORD));"
    printf '%s\n' 'ok 007 ff 2.50' next 2 >screen.txt
    exits 0 firmware say.c -I "my headers" -DN=7 -DBLUE=1 --expect screen.txt
    equal "$(cat err)" ""
    exits 1 firmware say.c -I "my headers" -D N=8 --expect screen.txt
}

test_a_program_may_have_its_own_c_library() {
    echo mine >screen.txt
    program own.c 'printf(&d, "mine!");' 'return 0;'
    sed -i '2a #include <string.h>\
static int strlen(const char *text) { return *text ? 1 + strlen(text + 1) : 0; }\
void putchar(tv_display *d, char c) { tv_display_print_char(d, c); }\
void printf(tv_display *d, const char *text) { while (strlen(text) > 1) putchar(d, *text++); }' own.c
    exits 0 firmware own.c --expect screen.txt
    equal "$(cat err)" ""
}

test_only_printf_needs_picolibc() {
    cat >bare-gcc <<'MOCK'
#!/bin/sh
case $* in
-print-file-name=*) echo picolibc.specs ;;
*picolibc.specs*) exit 1 ;;
*) exec riscv64-unknown-elf-gcc "$@" ;;
esac
MOCK
    chmod +x bare-gcc
    RISCV_PREFIX=./bare- exits 0 firmware "$ROOT/examples/hello.c" --board board
    RISCV_PREFIX=./bare- refused "Picolibc is missing" "$ROOT/examples/printf.c" --board board
    has err "stdio.h"
}

long_test_printf_wraps_and_scrolls_on_each_text_core() {
    local core
    printing lines.c 'for (int n = 1; n < 9; n++) printf("%d\n", n);' 'printf("%d", 1234567);'
    for core in 'console 48' 'text-vram 24'; do
        printf '%s\n' "core ${core% *}" "mode 25 40 48 52 56 ${core#* } 88 90 92 -hsync -vsync" \
            'colour FFFFFF' 'text 0 0 "8"' 'text 0 1 "12345"' 'text 0 2 "67"' >lines.scene
        exits 0 firmware lines.c --expect lines.scene
    done
}

long_test_errno_the_heap_and_the_ways_to_end() {
    echo '0 1 1 1 42 -1 5000000000' >screen.txt
    printing libc.c 'static volatile int zero; int n = 0, before = errno;' \
        'strtol("99999999999", NULL, 10); int range = errno == ERANGE; sscanf("42", "%d", &n);' \
        'printf("%d %d %d %d ", before + zero, range, !!malloc(9000), !malloc(65000));' \
        'printf("%d %d %lld", n, getchar(), 5000000000LL);' 'exit(0);'
    exits 0 firmware libc.c --expect screen.txt
    has out finished
    printing assert.c 'assert(1 > 2);'
    exits 1 firmware assert.c
    has out "the CPU trapped"
}

test_the_board_refuses_what_it_cannot_hold() {
    program big.c 'static volatile char big[SIZE];' 'return big[0];'
    exits 0 firmware big.c -D SIZE=20000 --board fits
    equal "$(wc -l <fits/firmware.memh)" 8192
    refused "and the board's RAM has 32768" big.c -D SIZE=30000 --board board
    [ ! -e board/firmware.memh ]
    refused "on the board, firmware has the console" big.c --core bitmap --board board
    refused "has 640x480@60" big.c --mode 800x600 --board board
    refused "--board runs nothing" big.c --ms 9 --board board
    refused "give NAME or NAME=VALUE" big.c -D =1
    refused "compiled already" big-console.elf -D SIZE=1
}

# The variable would be 8 after the reset if the restart did not put it back.
long_test_the_boards_pins_show_what_printf_wrote() {
    printing "main part.c" 'static int runs = 6; int twice(int);' \
        'printf("%s %d %.1f\n", NAME, twice(++runs), 0.5);'
    echo 'int twice(int n) { return 2 * n; }' >twice.c
    exits 0 make -s -C "$ROOT" BUILD="$MAKE_BUILD" firmware BOARD=1 \
        FIRMWARE="'$PWD/main part.c' $PWD/twice.c" FIRMWARE_FLAGS="-D 'NAME=\"Run no\"'"
    has out "outputs  TMDS"
    mv "$BUILD/firmware/board" .
    rm "$BUILD/firmware/tang_nano_9k_firmware.png"
    printf '%s\n' 'design board' 'expect shows "Run no 14 0.5"' 'reset' 'wait 2 frames' \
        'expect shows "Run no 14 0.5"' 'expect not shows "Run no 16"' >right.scene
    exits 0 tvram run right.scene --out .
    printf '%s\n' 'design board' 'expect shows "Run no 15 0.5"' >wrong.scene
    exits 1 tvram run wrong.scene --out .
    has out 'the screen reads "Run no 14 0.5"'
}

make_bitstream() { make -s -C "$ROOT" BUILD="$MAKE_BUILD" BOARD_DIR="$PWD/chip" bitstream "$@"; }

test_make_bitstream_refuses_before_synthesis() {
    program big.c 'static volatile char big[SIZE];' 'return big[0];'
    exits 2 make_bitstream FIRMWARE="$PWD/big.c" FIRMWARE_FLAGS=-DSIZE=30000
    has err "and the board's RAM has 32768"
    exits 2 make_bitstream FIRMWARE="$PWD/big.c" TEXT=notes.txt
    has err "leave TEXT= out"
    [ ! -e chip/netlist.json ]
}

long_test_the_board_meets_timing() {
    exits 0 make_bitstream FIRMWARE=examples/printf.c
    [ -s chip/firmware.fs ]
    equal "$(jq -c '[.fmax[] | select(.achieved > .constraint) | .constraint * 10 | round] | sort' \
        chip/report.json)" "[252,270]"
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
    echo A >notes.txt
    echo 'file notes.txt' >shows.scene
    refused "notes.txt: an output would replace" park.bin --expect shows.scene --png notes.txt
    refused "several files must all be C" park.bin park.bin
    echo 'expect pixel 0 0 123456' >wrong.scene
    refused "wrong.scene:1: expect: the scene's own steps" park.bin --expect wrong.scene
    refused "--mode: " park.bin --mode 1x1
    PICORV32=absent.v refused "absent.v: no such file" park.bin
    RISCV_PREFIX=absent- refused "absent-gcc is missing: run scripts/setup --all"
}

run_tests "$@"
