// SPDX-License-Identifier: MIT
// Decides which mode a signal is meant to be, and at how many clocks a pixel.
#ifndef TV_SCOPE_LOCK_H
#define TV_SCOPE_LOCK_H

#include "monitor/monitor.h"
#include "scope/learn.h"

typedef struct {
    tv_figures figures;
    tv_mode mode;        // if not `known`: the measured sizes, with no name and no front porch
    bool known;          // demanded, or standard
    bool is_other;       // another mode altogether was demanded; `mode` is the signal's own
    int64_t pixel;       // clocks in a pixel,
    int64_t line, frame; // a line and a frame: as measured, or else as in the mode
    unsigned span;       // screen pixels that a slow clock draws at once, each a pixel of `mode`
} tv_lock;

/* `demanded` may be NULL. The samples, if any, show where colour changes. */
tv_lock tv_lock_on(const tv_figures *figures, const tv_mode *demanded, const tv_sample *samples,
                   size_t count);

/* The mode that was locked on, or else the one with exactly the measured timing, or NULL. */
static inline const tv_mode *tv_own_mode(const tv_lock *lock, const tv_timing *timing) {
    return lock->known ? &lock->mode : tv_mode_with(&timing->h, &timing->v);
}

/* So many clocks as whole lines, even if those are uneven. */
int64_t tv_lines_in(const tv_lock *lock, int64_t clocks);

/* Whether a total is near enough to the mode's to be a miss of it. */
bool tv_is_near(int64_t measured, int64_t expected);

/* So short a frame, with no lines in it, is a line. */
bool tv_vsync_is_hsync(const tv_lock *lock);

/* Given the clocks from any first pixel of a line to an edge of vsync, those from the nearest. An
 * edge in blanking always belongs to the line that follows. */
int64_t tv_vsync_phase(const tv_lock *lock, int64_t clocks);

#endif
