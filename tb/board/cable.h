// SPDX-License-Identifier: MIT
// The board's USB serial adapter: a pseudo-terminal at one end, and 8N1 pins at the other.
#ifndef TV_BOARD_CABLE_H
#define TV_BOARD_CABLE_H

#include "input/uart.h"

enum { TV_CRYSTAL_HZ = 27000000, TV_CABLE_FRAME_BITS = 10 };

typedef struct {
    int terminal;
    char device[64];
    uint32_t baud;   // as the device was last set
    uint32_t losing; // the byte to the board that never arrives, from 1; or 0
    tv_buffer to_board;
    size_t taken;              // of to_board
    unsigned bits_left, bits;  // of the byte that is on its way to the board
    uint32_t progress;         // through its bit, which ends at TV_CRYSTAL_HZ
    tv_uart_listener receiver; // of the board's uart_tx
} tv_cable;

bool tv_cable_open(tv_cable *cable, uint32_t losing, tv_error *error);

/* With no device: the caller sets the rate, fills `to_board` and reads the receiver's bytes. */
void tv_cable_open_bare(tv_cable *cable, uint32_t losing);
void tv_cable_close(tv_cable *cable);

void tv_cable_set_baud(tv_cable *cable, uint32_t baud);

/* Exchanges bytes with whoever has the device open. Never waits. */
void tv_cable_poll(tv_cable *cable);

/* One clock of the crystal: returns the board's uart_rx. Unlike tv_uart_send, this leaves
 * the timeline to its caller, as a command may send at any time. */
bool tv_cable_tick(tv_cable *cable);

/* Whether bytes are still on their way to the board. */
bool tv_cable_busy(const tv_cable *cable);

#endif
