// SPDX-License-Identifier: MIT
// The glyph overlay, behind its AXI4-Lite registers. It shows only the last character drawn.
#include "display_core.h"

enum { FOREGROUND = 0x00, BACKGROUND = 0x04, ASCII_CODE = 0x08, CHAR_X = 0x0C, CHAR_Y = 0x10 };
enum { CELL_PIXELS = 16 };

static void colours(tv_display *display, uint32_t foreground, uint32_t background) {
    write_register(display, FOREGROUND, foreground);
    write_register(display, BACKGROUND, background);
}

static void clear(tv_display *display) {
    write_register(display, ASCII_CODE, ' ');
}

static void put(tv_display *display, unsigned column, unsigned row, uint8_t code) {
    write_register(display, CHAR_X, CELL_PIXELS * column);
    write_register(display, CHAR_Y, CELL_PIXELS * row);
    write_register(display, ASCII_CODE, code);
}

const tv_display_core tv_display_overlay = {.colours = colours, .clear = clear, .put = put};
