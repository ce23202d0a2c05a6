// SPDX-License-Identifier: MIT
// The checker of a core that something other than a scene drives: its timing, and whether its
// frames show the stated screens in their order.
#ifndef TV_FIRMWARE_SCOREBOARD_H
#define TV_FIRMWARE_SCOREBOARD_H

#include "engine/engine.h"
#include "firmware/screens.h"

typedef struct {
    tv_engine *engine;
    const tv_plan *plan;
    const tv_screens *screens;
    tv_monitor *monitor;
    unsigned frames;
    unsigned first_steady; // the frame from which nothing can change the screen
    uint64_t first_pixel;
    tv_picture coming, last, wanted;
    tv_picture lit;      // the last frame in which all that blinks was lit
    size_t seen;         // how many of the screens before the last have been shown
    tv_mismatch nearest; // the frame that came closest to the next screen
} tv_scoreboard;

/* Powers a build of the plan's core on, and takes its video through reset. NULL on error. */
tv_engine *tv_start_video(const tv_plan *plan, const char *library, const tv_trace *trace,
                          tv_error *error);

/* The engine owns it. */
tv_scoreboard *tv_scoreboard_add(tv_engine *engine, const tv_plan *plan, const tv_screens *screens);

/* Once the last write is made: lets any command end, then shows one more frame, or a whole cycle of
 * blinking. */
void tv_scoreboard_play_out(tv_scoreboard *self);

#endif
