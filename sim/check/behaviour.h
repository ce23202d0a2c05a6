// SPDX-License-Identifier: MIT
// Corrects a pinout by running the design. Where running shows nothing, the names stand.
#ifndef TV_CHECK_BEHAVIOUR_H
#define TV_CHECK_BEHAVIOUR_H

#include "check/bench.h"

/* Settles the clock, the resets and the inputs that must be high, and finds the syncs that have
 * no name. The bench must be built with the pinout's probe. */
bool tv_behaviour_make_run(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

/* Keeps, inverts or drops the enable. The bench must be built with the pinout's probe. */
bool tv_behaviour_try_enable(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

#endif
