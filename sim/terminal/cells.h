// SPDX-License-Identifier: MIT
// The console's cell for one of libvterm's, as docs/terminal-sequences.md describes it.
#ifndef TV_TERMINAL_CELLS_H
#define TV_TERMINAL_CELLS_H

#include <stdbool.h>
#include <stdint.h>
#include <vterm.h>

enum { TV_NO_GLYPH = -1 };

/* The CP437 code that shows a character, or TV_NO_GLYPH. */
int tv_cells_glyph(uint32_t character);

/* How many cells a character that is no ASCII control takes: 0, 1 or 2. */
unsigned tv_cells_width(uint32_t character);

uint16_t tv_cells_convert(const VTermScreenCell *cell);

#endif
