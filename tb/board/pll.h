// SPDX-License-Identifier: MIT
// What the board's PLL is set to, and the pins by which the board runs it.
#ifndef TV_BOARD_PLL_H
#define TV_BOARD_PLL_H

#include "dut/dut.h"

typedef struct {
    unsigned multiply, divide; // of the crystal; both 0 if the design has no PLL
    char clock[256];           // the port that is its output
    char timer[256];           // and the one by whose second rise it has locked
} tv_board_pll;

/* Asks a design that has been powered on, and is of no further use. Fails if the chip would not
 * take the setting. */
bool tv_board_find_pll(tv_dut *dut, tv_board_pll *pll, tv_error *error);

#endif
