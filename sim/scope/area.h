// SPDX-License-Identifier: MIT
// Where the active area lies when there is no enable, given where there has been light.
#ifndef TV_SCOPE_AREA_H
#define TV_SCOPE_AREA_H

#include "scope/lock.h"

/* Clocks from hsync's leading edge, or lines from the first of vsync. Empty if `to` is 0. */
typedef struct {
    int64_t from, to;
    uint64_t from_clock, to_clock; // when the light first reached so far
} tv_extent;

typedef struct {
    int64_t start;         // in the extent's units
    int64_t before, after; // how far light lies outside, in pixels or lines
} tv_placement;

void tv_extent_merge(tv_extent *extent, const tv_extent *more);

/* From hsync's leading edge to the first pixel, as the mode has it. */
int64_t tv_first_pixel(const tv_lock *lock);

/* tv_vsync_phase for this signal, with the pixels where the mode has them. */
int64_t tv_raster_phase(const tv_lock *lock);

tv_placement tv_place_columns(const tv_lock *lock, const tv_extent *light);
tv_placement tv_place_rows(const tv_lock *lock, const tv_extent *light);

#endif
