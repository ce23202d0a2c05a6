// SPDX-License-Identifier: MIT
// Judges the next whole frame of a running link against the screen that a scene ends with.
#ifndef TV_BOARD_VIEWER_H
#define TV_BOARD_VIEWER_H

#include "run/plan.h"
#include "verdict/result.h"

typedef struct tv_viewer tv_viewer;

tv_viewer *tv_viewer_create(const tv_plan *plan);
void tv_viewer_free(tv_viewer *viewer);

/* For a core whose scene has no writes: the golden model's memory that it should show. */
void tv_viewer_expect(tv_viewer *viewer, const uint8_t *memory);

/* Samples before the first pixel after a vsync are passed over. */
void tv_viewer_feed(tv_viewer *viewer, uint64_t clock, tv_sample sample);

/* Whether it has seen a frame and the first line of the next. */
bool tv_viewer_done(const tv_viewer *viewer);

/* Adds the timing, the counts and the faults. */
void tv_viewer_judge(tv_viewer *viewer, tv_result *result);

/* The frame; black unless a whole one came. */
const tv_picture *tv_viewer_picture(const tv_viewer *viewer);

#endif
