// SPDX-License-Identifier: MIT
// Plugs a TMDS receiver into an engine whose clock is the serial one.
#ifndef TV_ENGINE_LINK_H
#define TV_ENGINE_LINK_H

#include "engine/engine.h"
#include "monitor/receiver.h"

/* Becomes the decoder, with a sample for each edge of the clock, and stops the run when it gives
 * up. The engine owns the receiver. */
tv_receiver *tv_link_add(tv_engine *engine, const tv_receiver_setup *setup);

/* The engine's receiver, or NULL. */
tv_receiver *tv_link_receiver(const tv_engine *engine);

/* Runs until it has locked, for at most so many samples. Call it before tv_engine_begin. */
void tv_link_await_lock(tv_engine *engine, uint64_t patience);

/* Adds its verdict, after those of the checkers so far. */
void tv_link_add_judge(tv_engine *engine);

#endif
