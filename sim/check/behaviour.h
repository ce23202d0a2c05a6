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

// clock_choice.c has two steps of tv_behaviour_make_run.

/* Adds the clocks of PLLs and oscillators to the tree. Fails if a primitive refuses its use. */
bool tv_behaviour_find_clocks(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

/* Once the design runs, makes the clock whose edges move its video pins the main one. */
bool tv_behaviour_choose_clock(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

/* pmod.c: if the syncs lie on numbered pins as a known module's do, takes its colour and enable. */
bool tv_behaviour_find_pmod(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

// rhythm.c reads a recording: which pins beat like syncs, and whether one behaves like an enable.

/* In clocks. The period is 0 unless the pin has settled to one pulse in each. */
typedef struct {
    uint32_t period;
    uint32_t pulse; // the shorter of its two levels
    uint32_t end;   // of the last pulse
} tv_rhythm;

tv_rhythm tv_rhythm_of(const tv_track *track);

/* The spare track that beats most like the sync, or NULL if none does, or two do alike. */
const tv_track *tv_rhythm_find_hsync(const tv_recording *recording);
const tv_track *tv_rhythm_find_vsync(const tv_recording *recording, uint32_t line);

typedef enum {
    TV_ENABLE_FITS, // or nothing shows that it means anything else
    TV_ENABLE_INVERTED,
    TV_ENABLE_EARLY, // it leads the colour, as coordinates do
    TV_ENABLE_TIED,
    TV_ENABLE_STROBE,     // many pulses in a line
    TV_ENABLE_SLOW,       // many lines in a pulse
    TV_ENABLE_SYNC,       // a copy of the syncs
    TV_ENABLE_LINES_ONLY, // it goes on through vertical blanking
    TV_ENABLE_WINDOW,     // under half of each line, with no light outside
    TV_ENABLE_PATCH,      // the same, with light outside
} tv_enable_fit;

/* Judges the probe's enable, from a recording of at least a frame. */
tv_enable_fit tv_rhythm_judge_enable(const tv_recording *recording);

#endif
