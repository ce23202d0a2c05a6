// SPDX-License-Identifier: MIT
// A design's TMDS output: which pins are its lanes, and which clock sends their bits.
#ifndef TV_CHECK_LANES_H
#define TV_CHECK_LANES_H

#include "check/bench.h"

// lane_names.c

/* Makes the pinout's output TMDS, if flags or names show lanes. Fails on a bad flag. */
bool tv_lanes_guess(const tv_subject_request *request, tv_pinout *pinout, tv_error *error);

tv_probe tv_lanes_probe(const tv_lanes *lanes);

/* Appends whole lines. */
void tv_lanes_describe(const tv_pinout *pinout, tv_buffer *text);

// lanes.c

/* Before each trial of so many samples, until one has shown lines: finds the clock that moves the
 * lanes, and the length of a bit. Sets `moves` to whether they do. */
bool tv_lanes_tune(const tv_bench *bench, tv_pinout *pinout, uint32_t patience, bool *moves,
                   tv_error *error);

/* After the last trial. The design starts within so many samples, or 0 if it never does. */
void tv_lanes_settle(tv_pinout *pinout, uint32_t patience);

/* Gives an engine that has not yet run its receiver, and its clock the serial rate. */
void tv_lanes_connect(const tv_lanes *lanes, double pixel_mhz, tv_engine *engine);

/* The serial clocks in a pixel; 1 for parallel video. */
unsigned tv_lanes_clocks_per_sample(const tv_lanes *lanes);

#endif
