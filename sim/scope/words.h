// SPDX-License-Identifier: MIT
// What the scope says that the monitor has no words for.
#ifndef TV_SCOPE_WORDS_H
#define TV_SCOPE_WORDS_H

#include "scope/parts.h"

/* With an enable: names the options that would excuse its faults. */
void tv_say_enable_options(tv_faults *faults);

/* With no enable: adds the fault for light outside the active area, if there is any. */
void tv_say_stray_light(const tv_raster *raster, tv_result *result);

/* With no enable: gives each fault its frame, line and x. */
void tv_say_places(const tv_raster *raster, tv_faults *faults);

/* Adds the fault for a vsync that runs at the rate of lines. */
void tv_say_swapped(const tv_lock *lock, tv_faults *faults);

/* Adds the fault for a run that ended before its first whole frame. */
void tv_say_no_frame(const tv_learner *learner, uint64_t clocks, tv_faults *faults);

/* Has each fault of steady timing say what the signal is, instead of the mode demanded. */
void tv_say_other_mode(const tv_lock *lock, const tv_timing *timing, tv_wording *wording);

/* If vsync comes every so many lines and a half, that is the one fault of vertical timing. */
void tv_say_interlace(const tv_lock *lock, tv_faults *faults);

/* Names the cause if vsync is a line late for moving `phase` clocks from a line's start. */
void tv_say_late_vsync(const tv_lock *lock, int64_t phase, tv_wording *wording);

typedef struct {
    tv_beat beat;
    bool moved;
} tv_sync_news;

/* Each appends a line. A sync's `news` stands in where its axis was not measured. */
void tv_say_mode(const tv_result *result, bool is_other, double mhz, double frame_rate,
                 bool clock_given, tv_buffer *text);
void tv_say_sync(const char *name, const char *unit, const tv_axis *axis, const tv_sync_news *news,
                 tv_buffer *text);

#endif
