// SPDX-License-Identifier: MIT
// Runs random scenes seed after seed, and shrinks one that fails.
#ifndef TV_RANDOM_CAMPAIGN_H
#define TV_RANDOM_CAMPAIGN_H

#include "run/trial.h"

typedef struct {
    const tv_choices *choices; // with no seed: each scene has its own
    unsigned workers;
    /* In the seeds' order, and while no simulation runs, so it may shrink. */
    void (*on_verdict)(void *context, const tv_result *result);
    void *context;
} tv_campaign;

/* Takes the same memory for any count. Stops at bad input, such as RTL that does not compile. */
bool tv_campaign_run(const tv_campaign *campaign, uint32_t first_seed, uint32_t count,
                     tv_error *error);

/* Appends the scene of one seed. */
bool tv_campaign_scene(const tv_campaign *campaign, uint32_t seed, tv_buffer *text,
                       tv_error *error);

typedef struct {
    tv_buffer scene; // release with tv_buffer_free
    size_t steps_before, steps_after;
    tv_result result; // of that scene
} tv_shrunk;

/* Finds a short scene that has the first kind of fault that this seed's had. */
bool tv_campaign_shrink(const tv_campaign *campaign, const tv_result *failure, tv_shrunk *shrunk,
                        tv_error *error);

#endif
