// SPDX-License-Identifier: MIT
// One API for every core. Freestanding C: no heap, no library, no writable global.
#ifndef TV_DISPLAY_H
#define TV_DISPLAY_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tv_display_core tv_display_core;
extern const tv_display_core tv_display_text_vram, tv_display_console, tv_display_bitmap,
    tv_display_overlay;

/* Read these as you like; only the functions below change them. */
typedef struct {
    const tv_display_core *core;
    uintptr_t base;
    unsigned columns, rows;
    unsigned column, row; // the cursor; `column` equals `columns` once a row is full
    uint32_t pen;         // the colours, in the core's own form
    unsigned first_row;   // of the console's memory, at the top of the screen
} tv_display;

/* Takes charge of a core whose COLS and ROWS are these. The cursor goes to the top left and the
 * colours are white on black; what is on the screen stays. */
void tv_display_open(tv_display *display, const tv_display_core *core, uintptr_t base,
                     unsigned columns, unsigned rows);

/* Each is 0xRRGGBB. The main core has no background, and the console takes the nearest of its
 * palette. On the bitmap core and the overlay they recolour the whole screen. */
void tv_display_colours(tv_display *display, uint32_t foreground, uint32_t background);

/* Blanks the screen in the present colours, and moves the cursor to the top left. */
void tv_display_clear(tv_display *display);

/* Draws any code in a cell, leaving the cursor alone. False if the cell is off the screen. */
bool tv_display_put(tv_display *display, unsigned column, unsigned row, uint8_t code);

/* Sets where printing goes on. False, and no move, if the cell is off the screen. */
bool tv_display_move(tv_display *display, unsigned column, unsigned row);

/* Print at the cursor, as a terminal does: \n, \r, \t and \b move it, and long lines wrap. Past the
 * last row the screen scrolls, or is cleared if the core cannot scroll. Any other byte is a code in
 * the font: UTF-8 is not decoded. */
void tv_display_print(tv_display *display, const char *text);
void tv_display_print_char(tv_display *display, char character);

/* Moves the text up a row and blanks the last; the cursor stays. False if the core cannot. */
bool tv_display_scroll(tv_display *display);

/* False if the core has no cursor to show. */
bool tv_display_show_cursor(tv_display *display, bool shown);

#ifdef __cplusplus
}
#endif

#endif
