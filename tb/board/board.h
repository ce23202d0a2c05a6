// SPDX-License-Identifier: MIT
// The board on the desk: its crystal and PLL run, with a cable and a DVI receiver at its pins.
#ifndef TV_BOARD_BOARD_H
#define TV_BOARD_BOARD_H

#include "cable.h"
#include "receiver.h"
#include "viewer.h"

#include "dut/dut.h"

enum { TV_BOARD_RUN_CLOCKS = TV_CRYSTAL_HZ / 10000 };

typedef struct {
    tv_dut *dut;
    const tv_port *crystal, *pll_clock, *pll_locked, *uart_rx, *uart_tx, *led_n, *tmds_p, *tmds_n;
    /* Time is in units that make both half periods whole. */
    uint64_t crystal_half, pll_half, next_crystal_edge, next_pll_edge;
    tv_cable *cable;
    tv_receiver receiver;
    tv_viewer *viewer; // NULL while nobody looks
    tv_faults faults;
} tv_board;

/* Runs a design that has just been powered on until its PLL locks. Meanwhile its pins must rest,
 * though noise comes down the serial line. */
void tv_board_start(tv_board *board, tv_dut *dut, tv_cable *cable, uint32_t baud);

/* Runs for a tenth of a millisecond. Returns false once there are faults. */
bool tv_board_run(tv_board *board);

double tv_board_pixel_mhz(const tv_board *board);

#endif
