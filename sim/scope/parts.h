// SPDX-License-Identifier: MIT
// The inside of a scope, shared by scope.c, which feeds it, and verdict.c, which reads it.
#ifndef TV_SCOPE_PARTS_H
#define TV_SCOPE_PARTS_H

#include "scope/enabled.h"
#include "scope/raster.h"

struct tv_scope {
    tv_scope_setup setup;
    tv_mode demanded;
    uint64_t clock;

    tv_learner learner;
    tv_sample *tape; // the samples so far, to be judged once there is a lock; NULL if too many
    size_t tape_capacity;

    tv_lock lock; // from here on, once the learner is done
    tv_film film;
    tv_enabled enabled;
    tv_raster raster;
    tv_monitor *monitor; // of whichever of those two is in use
    tv_monitor_setup monitor_setup;
};

#endif
