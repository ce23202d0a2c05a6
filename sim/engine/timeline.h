// SPDX-License-Identifier: MIT
// Simulated time. The pixel clock runs in bulk between the moments when a bus moves a pin.
#ifndef TV_ENGINE_TIMELINE_H
#define TV_ENGINE_TIMELINE_H

#include "dut/dut.h"

/* Pixel clock number n, counted from 0, rises at (n + 1) periods, and later by as long as the clock
 * has been held. Set the first group of fields and zero the rest. */
typedef struct {
    tv_dut *dut;
    const tv_port *clock_pin;
    uint64_t period_ps;
    uint64_t trace_from, trace_to; // the clocks to record; both 0 for none
    void (*on_samples)(void *context, uint64_t clock, const tv_sample *samples, size_t count);
    void *context;
    uint64_t trace_bursts_from; // if not 0, also record from this clock on while `held_at` is set
    uint64_t marker;            // a clock

    uint64_t held_at; // if not 0, time passes without this clock rising
    uint64_t now_ps, dumped_ps, held_ps, held_before_marker_ps;
    uint64_t clock; // the next to rise
    size_t held;
    tv_sample samples[4096];
} tv_timeline;

static inline uint64_t tv_timeline_rise_ps(const tv_timeline *timeline, uint64_t clock) {
    return (clock + 1) * timeline->period_ps + timeline->held_ps;
}

/* Gives every pixel clock edge up to and including this moment. */
void tv_timeline_run_until(tv_timeline *timeline, uint64_t picoseconds);

/* Runs until `clock` is the next to rise, stopping between edges. */
void tv_timeline_run_to_clock(tv_timeline *timeline, uint64_t clock);

/* Lets the design react to the pins that were just set. */
void tv_timeline_settle(tv_timeline *timeline);

/* Hands over the samples that are still held. */
void tv_timeline_flush(tv_timeline *timeline);

#endif
