// SPDX-License-Identifier: MIT
// The checker of what the pins do between the rising edges of the clock.
#ifndef TV_ENGINE_GLITCH_H
#define TV_ENGINE_GLITCH_H

#include "engine/engine.h"

/* A pulse of a sync or the enable is always a fault. Any other move is one if the design
 * `must_hold` its pins for a whole clock, and otherwise a doubt. Add it after the checker of
 * timing. */
void tv_glitch_add(tv_engine *engine, bool must_hold);

#endif
