// SPDX-License-Identifier: MIT
// Finds the next change in a run of samples, many samples at a time.
#ifndef TV_MONITOR_SCAN_H
#define TV_MONITOR_SCAN_H

#include "monitor/sample.h"

#include <stddef.h>

typedef tv_sample tv_quad __attribute__((vector_size(16), aligned(4), may_alias));

/* Passes over whole blocks of 4 * `quads` samples that hold no change. */
static inline size_t tv_skip_blocks(const tv_sample *samples, size_t i, size_t count,
                                    tv_sample pins, tv_sample watched, size_t quads) {
    typedef uint64_t halves __attribute__((vector_size(16)));
    for (; i + 4 * quads <= count; i += 4 * quads) {
        const tv_quad *block = (const tv_quad *)(samples + i);
        tv_quad changed = {0};
#pragma GCC unroll 16
        for (size_t k = 0; k < quads; k++)
            changed |= block[k] ^ pins;
        const halves seen = (halves)(changed & watched);
        if (seen[0] | seen[1])
            break;
    }
    return i;
}

/* The index of the first sample from `i` on whose `watched` bits differ from `pins`, or `count`.
 * The monitor spends nearly all its time here. */
static inline size_t tv_find_change(const tv_sample *samples, size_t i, size_t count,
                                    tv_sample pins, tv_sample watched) {
    i = tv_skip_blocks(samples, i, count, pins, watched, 8);
    i = tv_skip_blocks(samples, i, count, pins, watched, 1);
    while (i < count && !((samples[i] ^ pins) & watched))
        i++;
    return i;
}

#endif
