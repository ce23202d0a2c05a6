// SPDX-License-Identifier: MIT
// Plays a scene to a board, and reads the board's memory back.
#ifndef TV_SERIAL_SEND_H
#define TV_SERIAL_SEND_H

#include "run/plan.h"
#include "serial/line.h"

typedef struct {
    size_t written, checked; // bytes
    unsigned repeats;        // packets
    tv_warnings warnings;

    size_t wrong;  // bytes that read back wrong; the rest is of the first
    unsigned line; // of the scene's read step, or 0 for the last check
    uint32_t address;
    uint8_t expected, actual;
} tv_delivery;

/* Starts from the power-on contents, as a simulation does. Fails if the board has another grid or
 * the line lets us down; a board that reads back wrong only stops the scene and sets `wrong`. */
bool tv_send(const tv_plan *plan, tv_serial_line *line, tv_delivery *delivery, tv_error *error);

#endif
