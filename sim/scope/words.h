// SPDX-License-Identifier: MIT
// What the scope says that the monitor has no words for.
#ifndef TV_SCOPE_WORDS_H
#define TV_SCOPE_WORDS_H

#include "scope/raster.h"

/* Rewords the monitor's faults, which name the pins and parameters of our cores. */
void tv_say_for_strangers(tv_faults *faults, const tv_lock *lock, bool has_enable);

/* With no enable: adds the fault for light outside the active area, if there is any. */
void tv_say_stray_light(const tv_raster *raster, tv_result *result);

/* With no enable: gives each fault its frame, line and x. */
void tv_say_places(const tv_raster *raster, tv_faults *faults);

/* Adds the fault for a vsync that runs at the rate of lines. */
void tv_say_swapped(const tv_lock *lock, tv_faults *faults);

/* Adds the fault for a run that ended before its first whole frame. */
void tv_say_no_frame(const tv_learner *learner, uint64_t clocks, tv_faults *faults);

void tv_say_timing(const tv_result *result, double mhz, double frame_rate, bool clock_given,
                   tv_buffer *text);

#endif
