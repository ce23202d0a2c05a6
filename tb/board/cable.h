// SPDX-License-Identifier: MIT
// The board's USB serial adapter: a pseudo-terminal at one end, and 8N1 pins at the other.
#ifndef TV_BOARD_CABLE_H
#define TV_BOARD_CABLE_H

#include "base/buffer.h"

#include <stdint.h>

enum { TV_CRYSTAL_HZ = 27000000 };

/* A byte on a wire. */
typedef struct {
    unsigned bits_left, bits;
    uint32_t progress; // through this bit, which ends at TV_CRYSTAL_HZ
} tv_shifter;

typedef struct {
    int terminal;
    char device[64];
    uint32_t baud;   // as the device was last set
    uint32_t losing; // the byte to the board that never arrives, from 1; or 0
    tv_buffer to_board, to_host;
    size_t taken; // of to_board
    tv_shifter out, in;
} tv_cable;

bool tv_cable_open(tv_cable *cable, uint32_t losing, tv_error *error);

/* With no device: the caller sets `baud`, fills `to_board` and reads `to_host`. */
void tv_cable_open_bare(tv_cable *cable, uint32_t losing);
void tv_cable_close(tv_cable *cable);

/* Exchanges bytes with whoever has the device open. Never waits. */
void tv_cable_poll(tv_cable *cable);

/* One clock of the crystal: takes the board's uart_tx, and returns its uart_rx. */
bool tv_cable_tick(tv_cable *cable, bool from_board);

/* Whether bytes are still on their way to the board. */
bool tv_cable_busy(const tv_cable *cable);

#endif
