// SPDX-License-Identifier: MIT
// Adds to a waveform's view the registers that feed the colour pins, a group for each stage.
#ifndef TV_ENGINE_STAGES_H
#define TV_ENGINE_STAGES_H

#include "engine/engine.h"

/* Sets the engine's design, and has it freed as the engine closes. */
void tv_stages_take_design(tv_engine *engine, const tv_design *design);

/* For an engine that has closed its waveform, whose file this overwrites. A view that names inner
 * signals already is left as it is, and so is any on failure. */
bool tv_stages_add(tv_engine *engine, tv_error *error);

#endif
