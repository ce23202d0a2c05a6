// SPDX-License-Identifier: MIT
// Passes on what a design prints, up to a ration of lines.
#ifndef TV_DUT_PRINTING_H
#define TV_DUT_PRINTING_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Zero-initialise, for no limit. It must not move. */
typedef struct {
    bool is_off, is_rationed, is_line_open;
    uint64_t lines_left, lines_dropped;
    size_t column;
    FILE *counter, *target;
} tv_printing;

void tv_printing_ration(tv_printing *printing, unsigned more);

/* Where to write the next piece of text for stdout or stderr; NULL drops it. */
FILE *tv_printing_stream(tv_printing *printing, FILE *standard);

/* Says how many lines were left out. */
void tv_printing_close(tv_printing *printing);

#endif
