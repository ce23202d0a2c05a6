// SPDX-License-Identifier: MIT
// Lays a text file out on a grid of cells, as --text shows it.
#ifndef TV_TEXT_TEXT_H
#define TV_TEXT_TEXT_H

#include "font/font.h"

typedef struct {
    uint32_t foreground, background; // 0xRRGGBB
    uint8_t code;                    // a font slot
} tv_cell;

/* What every cell holds until something is put there: a white space on black. */
#define TV_BLANK_CELL ((tv_cell){.foreground = 0xFFFFFF, .background = 0, .code = ' '})

/* The 16 colours of the PC's text mode, in the PC's order (1 is blue), as 0xRRGGBB. */
extern const uint32_t tv_console_palette[16];

/* xterm's 256 colours: those 16 in ANSI order, a 6x6x6 cube, and 24 greys. */
uint32_t tv_xterm_colour(unsigned index);

/* Fills all of `cells`, row after row, from decoded text. Warns of text that does not fit and of
 * characters that the font lacks, as "name:line: ...". */
void tv_text_lay_out(const char *name, const tv_buffer *text, const tv_font *font, unsigned columns,
                     unsigned rows, tv_cell *cells, tv_warnings *warnings);

#endif
