// SPDX-License-Identifier: MIT
// Simulated time: the one loop that steps a design. The pixel clock runs in bulk between the
// moments when another clock or a stimulus moves a pin.
#ifndef TV_ENGINE_TIMELINE_H
#define TV_ENGINE_TIMELINE_H

#include "dut/dut.h"

#define TV_NEVER UINT64_MAX

typedef struct tv_timeline tv_timeline;

/* A further clock. Edges that coincide reach the design together. */
typedef struct {
    const tv_port *pin;
    uint64_t period_ps, edge_ps; // even; and when the pin next moves
    /* Each half period is longer by surplus / parts of a picosecond, of which `carried` are due. */
    uint64_t surplus, parts, carried;
    bool is_lock_timer; // of a PLL's model, which heeds only its rises
} tv_clock;

/* Something that moves pins in its own time, after any clock edge of that moment. */
typedef struct {
    /* Sets and reads ports, and returns when it next acts, or TV_NEVER. */
    uint64_t (*act)(void *context, tv_timeline *timeline);
    void *context;
    uint64_t due_ps;
} tv_stimulus;

/* Pixel clock number n, counted from 0, rises at (n + 1) periods, and later by as long as the clock
 * has been held. Set the first group of fields and zero the rest. */
struct tv_timeline {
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

    bool by_edges;    // slower, but `clock_pin` need not be the one that the design was built for
    bool both_edges;  // the pins are sampled after each fall too
    bool has_stopped; // time then passes without the design
    bool has_moved;   // `moved` is not all 0; whoever takes the samples clears both
    tv_sample moved[4096]; // for each sample, the pins that moved at the fall before it
    tv_clock *clocks;
    tv_stimulus *stimuli;
    size_t clock_count, clock_capacity, stimulus_count, stimulus_capacity;
};

/* The nearest period whose halves are whole picoseconds. */
uint64_t tv_even_period(double picoseconds);

static inline uint64_t tv_timeline_rise_ps(const tv_timeline *timeline, uint64_t clock) {
    return (clock + 1) * timeline->period_ps + timeline->held_ps;
}

/* The clock rises at `phase_ps` and a whole number of periods. It replaces any on that pin. */
void tv_timeline_add_clock(tv_timeline *timeline, const tv_port *pin, uint64_t period_ps,
                           uint64_t phase_ps);

/* Before time starts, adds a clock `ratio` times as fast as the pixel clock, and late by `lag` of
 * its own periods. If the ratio is a simple fraction, the two never drift apart. */
void tv_timeline_add_related_clock(tv_timeline *timeline, const tv_port *pin, double ratio,
                                   double lag);

/* If the clock is high, gives its next fall now. */
void tv_clock_fall_early(tv_clock *clock);

void tv_timeline_add_stimulus(tv_timeline *timeline, tv_stimulus stimulus);

/* Gives every clock edge, and every stimulus its turn, up to and including this moment. */
void tv_timeline_run_until(tv_timeline *timeline, uint64_t picoseconds);

/* Runs until `clock` is the next to rise, stopping between edges. */
void tv_timeline_run_to_clock(tv_timeline *timeline, uint64_t clock);

/* Lets the design react to the pins that were just set. */
void tv_timeline_settle(tv_timeline *timeline);

/* Notes pins that moved at the fall of a cycle, counted from the next to rise. */
void tv_timeline_note_fall(tv_timeline *timeline, size_t cycle, tv_sample moved);

/* Hands over the samples that are still held. */
void tv_timeline_flush(tv_timeline *timeline);

#endif
