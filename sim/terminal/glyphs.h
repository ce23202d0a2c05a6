// SPDX-License-Identifier: MIT
// How the terminal shows a character, as docs/cores/terminal-sequences.md describes it.
#ifndef TV_TERMINAL_GLYPHS_H
#define TV_TERMINAL_GLYPHS_H

#include <stdint.h>
#include <uchar.h>

enum { TV_NO_GLYPH = -1 };

/* The CP437 code that shows a character, or TV_NO_GLYPH. */
int tv_glyph_for(uint32_t character);

/* How many cells a character that is no ASCII control takes: 0, 1 or 2. */
unsigned tv_glyph_width(uint32_t character);

/* The character, or if it is one of `these`, the one at the same place in `by_those`. */
uint32_t tv_glyph_replaced(uint32_t character, const char32_t *these, const char32_t *by_those);

#endif
