// SPDX-License-Identifier: MIT
// Inside script/: what the steps of the serial protocols share.
#ifndef TV_SCRIPT_LINES_H
#define TV_SCRIPT_LINES_H

#include "script/step.h"

/* Takes a pin to drive, which is high from power-on whatever its name suggests. */
bool tv_script_take_line(tv_script *script, tv_words *words, tv_pins *pin);

/* What is on a driven pin. On an inout, the design may be pulling it low. */
tv_pins tv_script_sense(const tv_script *script, const tv_pins *pin);

bool tv_pins_are_same(const tv_pins *one, const tv_pins *other);

/* These are for the last two passes. A second is the design's, in the timeline's picoseconds. */
double tv_script_second_ps(const tv_script *script);
void tv_script_wait_until(tv_script *script, uint64_t picoseconds);

/* Fails unless a bit at this rate lasts four of the design's clocks. */
bool tv_script_check_rate(const tv_script *script, const char *what, double bits_a_second,
                          tv_error *error);

/* How a key or a button moves. */
typedef struct {
    bool goes_down, goes_up;
    uint64_t held_ps; // if it does both
} tv_stroke;

/* Takes `down`, `up`, `for TIME` or nothing, which is for two frames. */
bool tv_script_take_stroke(tv_script *script, tv_words *words, tv_stroke *stroke);
tv_stroke tv_script_tap(const tv_script *script);

#endif
