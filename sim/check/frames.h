// SPDX-License-Identifier: MIT
// Gets the frames of a design whose pins are as a pinout says.
#ifndef TV_CHECK_FRAMES_H
#define TV_CHECK_FRAMES_H

#include "check/bench.h"
#include "scope/scope.h"

/* A scope's setup, with no mode and no number of frames demanded. */
tv_scope_setup tv_pinout_scope(const tv_pinout *pinout, void (*on_frame)(void *, const tv_frame *),
                               void *context);

typedef enum { TV_UNTIL_A_FRAME, TV_UNTIL_A_VERDICT } tv_trial_end;

/* For a trial: runs the engine into a new scope, which the engine owns. */
const tv_scope *tv_run_into_scope(tv_engine *engine, const tv_scope_setup *setup, tv_trial_end end);

#endif
