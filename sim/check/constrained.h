// SPDX-License-Identifier: MIT
// What a project's constraints say of the top's inputs.
#ifndef TV_CHECK_CONSTRAINED_H
#define TV_CHECK_CONSTRAINED_H

#include "base/index.h"
#include "check/pinout.h"

/* Gives a guessed pinout the clocks, rates and pull-ups of these tv_constraints. */
void tv_pinout_constrain(const tv_pointers *sheets, tv_pinout *pinout, tv_warnings *warnings);

#endif
