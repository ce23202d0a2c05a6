// SPDX-License-Identifier: MIT
// A histogram of one measured quantity, in constant memory. For monitor and scope.
#ifndef TV_MONITOR_TALLY_H
#define TV_MONITOR_TALLY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A clock, and the frame it lies in. */
typedef struct {
    uint64_t clock, frame, frame_start;
} tv_moment;

typedef struct {
    int64_t value;
    uint64_t count;
    tv_moment first; // when the first measurement of this value ended
} tv_reading;

/* Zero-initialise. Once it is full, new values compete for the last place. */
typedef struct {
    tv_reading readings[8];
    size_t distinct;
    uint64_t count;
    int64_t sum;
    tv_reading unfinished; // the longest wait for an edge that did not come
    size_t favourite; // 1 more than the index of the reading that stands for the commonest, or 0
} tv_tally;

void tv_tally_add(tv_tally *tally, int64_t value, const tv_moment *now);
void tv_tally_add_unfinished(tv_tally *tally, int64_t value, const tv_moment *now);

/* The earliest of those that tie. All zero if there is none. */
tv_reading tv_tally_commonest(const tv_tally *tally);
static inline int64_t tv_usual(const tv_tally *tally) {
    return tv_tally_commonest(tally).value;
}

/* Whether the commonest value is seen too often to be the result of one glitch. */
bool tv_tally_is_settled(const tv_tally *tally);

/* Of the values that recur in an eighth or more of the measurements, the nearest to `target`. The
 * commonest, if there is none. */
tv_reading tv_tally_recurring(const tv_tally *tally, int64_t target);

/* Has that value count as the commonest, and as settled. */
void tv_tally_favour(tv_tally *tally, int64_t target);

/* Forgets the values first seen between two clocks, and any unfinished one. */
void tv_tally_forget(tv_tally *tally, uint64_t from, uint64_t to);

/* Adds to every value. */
void tv_tally_shift(tv_tally *tally, int64_t by);

/* Rounds each value to the nearest that is a whole number of steps from `origin`. */
void tv_tally_round(tv_tally *tally, int64_t origin, int64_t step);

/* value / step, to the nearest whole number; halves go up. */
static inline int64_t tv_nearest(int64_t value, int64_t step) {
    const int64_t raised = value + step / 2;
    return raised / step - (raised % step < 0);
}

#endif
