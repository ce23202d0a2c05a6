// SPDX-License-Identifier: MIT
// Tells a displaced picture from light in blanking.
#include "scope/parts.h"

#include "base/memory.h"

#include <stdlib.h>

void tv_extent_merge(tv_extent *extent, const tv_extent *more) {
    if (!more->to)
        return;
    if (!extent->to || more->from < extent->from) {
        extent->from = more->from;
        extent->from_clock = more->from_clock;
    }
    if (more->to > extent->to) {
        extent->to = more->to;
        extent->to_clock = more->to_clock;
    }
}

int64_t tv_first_pixel(const tv_lock *lock) {
    const int64_t first = (lock->mode.h.sync + lock->mode.h.back_porch) * lock->pixel;
    return TV_MAX(TV_MIN(first, lock->line - lock->mode.h.active * lock->pixel), 0);
}

int64_t tv_raster_phase(const tv_lock *lock) {
    return tv_vsync_phase(lock, lock->figures.vsync_offset - tv_first_pixel(lock));
}

static bool fills(const tv_extent *light, int64_t active, int64_t step) {
    return light->to && llabs(light->to - light->from - active * step) < step;
}

/* The area is the lit one if that has the mode's size. Otherwise it is the mode's, moved to cover
 * the light by no more than a wrong total or pulse leaves in doubt. */
static tv_placement place(const tv_axis *mode, int64_t step, int64_t start, int64_t total,
                          int64_t pulse, const tv_extent *light) {
    const int64_t size = mode->active * step;
    const int64_t lit = light->to - light->from;
    if (!light->to)
        return (tv_placement){.start = start};
    if (fills(light, mode->active, step)) {
        const int64_t end = light->to - size; // gating may have cut either side by part of a pixel
        return (tv_placement){
            .start = llabs(end - start) < llabs(light->from - start) ? end : light->from,
            .is_measured = true};
    }
    const int64_t doubt =
        llabs(total - tv_axis_total(mode) * step) + llabs(pulse - mode->sync * step);
    if (lit < size && light->from < start)
        start -= TV_MIN(start - light->from, doubt);
    else if (lit < size && light->to > start + size)
        start += TV_MIN(light->to - start - size, doubt);
    if (!tv_is_near(total, tv_axis_total(mode) * step)) // too far off to say what blanking is
        return (tv_placement){.start = start};
    return (tv_placement){.start = start,
                          .before = TV_MAX(start - light->from, 0) / step,
                          .after = TV_MAX(light->to - start - size, 0) / step};
}

/* Colour may be part of a pixel out of step with hsync. Its first lit clock begins a pixel. */
static int64_t skew(const tv_lock *lock, int64_t start, const tv_extent *light) {
    const int64_t late = ((light->from - start) % lock->pixel + lock->pixel) % lock->pixel;
    const bool spills = light->to > start + lock->mode.h.active * lock->pixel;
    const bool early = light->from < start || (!spills && 2 * late > lock->pixel);
    return late && early ? late - lock->pixel : late;
}

tv_placement tv_place_columns(const tv_lock *lock, const tv_extent *light) {
    tv_placement placement = place(&lock->mode.h, lock->pixel, tv_first_pixel(lock), lock->line,
                                   lock->figures.h.pulse, light);
    if (light->to)
        placement.start += skew(lock, placement.start, light);
    return placement;
}

tv_placement tv_place_rows(const tv_lock *lock, const tv_extent *light) {
    const tv_axis *mode = &lock->mode.v;
    const int64_t lines = tv_lines_in(lock, lock->frame);
    const int64_t start = TV_MAX(TV_MIN(mode->sync + mode->back_porch, lines - mode->active), 0);
    return place(mode, 1, start, lines, tv_nearest(lock->figures.v.pulse, lock->line), light);
}
