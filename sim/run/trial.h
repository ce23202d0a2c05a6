// SPDX-License-Identifier: MIT
// One scene from plan to verdict, with its pictures.
#ifndef TV_RUN_TRIAL_H
#define TV_RUN_TRIAL_H

#include "engine/job.h"
#include "run/rig.h"

typedef struct {
    const tv_plan *plan; // NULL for a scene on the user's own design
    const char *folder;  // for NAME.png, and NAME.expected.png and NAME.diff.png; NULL for none
    const char *png;     // NULL, or one more place for the last frame
    unsigned variant;    // the one that failed
    tv_result result;    // set its name before the run
    tv_rig *rig;         // while it runs
    tv_job job;          // with no plan; its design has been built
    bool has_effects; // it is the first on that design, which may so write files and run commands
} tv_trial;

/* Runs the scene on each variant of the design, until one fails. */
void tv_trial_run(tv_trial *trial);

/* The scene on the variant that failed, or else on the first. */
tv_job tv_trial_job(tv_trial *trial);

// batch.c: many trials, on all processors.

typedef struct {
    tv_trial *trials; // from tv_pool_share
    size_t count;
    unsigned workers;
    void (*on_verdict)(void *context, tv_trial *trial); // in order
    void *context;
} tv_batch;

/* Stops at the first bad input, such as RTL that does not compile. */
bool tv_batch_run(const tv_batch *batch, tv_error *error);

#endif
