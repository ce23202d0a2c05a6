// SPDX-License-Identifier: MIT
// Plays a scene that has had its trial once more, to be watched, and then lets the design run on.
#ifndef TV_RUN_REPLAY_H
#define TV_RUN_REPLAY_H

#include "run/trial.h"

typedef struct {
    const tv_trial *trial;
    unsigned frames; // stop after this many, though not within the scene; 0 for never
    /* `verdict` is the trial's until a later frame turns it into a failure. False stops the run. */
    bool (*show)(void *context, const tv_picture *frame, tv_result *verdict);
    void *context;
} tv_replay;

/* Also returns if the design stops. Fails only on bad input. */
bool tv_replay_run(const tv_replay *replay, tv_error *error);

#endif
