// SPDX-License-Identifier: MIT
// A copy of all that settles an engine's later samples: the model, the clocks' phases, the decoder.
#ifndef TV_ENGINE_STATE_H
#define TV_ENGINE_STATE_H

#include "engine/engine.h"

/* Zero-initialise. Use it only between runs of the engine. */
typedef struct {
    tv_buffer model, surroundings;
    uint64_t taken_ps;
    size_t differed_at; // in the model, where the next comparison starts
    uint64_t work;      // bytes copied and compared so far
} tv_state;

/* Fails if the design is not closed, or a stimulus is still due. */
bool tv_state_take(tv_state *state, tv_engine *engine);

/* If so, and nobody has set an input, the samples since it was taken repeat for ever. */
bool tv_state_has_recurred(tv_state *state, tv_engine *engine);

void tv_state_free(tv_state *state);

#endif
