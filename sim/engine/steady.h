// SPDX-License-Identifier: MIT
// Ends a run early once the design is proven to show one picture for ever.
// See docs/developing/architecture.md.
#ifndef TV_ENGINE_STEADY_H
#define TV_ENGINE_STEADY_H

#include "engine/engine.h"

/* The last stretch of a run of `frames` frames in all, in which nobody sets an input. It is
 * tv_engine_run_to, or tv_engine_run_out if `end` is TV_NEVER, unless the proof comes first. */
void tv_steady_run(tv_engine *engine, unsigned frames, uint64_t end);

#endif
