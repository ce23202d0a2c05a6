// SPDX-License-Identifier: MIT
// Reads and writes through the serial bridge, repeating whatever the line damages.
#ifndef TV_SERIAL_LINK_H
#define TV_SERIAL_LINK_H

#include "serial/line.h"
#include "serial/packet.h"

typedef struct {
    tv_serial_line *line;
    unsigned columns, rows; // of the board
    unsigned repeats;       // packets that had to go again

    tv_reply_reader reader;
    uint8_t tag;
    size_t longest_run;
} tv_link;

/* Asks the board for its grid. */
bool tv_link_open(tv_link *link, tv_serial_line *line, tv_error *error);

bool tv_link_write(tv_link *link, uint32_t address, const uint8_t *data, size_t count,
                   tv_error *error);
bool tv_link_read(tv_link *link, uint32_t address, uint8_t *data, size_t count, tv_error *error);

#endif
