// SPDX-License-Identifier: MIT
// Which values a frame may show of the registers that a core takes once, as the frame starts.
#ifndef TV_VERDICT_LATCH_H
#define TV_VERDICT_LATCH_H

#include "golden/golden.h"

/* The registers are taken at most this many clocks before the first pixel is on the pins. */
enum { TV_LATCH_WINDOW = 16 };

typedef struct tv_latch tv_latch;

tv_latch *tv_latch_create(const tv_golden *golden, const tv_screen *screen);
void tv_latch_free(tv_latch *latch);

/* A write arrives at some time between these two calls. They end in the order they began. */
void tv_latch_begin_write(tv_latch *latch, uint64_t clock, const tv_word *word);
void tv_latch_end_write(tv_latch *latch, uint64_t clock);

/* Lists each state that the registers may have had when the frame at `clock` took them, oldest
 * first. A frame that follows a reset may also have kept the last frame's. */
void tv_latch_start_frame(tv_latch *latch, uint64_t clock, bool after_reset);

/* At least one. */
size_t tv_latch_count(const tv_latch *latch);

/* The bytes of the golden model's `latched` span. */
const uint8_t *tv_latch_state(const tv_latch *latch, size_t index);

/* The picture has ruled this state out for the rest of the frame. Not for the only one. */
void tv_latch_drop(tv_latch *latch, size_t index);

#endif
