// SPDX-License-Identifier: MIT
// The figures that one build of a core and its golden model have in common.
#ifndef TV_GOLDEN_SCREEN_H
#define TV_GOLDEN_SCREEN_H

#include "font/font.h"
#include "monitor/mode.h"

typedef struct {
    tv_mode mode;
    const tv_font *font;
    unsigned columns, rows;
    unsigned address_bits, read_latency;
    unsigned top;         // the first line of row 0
    unsigned colour_bits; // of a pixel on the pins: 16 or 24
    bool has_contents;    // the main core powers on from files, with a fixed random pattern
} tv_screen;

static inline uint32_t tv_screen_cells(const tv_screen *screen) {
    return screen->columns * screen->rows;
}

#endif
