// SPDX-License-Identifier: MIT
// Which Unicode character belongs in each slot of a ROM.
#ifndef TV_FONT_CHARSET_H
#define TV_FONT_CHARSET_H

#include "font/font.h"

typedef struct {
    uint32_t characters[TV_FONT_MAX_GLYPHS]; // TV_FONT_NO_CHARACTER where a byte alone means none
    uint32_t pictures[TV_FONT_MAX_GLYPHS];   // shown instead if the font has it; likewise
} tv_charset;

/* `name` is any that iconv knows. Only CP437, under any of its names, has pictures. */
bool tv_charset_load(const char *name, tv_charset *charset, tv_error *error);

/* The first slot that has this character or picture, or -1. */
int tv_charset_slot(const tv_charset *charset, uint32_t character);

/* The same in CP437. */
int tv_cp437_slot(uint32_t character);

#endif
