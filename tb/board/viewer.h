// SPDX-License-Identifier: MIT
// Judges the next whole frame of a running link against the screen that a scene ends with.
#ifndef TV_BOARD_VIEWER_H
#define TV_BOARD_VIEWER_H

#include "engine/engine.h"
#include "run/plan.h"

typedef struct tv_viewer tv_viewer;

/* The engine owns it. It has no say if an earlier checker has a fault. */
tv_viewer *tv_viewer_add(tv_engine *engine, const tv_plan *plan);

/* For a core whose scene has no writes: the golden model's memory that it should show. */
void tv_viewer_expect(tv_viewer *viewer, const uint8_t *memory);

/* From now on it wants a frame and the first line of the next, from the first pixel after a vsync.
 * Later frames are only shown. */
void tv_viewer_look(tv_viewer *viewer);

#endif
