// SPDX-License-Identifier: MIT
// Watches the video pins of a design that something other than a scene drives.
#ifndef TV_RELEASED_WATCHER_H
#define TV_RELEASED_WATCHER_H

#include "firmware/scoreboard.h"

/* Points into itself, so it may not move. */
typedef struct {
    const tv_plan *plan;
    const tv_screens *screens;
    tv_timeline timeline; // for the caller to run
    tv_monitor *monitor;
    unsigned frames;
    unsigned first_steady; // the frame from which the firmware can change nothing
    tv_picture coming, last, wanted;

    size_t seen; // how many of the screens have been shown, in their order
    struct {
        size_t wrong_pixels; // 0 if there is no such frame
        tv_picture actual, expected;
    } nearest; // the frame that came closest to the next screen
    tv_engine *engine;
    tv_scoreboard *scoreboard;
} tv_watcher;

/* Powers the design on and takes its video through reset. The watcher needs tv_watcher_free, even
 * after an error. */
bool tv_watcher_start(tv_watcher *watcher, const tv_plan *plan, const tv_screens *screens,
                      const char *library, tv_error *error);

/* Lets any command end, shows one more frame or a whole cycle of blinking, and adds the counts and
 * faults to the result. In `last`, all that blinks is then lit. */
void tv_watcher_finish(tv_watcher *watcher, tv_result *result);

void tv_watcher_free(tv_watcher *watcher);

#endif
