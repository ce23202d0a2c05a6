// SPDX-License-Identifier: MIT
// Finds what each captured line should be, while the bus changes the golden model.
#ifndef TV_VERDICT_COMPARE_H
#define TV_VERDICT_COMPARE_H

#include "golden/golden.h"
#include "monitor/monitor.h"
#include "verdict/mismatch.h"

typedef struct {
    unsigned frames, since_reset; // whole ones
    uint64_t pixels;
    tv_picture last;      // the last whole frame; black until there is one
    tv_mismatch mismatch; // the first
} tv_comparison;

typedef struct tv_comparer tv_comparer;

/* `latency` is the clocks from a cell's fetch to its pixel on the pins, counting both. */
tv_comparer *tv_comparer_create(const tv_golden *golden, const tv_screen *screen, unsigned latency);
void tv_comparer_free(tv_comparer *comparer);

/* A write landed just before pixel clock `clock`. It shows from the next fetch of its cell, but
 * within two clocks of that cell's fetches either value passes. */
void tv_comparer_write(tv_comparer *comparer, uint64_t clock, uint32_t address, uint8_t value);

/* The same for a write that lands at some time between its request and its response: either value
 * passes from the one to the other. Writes must end in the order in which they began. */
void tv_comparer_begin_write(tv_comparer *comparer, uint64_t clock, uint32_t address,
                             uint8_t value);
void tv_comparer_end_write(tv_comparer *comparer, uint64_t clock);

/* The same for bytes that land together. For registers that are latched, `clock` is when they have
 * crossed to the pixel clock. A word that starts a command goes on until the command ends. */
void tv_comparer_begin_word(tv_comparer *comparer, uint64_t clock, const tv_word *word);
void tv_comparer_end_word(tv_comparer *comparer, uint64_t clock, const tv_word *word);
void tv_comparer_end_command(tv_comparer *comparer, uint64_t clock);

/* Every write up to the line's last clock must have been given. */
void tv_comparer_line(tv_comparer *comparer, const tv_scanline *line);

/* Ends a frame, whole or cut short. */
void tv_comparer_end_frame(tv_comparer *comparer, bool whole);

/* Fills in a mismatch in the frame under way as if that were cut short here. It may go on. */
void tv_comparer_peek(tv_comparer *comparer);

/* No line that starts before `clock` is still to come. Keeps the queue of writes short. */
void tv_comparer_catch_up(tv_comparer *comparer, uint64_t clock);

const tv_comparison *tv_comparer_state(const tv_comparer *comparer);

#endif
