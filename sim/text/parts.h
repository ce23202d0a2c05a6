// SPDX-License-Identifier: MIT
// Inside text/: what stands in a text file, but takes no cell of its own.
#ifndef TV_TEXT_PARTS_H
#define TV_TEXT_PARTS_H

#include "text/text.h"

// ANSI escape sequences (ECMA-48)

typedef struct {
    uint32_t plain, bright; // the foreground without and with bold, as 0xRRGGBB
    uint32_t background;
    bool bold;
} tv_pen;

#define TV_DEFAULT_PEN ((tv_pen){.plain = 0xFFFFFF, .bright = 0xFFFFFF})

/* If an escape sequence starts at *cursor, which is before `end`, applies it to the pen, steps past
 * it and returns true. One that is never finished takes no more than the rest of its line. */
bool tv_ansi_take(const char **cursor, const char *end, tv_pen *pen);

// Characters, the same in every locale

/* Control characters, joiners, direction marks, variation selectors and the like. */
bool tv_unicode_is_invisible(uint32_t character);

/* An accent or other mark that belongs to the character before it. */
bool tv_unicode_is_mark(uint32_t character);

/* The one character that a European letter and its accent make, or 0. */
uint32_t tv_unicode_compose(uint32_t letter, uint32_t mark);

#endif
