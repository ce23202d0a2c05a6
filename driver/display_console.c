// SPDX-License-Identifier: MIT
// The colour console. Its rows are a ring, so a scroll costs one row and one register.
#include "display_core.h"

enum { PALETTE = 0x3000, CONTROL = 0x3040, CURSOR = 0x3044, SCROLL = 0x3048 };
enum { CURSOR_ON = 1 << 0, BLINK = 1 << 2 };
enum { CELL_BYTES = 2, COLOURS = 16, COLOURS_WITH_BLINK = 8 };

static void find_first_row(tv_display *display) {
    const unsigned row = (uint8_t)read_register(display, SCROLL);
    display->first_row = row < display->rows ? row : 0;
}

static uint32_t distance(uint32_t one, uint32_t other) {
    uint32_t sum = 0;
    for (unsigned shift = 0; shift < 24; shift += 8) {
        const int32_t difference = (uint8_t)(one >> shift) - (uint8_t)(other >> shift);
        sum += (uint32_t)(difference * difference);
    }
    return sum;
}

/* The palette is read from the core, as firmware may have changed it. */
static uint32_t nearest(const tv_display *display, uint32_t colour, unsigned choices) {
    unsigned best = 0;
    uint32_t least = UINT32_MAX;
    for (unsigned i = 0; i < choices && least > 0; i++) {
        const uint32_t gap = distance(colour, read_register(display, PALETTE + 4 * i));
        if (gap < least) {
            least = gap;
            best = i;
        }
    }
    return best;
}

static void colours(tv_display *display, uint32_t foreground, uint32_t background) {
    const unsigned papers = read_register(display, CONTROL) & BLINK ? COLOURS_WITH_BLINK : COLOURS;
    display->pen = nearest(display, background, papers) << 12;
    display->pen |= nearest(display, foreground, COLOURS) << 8;
}

static unsigned memory_row(const tv_display *display, unsigned row) {
    const unsigned sum = display->first_row + row;
    return sum < display->rows ? sum : sum - display->rows;
}

static uintptr_t row_address(const tv_display *display, unsigned row) {
    return display->base + CELL_BYTES * display->columns * memory_row(display, row);
}

static void put(tv_display *display, unsigned column, unsigned row, uint8_t code) {
    tv_display_bus_write(row_address(display, row) + CELL_BYTES * column, CELL_BYTES,
                         display->pen | code);
}

static void blank_row(const tv_display *display, unsigned row) {
    const uint32_t blank = display->pen | ' ';
    const uintptr_t start = row_address(display, row);
    const uintptr_t end = start + CELL_BYTES * display->columns;
    for (uintptr_t at = start; at < end; at += CELL_BYTES)
        tv_display_bus_write(at, CELL_BYTES, blank);
}

static void clear(tv_display *display) {
    for (unsigned row = 0; row < display->rows; row++)
        blank_row(display, row);
}

static void scroll(tv_display *display) {
    blank_row(display, 0);
    display->first_row = memory_row(display, 1);
    write_register(display, SCROLL, display->first_row);
}

/* The register's upper half, the cursor's shape, is left alone. */
static void place_cursor(tv_display *display, unsigned column, unsigned row) {
    tv_display_bus_write(display->base + CURSOR, 2, row << 8 | column);
}

static void show_cursor(tv_display *display, bool shown) {
    const uint32_t others = read_register(display, CONTROL) & ~(uint32_t)CURSOR_ON;
    write_register(display, CONTROL, shown ? others | CURSOR_ON : others);
}

const tv_display_core tv_display_console = {.colours = colours,
                                            .clear = clear,
                                            .put = put,
                                            .open = find_first_row,
                                            .scroll = scroll,
                                            .place_cursor = place_cursor,
                                            .show_cursor = show_cursor};
