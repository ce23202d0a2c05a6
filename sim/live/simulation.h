// SPDX-License-Identifier: MIT
// The simulation's processes, as tvram sees them. However tvram ends, none of them outlives it,
// and a build that is cut short leaves no files.
#ifndef TV_LIVE_SIMULATION_H
#define TV_LIVE_SIMULATION_H

#include "live/channel.h"
#include "live/live.h"

#include <sys/types.h>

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

#endif
