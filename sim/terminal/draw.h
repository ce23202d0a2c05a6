// SPDX-License-Identifier: MIT
// The reference's screen, in the form that the console's golden renderer draws.
#ifndef TV_TERMINAL_DRAW_H
#define TV_TERMINAL_DRAW_H

#include "golden/screen.h"
#include "terminal/reference.h"

/* A memory for tv_golden_console. Release with free(). */
uint8_t *tv_reference_draw(const tv_reference *reference, const tv_screen *screen);

/* The same picture, with its top row at row `top` of the memory. */
uint8_t *tv_reference_draw_from(const tv_reference *reference, const tv_screen *screen,
                                unsigned top);

#endif
