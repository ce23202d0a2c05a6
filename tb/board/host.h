// SPDX-License-Identifier: MIT
// The host of a board that is a terminal: sends it a scene's bytes, and heeds its replies and LEDs.
#ifndef TV_BOARD_HOST_H
#define TV_BOARD_HOST_H

#include "board.h"
#include "viewer.h"

/* Sends all that follows the scene's last reset, back to back, and waits until it has had its
 * effect. Tells the viewer what the reference then shows. Faults go to the board's. */
void tv_host_play(tv_board *board, const tv_plan *plan, uint32_t baud, tv_viewer *viewer);

#endif
