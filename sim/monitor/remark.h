// SPDX-License-Identifier: MIT
// Puts what judge.c finds into words, as faults. Private to the monitor.
#ifndef TV_MONITOR_REMARK_H
#define TV_MONITOR_REMARK_H

#include "monitor/record.h"

/* The quantities that fix every edge on an axis: two of the enable, three of the sync. */
typedef enum { TV_ACTIVE, TV_PERIOD, TV_START, TV_PULSE, TV_REPEAT, TV_QUANTITIES } tv_quantity;

/* One axis of a record, with its polarity decided. */
typedef struct {
    bool vertical, positive;
    const tv_axis *mode;
    int64_t unit; // clocks in one step along the axis: a pixel, or a line
    tv_tally tallies[TV_QUANTITIES];
    int64_t expected[TV_QUANTITIES];
    int64_t usual[TV_QUANTITIES]; // what the design gives, glitches apart
    tv_reading pulse_after_reset;
} tv_axis_summary;

/* A departure from what is usual. */
typedef struct {
    tv_quantity quantity;
    const tv_reading *reading; // NULL if there is none
    uint64_t clock;
} tv_oddity;

/* Where faults go, how they are put, and the measured raster that places them. */
typedef struct {
    tv_faults *faults;
    const tv_wording *wording;
    const char *enable; // its name
    int64_t line_clocks, frame_clocks, pixel_clocks;
} tv_remark_context;

/* The first clock that differs from a signal in which the quantity is `right`. */
uint64_t tv_first_wrong_clock(const tv_axis_summary *axis, tv_quantity quantity,
                              const tv_reading *reading, int64_t right);

/* How many clocks the sync usually starts late; negative if early. */
int64_t tv_sync_delay(const tv_axis_summary *axis);

/* Each adds one fault. */
void tv_remark_no_enable(const tv_remark_context *remarks, const tv_reading *wait);
void tv_remark_no_sync(const tv_remark_context *remarks, const tv_axis_summary *axis,
                       const tv_moment *due);
void tv_remark_polarity(const tv_remark_context *remarks, const tv_axis_summary *axis);
void tv_remark_steady(const tv_remark_context *remarks, const tv_axis_summary *axis,
                      bool vsync_too);
void tv_remark_oddity(const tv_remark_context *remarks, const tv_axis_summary *axis,
                      const tv_oddity *oddity);
void tv_remark_pulse_after_reset(const tv_remark_context *remarks, const tv_axis_summary *axis);
void tv_remark_light(const tv_remark_context *remarks, const tv_light_record *light);

#endif
