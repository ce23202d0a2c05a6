// SPDX-License-Identifier: MIT
// Puts a screen straight into the memory of the console's golden model, while it is not scrolled.
#ifndef TV_GOLDEN_CONSOLE_H
#define TV_GOLDEN_CONSOLE_H

#include "golden/golden.h"

/* A place is a column and a row. */
void tv_console_set_cell(const tv_screen *screen, uint8_t *memory, tv_point place, uint16_t cell);

/* It does not blink. */
void tv_console_set_cursor(uint8_t *memory, tv_point place, bool shows);

/* Returns whether it is on. */
bool tv_console_cursor(const uint8_t *memory, tv_point *place);

#endif
