// SPDX-License-Identifier: MIT
// The one comparer: holds captured pixels against expected ones, wherever those came from.
#ifndef TV_VERDICT_MISMATCH_H
#define TV_VERDICT_MISMATCH_H

#include "base/fault.h"
#include "monitor/sample.h"
#include "text/text.h"

/* A frame that differed. Zero-initialise. */
typedef struct {
    uint64_t count; // of wrong pixels; 0 if no frame differed
    unsigned frame, x, y;
    uint64_t clock;
    tv_cell cell; // what the first wrong pixel's cell held
    tv_picture expected, actual;
    uint8_t *memory;  // the golden model as the frame ended
    bool steady;      // the frame was whole, and no write landed in it
    bool may_be_torn; // a latched register changed during it
} tv_mismatch;

/* Counts the wrong pixels among the first `length` of line y. Returns whether the very first is
 * among them, and then notes its x and y. */
bool tv_mismatch_add_line(tv_mismatch *mismatch, unsigned y, const tv_sample *expected,
                          const tv_sample *actual, unsigned length);

/* Of a whole frame, of the size of `expected`. It holds no pictures until it keeps them. */
tv_mismatch tv_mismatch_of(const tv_picture *expected, const tv_frame *frame);

/* Takes copies, in place of any that it had. */
void tv_mismatch_keep(tv_mismatch *mismatch, const tv_picture *expected, const tv_picture *actual);

void tv_mismatch_free(tv_mismatch *mismatch);

/* Gives a fault the clock and the place of the first wrong pixel. `cell` may be NULL. */
void tv_mismatch_locate(const tv_mismatch *mismatch, const char *cell, tv_fault *fault);

#endif
