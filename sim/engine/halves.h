// SPDX-License-Identifier: MIT
// A decoder for 24-bit colour on 12 pins, half on each edge of a forwarded clock.
#ifndef TV_ENGINE_HALVES_H
#define TV_ENGINE_HALVES_H

#include "engine/engine.h"

/* The probe's red is D11 to D4, its green D3 to D0, and its blue the clock. The low half of a pixel
 * comes while that clock is low, and then the high half, with the syncs and the enable. */
void tv_halves_add(tv_engine *engine);

#endif
