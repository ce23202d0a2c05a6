// SPDX-License-Identifier: MIT
// The two sides that live.c stands between, private to this folder.
#ifndef TV_LIVE_PARTS_H
#define TV_LIVE_PARTS_H

#include "base/process.h"
#include "live/channel.h"
#include "live/live.h"

#include <sys/types.h>

// simulation.c: the simulation's processes. However tvram ends, none of them outlives it, and a
// build that is cut short leaves no files.

typedef struct {
    pid_t keeper; // 0 when stopped
    int channel;  // -1 when stopped
} tv_simulation;

/* Runs setup->simulate, whose first frame goes in `slot`. */
bool tv_simulation_start(tv_simulation *simulation, const tv_live_setup *setup, tv_slot *slots,
                         unsigned slot, tv_error *error);

/* Has its next tv_live_show return false, and gives it a few seconds to end by itself. */
void tv_simulation_dismiss(const tv_simulation *simulation);

/* Ends it at once, with any compiler that it runs. Does nothing if it is stopped. */
void tv_simulation_stop(tv_simulation *simulation);

// launcher.c: the window. It is another program, so that tvram itself needs no SDL.

typedef struct {
    tv_process process;
    int channel;
    tv_slot *slots;
} tv_window_process;

/* Returns once the window is open. */
bool tv_window_process_open(tv_window_process *window, tv_error *error);
void tv_window_process_close(tv_window_process *window);

#endif
