// SPDX-License-Identifier: MIT
// The bitmap controller. It ignores writes while busy, so each call waits first, not afterwards.
#include "display_core.h"

enum {
    CONTROL = 0x00,
    STATUS = 0x04,
    CHAR_POS = 0x08,
    ASCII_CODE = 0x0C,
    CHAR_COLOR = 0x10,
    BG_COLOR = 0x14,
};
enum { DRAW = 1 << 0, CLEAR = 1 << 1 };
enum { BUSY = 1 << 0 };

static void await(const tv_display *display) {
    while (read_register(display, STATUS) & BUSY) {
    }
}

static void colours(tv_display *display, uint32_t foreground, uint32_t background) {
    await(display);
    write_register(display, CHAR_COLOR, foreground);
    write_register(display, BG_COLOR, background);
}

static void clear(tv_display *display) {
    await(display);
    write_register(display, CONTROL, CLEAR);
}

static void put(tv_display *display, unsigned column, unsigned row, uint8_t code) {
    await(display);
    write_register(display, CHAR_POS, row << 8 | column);
    write_register(display, ASCII_CODE, code);
    write_register(display, CONTROL, DRAW);
}

const tv_display_core tv_display_bitmap = {.colours = colours, .clear = clear, .put = put};
