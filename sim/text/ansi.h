// SPDX-License-Identifier: MIT
// ANSI escape sequences (ECMA-48) in a text file: colours are taken, all else is skipped.
#ifndef TV_TEXT_ANSI_H
#define TV_TEXT_ANSI_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t plain, bright; // the foreground without and with bold, as 0xRRGGBB
    uint32_t background;
    bool bold;
} tv_pen;

#define TV_DEFAULT_PEN ((tv_pen){.plain = 0xFFFFFF, .bright = 0xFFFFFF})

static inline uint32_t tv_pen_foreground(const tv_pen *pen) {
    return pen->bold ? pen->bright : pen->plain;
}

/* If an escape sequence starts at *cursor, which is before `end`, applies it to the pen, steps past
 * it and returns true. One that is never finished takes no more than the rest of its line. */
bool tv_ansi_take(const char **cursor, const char *end, tv_pen *pen);

#endif
