// SPDX-License-Identifier: MIT
// The main core: pages of characters, red, green and blue. Byte transfers suit any bus.
#include "display_core.h"

enum { CHARACTERS, RED, GREEN, BLUE, PAGES };

static uintptr_t row_address(const tv_display *display, unsigned page, unsigned row) {
    return display->base + (page * display->rows + row) * display->columns;
}

static uint8_t byte_for(const tv_display *display, unsigned page, uint8_t code) {
    return (uint8_t)(page == CHARACTERS ? code : display->pen >> 8 * (BLUE - page));
}

static void colours(tv_display *display, uint32_t foreground, uint32_t background) {
    (void)background;
    display->pen = foreground;
}

static void put(tv_display *display, unsigned column, unsigned row, uint8_t code) {
    for (unsigned page = PAGES; page-- > 0;) // the character last: it never shows in an old colour
        tv_display_bus_write(row_address(display, page, row) + column, 1,
                             byte_for(display, page, code));
}

static void blank_from(const tv_display *display, unsigned row) {
    for (unsigned page = 0; page < PAGES; page++) {
        const uint8_t blank = byte_for(display, page, ' ');
        const uintptr_t end = row_address(display, page, display->rows);
        for (uintptr_t at = row_address(display, page, row); at < end; at++)
            tv_display_bus_write(at, 1, blank);
    }
}

static void clear(tv_display *display) {
    blank_from(display, 0);
}

static void scroll(tv_display *display) {
    const unsigned stride = display->columns;
    for (unsigned page = 0; page < PAGES; page++) {
        const uintptr_t end = row_address(display, page, display->rows - 1);
        for (uintptr_t at = row_address(display, page, 0); at < end; at++)
            tv_display_bus_write(at, 1, tv_display_bus_read(at + stride, 1));
    }
    blank_from(display, display->rows - 1);
}

const tv_display_core tv_display_text_vram = {
    .colours = colours, .clear = clear, .put = put, .scroll = scroll};
