// SPDX-License-Identifier: MIT
// The user's command, at the other end of the board's serial cable.
#ifndef TV_BOARD_GUEST_H
#define TV_BOARD_GUEST_H

#include "board.h"

/* Runs the board for as long as the command runs, whose {} is the serial device. If the command
 * fails, that is a fault of the board's; it is an error only if it cannot start. */
bool tv_guest_serve(tv_board *board, char **command, tv_error *error);

#endif
