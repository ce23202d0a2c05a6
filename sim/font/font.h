// SPDX-License-Identifier: MIT
// A font as a character ROM holds it: 128 or 256 glyphs of one cell size.
#ifndef TV_FONT_FONT_H
#define TV_FONT_FONT_H

#include "base/buffer.h"

#include <stdint.h>

enum { TV_FONT_MAX_WIDTH = 32, TV_FONT_MAX_HEIGHT = 64, TV_FONT_MAX_GLYPHS = 256 };
enum { TV_FONT_LIMIT_MIB = 64 };
enum { TV_FONT_NO_CHARACTER = 0x110000 }; // in a slot that the charset leaves unused

typedef struct {
    unsigned width, height, glyph_count;
    uint32_t rows[TV_FONT_MAX_GLYPHS][TV_FONT_MAX_HEIGHT]; // leftmost pixel in bit width - 1
    uint32_t characters[TV_FONT_MAX_GLYPHS]; // the Unicode character that each slot shows
    bool drawn[TV_FONT_MAX_GLYPHS];          // false where the source had no glyph: a blank slot
} tv_font;

typedef enum { TV_WORD_PER_ROW, TV_WORD_PER_PIXEL, TV_WORD_PER_GLYPH } tv_font_word;

/* How glyphs lie in a ROM's words. A word's first pixel is its top left one. */
typedef struct {
    tv_font_word word;
    bool lsb_first; // the first pixel is in bit 0, not in the top bit
} tv_font_layout;

/* Zero or NULL takes the default: the font's own cell, 128 glyphs, ASCII continued by CP437. */
typedef struct {
    unsigned width, height, glyph_count;
    const char *charset;
    bool crop;             // a glyph too big for the cell loses pixels, with a warning
    tv_font_layout layout; // of a raw dump or a $readmemh file
} tv_font_options;

/* Reads a font file, known by its content. */
bool tv_font_load(const char *path, const tv_font_options *options, tv_font *font,
                  tv_warnings *warnings, tv_error *error);

/* The slot that shows a Unicode character, or -1 if the font lacks it. None lacks the space. */
int tv_font_slot(const tv_font *font, uint32_t character);

static inline bool tv_font_pixel(const tv_font *font, unsigned slot, unsigned x, unsigned y) {
    return font->rows[slot][y] >> (font->width - 1 - x) & 1;
}

/* The pixel columns in which a glyph's first `height` rows are lit: 0 if it is blank. */
static inline uint32_t tv_font_lit_columns(const uint32_t *rows, unsigned height) {
    uint32_t lit = 0;
    for (unsigned y = 0; y < height; y++)
        lit |= rows[y];
    return lit;
}

/* Appends the ROM for $readmemh: a word per glyph row, leftmost pixel in the top bit. */
void tv_font_write_memh(const tv_font *font, tv_buffer *output);

/* Refuses a cell beyond the limits. The error names no place. */
bool tv_font_check_cell(unsigned long width, unsigned long height, tv_error *error);

/* Parses and checks a size such as "8x16". The error names no place. */
bool tv_font_parse_cell(const char *text, unsigned *width, unsigned *height, tv_error *error);

#endif
