// SPDX-License-Identifier: MIT
// Puts a screen straight into the memory of the console's golden model.
#ifndef TV_GOLDEN_CONSOLE_H
#define TV_GOLDEN_CONSOLE_H

#include "golden/golden.h"

/* A place is a column and a row of the memory. */
uint32_t tv_console_cell_address(const tv_screen *screen, tv_point place);
void tv_console_set_cell(const tv_screen *screen, uint8_t *memory, tv_point place, uint16_t cell);

void tv_console_set_top_row(uint8_t *memory, unsigned row);

/* It does not blink. */
void tv_console_set_cursor(uint8_t *memory, tv_point place, bool shows);

/* Returns whether it is on. */
bool tv_console_cursor(const uint8_t *memory, tv_point *place);

#endif
