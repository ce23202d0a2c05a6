// SPDX-License-Identifier: MIT
// What monitor.c measures during a run, for judge.c to read. For monitor and scope.
#ifndef TV_MONITOR_RECORD_H
#define TV_MONITOR_RECORD_H

#include "monitor/monitor.h"
#include "monitor/tally.h"

/* The polarity is known only at the end, so each level of a sync is measured as if it were the
 * pulse. All in clocks. */
typedef struct {
    tv_tally start;  // from the first pixel of a line or frame to the next edge into this level
    tv_tally pulse;  // how long the level lasts
    tv_tally repeat; // from one edge into it to the next
    uint64_t votes;  // pixels at this level in the first line after a reset: the idle level wins
    tv_reading after_reset; // the level is seen where the sync should idle
} tv_level_record;

/* Lines and hsync, or frames and vsync. */
typedef struct {
    tv_tally active;           // clocks in a line, or lines in a frame
    tv_tally period;           // clocks from one first pixel to the next
    tv_level_record levels[2]; // low, high
} tv_axis_record;

/* Light in blanking. */
typedef struct {
    uint64_t clocks;
    tv_moment first;
    tv_sample first_sample;
    unsigned after, before; // as in tv_timing
    bool between_lines, between_frames;
    int64_t sideways, lines; // its reach beyond the active area: clocks along a line, and lines
} tv_light_record;

typedef struct {
    tv_axis_record h, v;
    tv_light_record light;
    tv_tally lead_in; // clocks from a reset to the first pixel
} tv_record;

static inline unsigned tv_pixel_clocks(const tv_monitor_setup *setup) {
    return setup->clocks_per_pixel ? setup->clocks_per_pixel : 1;
}

/* The record as it would be if the run ended now. */
tv_record tv_monitor_peek(const tv_monitor *monitor);

/* How faults are put for a stranger's design. Zeroed, they name our cores' pins and parameters. */
typedef struct {
    const char *enable;                    // what stands for pixel_en
    bool mode_is_unknown;                  // so a dead sync has no expected length
    bool is_assumed[2];                    // the active size and porches of lines, and of frames
    unsigned pixels_per_clock;             // 0 means 1
    char resting_hsync[192];               // if not empty, what a long wait for hsync is
    char other_mode[128], late_vsync[192]; // if not empty, each is said in place of general advice
} tv_wording;

/* Gives a fault of light in blanking its reach, in pixels or lines. */
void tv_note_overhang(tv_fault *fault, int64_t reach);

/* Does the work of tv_monitor_finish. */
void tv_record_judge(const tv_record *record, const tv_monitor_setup *setup,
                     const tv_wording *wording, tv_timing *timing, tv_faults *faults);

#endif
