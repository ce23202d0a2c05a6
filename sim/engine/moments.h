// SPDX-License-Identifier: MIT
// Merges the edges of several clocks into the list of moments that tv_dut_run_moments takes.
#ifndef TV_ENGINE_MOMENTS_H
#define TV_ENGINE_MOMENTS_H

#include "engine/timeline.h"

/* To its next edge. */
static inline void tv_clock_advance(tv_clock *clock) {
    clock->carried += clock->surplus;
    const bool carries = clock->carried >= clock->parts;
    clock->carried -= carries ? clock->parts : 0;
    clock->edge_ps += clock->period_ps / 2 + carries;
}

typedef struct {
    uint64_t own_ps, half_ps; // the next edge of the design's clock, and the time between two
    tv_clock *clocks;         // the others
    size_t count;
} tv_merger;

/* Lists at most so many moments, up to and including a time, and moves the clocks past them. */
size_t tv_merge_edges(tv_merger *merger, uint64_t last_ps, uint8_t *moments, size_t most);

#endif
