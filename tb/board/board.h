// SPDX-License-Identifier: MIT
// The board on the desk: its crystal and PLL run, with a cable and a DVI receiver at its pins.
#ifndef TV_BOARD_BOARD_H
#define TV_BOARD_BOARD_H

#include "cable.h"
#include "pll.h"

#include "engine/engine.h"

enum { TV_BOARD_RUN_CLOCKS = TV_CRYSTAL_HZ / 10000 };

typedef struct {
    tv_engine *engine;
    const tv_port *lock_timer, *uart_rx, *uart_tx, *led_n, *tmds_p;
    unsigned timer_edges;
    uint32_t baud;
    uint64_t crystal_ps, crystal_clocks, first_tmds;
    double pixel_mhz;
    tv_cable cable;
    tv_faults faults; // any of them stops the run
} tv_board;

/* Wires up a design that has just been powered on. The engine owns the board, and so the cable. */
tv_board *tv_board_add(tv_engine *engine, const tv_board_pll *pll, const tv_cable *cable,
                       uint32_t baud);

/* Runs until the PLL locks. Meanwhile the pins must rest, though noise comes down the serial line.
 */
void tv_board_await_lock(tv_board *board);

/* Runs for a tenth of a millisecond. Returns false once the run has stopped. */
bool tv_board_run(tv_board *board);

#endif
