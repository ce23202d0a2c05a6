// SPDX-License-Identifier: MIT
#include "verdict/result.h"

#include "base/memory.h"

#include <stdio.h>

void tv_result_set_mode(tv_result *result, const tv_mode *mode) {
    snprintf(result->mode, sizeof result->mode, "%s", mode->name);
    result->wanted = *mode;
    result->line_clocks = tv_axis_total(&mode->h);
    result->frame_rate = mode->mhz * 1e6 / tv_axis_total(&mode->h) / tv_axis_total(&mode->v);
    result->pixel_mhz = mode->mhz;
    result->refresh_hz = result->frame_rate;
}

tv_excerpt tv_excerpt_of_frame(uint64_t first_pixel, uint64_t line_clocks) {
    enum { LINES_BEFORE = 2, LINES_OF_PICTURE = 16 };
    return (tv_excerpt){first_pixel - TV_MIN(first_pixel, LINES_BEFORE * line_clocks),
                        first_pixel + LINES_OF_PICTURE * line_clocks, .marker = first_pixel};
}

void tv_result_add_counts(tv_result *result, const tv_result *other) {
    result->is_steady |= other->is_steady;
    result->steady_from = TV_MAX(result->steady_from, other->steady_from);
    result->frames += other->frames;
    result->clocks += other->clocks;
    result->pixels += other->pixels;
    result->reads += other->reads;
    result->bus_clocks += other->bus_clocks;
    result->seconds += other->seconds;
    result->model_seconds += other->model_seconds;
}

void tv_result_note_death(tv_result *result, const char *death) {
    result->status = TV_FAILED;
    result->died = true;
    result->faults.count = 0;
    tv_fault_add(&result->faults, TV_FAULT_HALTED, 0, "the simulation %s", death);
}
