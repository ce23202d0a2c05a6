// SPDX-License-Identifier: MIT
#include "engine/timeline.h"

#include "base/memory.h"
#include "base/pool.h"
#include "engine/moments.h"

#include <math.h>

uint64_t tv_even_period(double picoseconds) {
    return 2 * (uint64_t)llround(fmax(picoseconds, 4) / 2);
}

static void keep_clock(tv_timeline *timeline, tv_clock clock) {
    size_t at = 0;
    while (at < timeline->clock_count && timeline->clocks[at].pin != clock.pin)
        at++;
    timeline->clock_count = TV_MAX(timeline->clock_count, at + 1);
    timeline->clocks =
        tv_grow(timeline->clocks, &timeline->clock_capacity, timeline->clock_count, sizeof clock);
    timeline->clocks[at] = clock;
    tv_port_set(clock.pin, 0);
}

void tv_timeline_add_clock(tv_timeline *timeline, const tv_port *pin, uint64_t period_ps,
                           uint64_t phase_ps) {
    const uint64_t since_rise = (timeline->now_ps + period_ps - phase_ps % period_ps) % period_ps;
    keep_clock(timeline,
               (tv_clock){pin, period_ps, timeline->now_ps + period_ps - since_rise, .parts = 1});
}

/* The least multiplier that makes the number whole, by its continued fraction; or a large one. */
static double denominator_of(double number) {
    double before = 0;
    double denominator = 1;
    double rest = number;
    while (denominator < 1e6 && fabs(number * denominator - round(number * denominator)) > 1e-8) {
        rest = 1 / (rest - floor(rest));
        const double next = floor(rest) * denominator + before;
        before = denominator;
        denominator = fmin(next, 1e6);
    }
    return denominator;
}

void tv_timeline_add_related_clock(tv_timeline *timeline, const tv_port *pin, double ratio,
                                   double lag) {
    const uint64_t parts = (uint64_t)denominator_of(1 / ratio);
    const uint64_t half =
        TV_MAX(timeline->period_ps / 2 * (uint64_t)llround((double)parts / ratio), parts);
    tv_clock clock = {pin, half / parts * 2, .surplus = half % parts, .parts = parts};
    clock.edge_ps =
        (uint64_t)llround((lag - floor(lag + 1e-9)) * (double)timeline->period_ps / ratio);
    tv_clock_advance(&clock);
    tv_clock_advance(&clock);
    keep_clock(timeline, clock);
}

void tv_clock_fall_early(tv_clock *clock) {
    if (tv_port_get(clock->pin))
        tv_clock_advance(clock);
    tv_port_set(clock->pin, 0);
}

void tv_timeline_add_stimulus(tv_timeline *timeline, tv_stimulus stimulus) {
    timeline->stimuli = tv_grow(timeline->stimuli, &timeline->stimulus_capacity,
                                timeline->stimulus_count + 1, sizeof stimulus);
    timeline->stimuli[timeline->stimulus_count++] = stimulus;
}

static bool is_tracing(const tv_timeline *timeline) {
    const bool in_burst = timeline->held_at && timeline->trace_bursts_from &&
                          timeline->clock >= timeline->trace_bursts_from;
    return (in_burst || timeline->clock >= timeline->trace_from) &&
           timeline->clock < timeline->trace_to;
}

void tv_timeline_settle(tv_timeline *timeline) {
    tv_pool_heartbeat();
    tv_dut_settle(timeline->dut);
    if (is_tracing(timeline)) {
        // A waveform takes one dump for each moment, so coincident changes go 1 ps apart.
        timeline->dumped_ps = TV_MAX(timeline->now_ps, timeline->dumped_ps + 1);
        tv_dut_trace_dump(timeline->dut, timeline->dumped_ps);
    }
}

void tv_timeline_flush(tv_timeline *timeline) {
    const size_t count = timeline->held;
    timeline->held = 0;
    // A fall belongs to the clock that rises next.
    const size_t rises =
        timeline->both_edges ? (count + tv_port_get(timeline->clock_pin)) / 2 : count;
    if (count > 0)
        timeline->on_samples(timeline->context, timeline->clock - rises, timeline->samples, count);
}

// The pixel clock

static void keep_samples(tv_timeline *timeline, size_t count, bool has_halted) {
    timeline->held += count;
    if (timeline->held == TV_COUNT(timeline->samples) || has_halted)
        tv_timeline_flush(timeline);
    timeline->has_stopped |= has_halted;
}

static uint64_t next_rise_ps(const tv_timeline *timeline) {
    return tv_timeline_rise_ps(timeline, timeline->clock);
}

static uint64_t next_edge_ps(const tv_timeline *timeline) {
    return next_rise_ps(timeline) - tv_port_get(timeline->clock_pin) * timeline->period_ps / 2;
}

void tv_timeline_note_fall(tv_timeline *timeline, size_t cycle, tv_sample moved) {
    timeline->moved[timeline->held + cycle] = moved;
    timeline->has_moved = true;
}

/* Pins that move with a fall are put down to it only if no other input has changed. */
static void give_edge(tv_timeline *timeline, bool is_alone) {
    const bool rises = !tv_port_get(timeline->clock_pin);
    const bool is_watched = !rises && is_alone && !timeline->both_edges;
    const tv_sample before = is_watched ? tv_dut_sample(timeline->dut) : 0;
    timeline->now_ps = TV_MAX(timeline->now_ps, next_edge_ps(timeline));
    tv_port_set(timeline->clock_pin, rises);
    tv_timeline_settle(timeline);
    const bool has_halted = tv_dut_halted(timeline->dut);
    const tv_sample pins = timeline->samples[timeline->held] = tv_dut_sample(timeline->dut);
    if (is_watched && pins != before)
        tv_timeline_note_fall(timeline, 0, pins ^ before);
    timeline->clock += rises && !has_halted;
    keep_samples(timeline, (rises || timeline->both_edges) && !has_halted, has_halted);
}

static void run_in_bulk(tv_timeline *timeline, uint64_t end) {
    if (timeline->clock < timeline->trace_from)
        end = TV_MIN(end, timeline->trace_from);
    const size_t count =
        TV_MIN(end - timeline->clock, TV_COUNT(timeline->samples) - timeline->held);
    tv_pool_heartbeat();
    const size_t done = tv_dut_run_cycles(timeline->dut, timeline->samples + timeline->held, count);
    timeline->clock += done;
    keep_samples(timeline, done, done < count);
}

/* Edges are numbered by the half periods before them. */
static void run_edges_in_bulk(tv_timeline *timeline, uint64_t last) {
    uint64_t next = 2 * timeline->clock + 2 - tv_port_get(timeline->clock_pin);
    if (timeline->clock < timeline->trace_from)
        last = TV_MIN(last, 2 * timeline->trace_from);
    while (next <= last && !timeline->has_stopped) {
        const size_t count = TV_MIN(last + 1 - next, TV_COUNT(timeline->samples) - timeline->held);
        tv_pool_heartbeat();
        const size_t done =
            tv_dut_run_edges(timeline->dut, timeline->samples + timeline->held, count);
        next += done;
        timeline->clock = (next - 1) / 2;
        keep_samples(timeline, done, done < count);
    }
}

/* Between the edges of the cycle before. */
static uint64_t moment_before(const tv_timeline *timeline, uint64_t clock) {
    return timeline->held_ps + clock * timeline->period_ps + timeline->period_ps / 4;
}

static bool goes_by_edges(const tv_timeline *timeline) {
    return timeline->by_edges || timeline->both_edges || is_tracing(timeline);
}

/* A last fall waits for the next rise, unless something could tell. */
static void run_pixel_clock(tv_timeline *timeline, uint64_t picoseconds) {
    if (timeline->held_at && picoseconds > moment_before(timeline, timeline->held_at))
        timeline->held_ps += picoseconds - moment_before(timeline, timeline->held_at);
    if (timeline->clock <= timeline->marker)
        timeline->held_before_marker_ps = timeline->held_ps;
    const uint64_t last_edge = (picoseconds - timeline->held_ps) / (timeline->period_ps / 2);
    const uint64_t end = last_edge / 2;
    if (timeline->both_edges && !timeline->by_edges && !is_tracing(timeline))
        run_edges_in_bulk(timeline, last_edge);
    while (timeline->clock < end && !timeline->has_stopped) {
        if (goes_by_edges(timeline))
            give_edge(timeline, true);
        else
            run_in_bulk(timeline, end);
    }
    if (timeline->has_stopped)
        timeline->clock = TV_MAX(timeline->clock, end);
    else if ((goes_by_edges(timeline) || timeline->clock_count) &&
             next_edge_ps(timeline) <= picoseconds)
        give_edge(timeline, true);
    timeline->now_ps = TV_MAX(timeline->now_ps, picoseconds);
}

// The other clocks, and the stimuli

/* Such a clock's edges go to the design in a list with the pixel clock's, and are no events. For a
 * slow one it is quicker to run the pixel clock alone in between. */
static bool is_merged(const tv_timeline *timeline, const tv_clock *clock) {
    enum { SLOW = 16 };
    return clock->pin->moment && clock->period_ps < SLOW * timeline->period_ps &&
           !timeline->by_edges && !timeline->trace_to && !timeline->held_at;
}

static uint64_t next_event_ps(const tv_timeline *timeline) {
    uint64_t next = TV_NEVER;
    for (size_t i = 0; i < timeline->clock_count; i++)
        if (!is_merged(timeline, &timeline->clocks[i]))
            next = TV_MIN(next, timeline->clocks[i].edge_ps);
    for (size_t i = 0; i < timeline->stimulus_count; i++)
        next = TV_MIN(next, timeline->stimuli[i].due_ps);
    return next;
}

static void give_other_edges(tv_timeline *timeline, uint64_t moment) {
    if (timeline->held_at || next_edge_ps(timeline) < moment)
        run_pixel_clock(timeline, moment - 1);
    timeline->now_ps = moment;
    for (size_t i = 0; i < timeline->clock_count; i++) {
        tv_clock *clock = &timeline->clocks[i];
        if (clock->edge_ps != moment)
            continue;
        tv_port_set(clock->pin, !tv_port_get(clock->pin));
        tv_clock_advance(clock);
    }
    if (next_edge_ps(timeline) == moment)
        give_edge(timeline, false);
    else
        tv_timeline_settle(timeline);
}

/* Merges the edges of all clocks up to a time, or to the end of `moments` or of the samples. */
static size_t list_moments(tv_timeline *timeline, uint64_t picoseconds, uint8_t *moments,
                           size_t most, size_t *own_edges) {
    const uint64_t half = timeline->period_ps / 2;
    const size_t room = (TV_COUNT(timeline->samples) - timeline->held) << !timeline->both_edges;
    const uint64_t first = next_edge_ps(timeline);
    const size_t edges = room - (!timeline->both_edges && !tv_port_get(timeline->clock_pin));
    tv_merger merger = {first, half, timeline->clocks, timeline->clock_count};
    const size_t count =
        tv_merge_edges(&merger, TV_MIN(picoseconds, first + (edges - 1) * half), moments, most);
    *own_edges = (merger.own_ps - first) / half;
    return count;
}

/* No event comes until after that time. */
static void run_merged_clocks(tv_timeline *timeline, uint64_t picoseconds) {
    bool has_any = false;
    for (size_t i = 0; i < timeline->clock_count; i++)
        has_any = has_any || is_merged(timeline, &timeline->clocks[i]);
    uint8_t moments[4096];
    size_t count = 0;
    size_t edges = 0;
    while (has_any && !timeline->has_stopped &&
           (count = list_moments(timeline, picoseconds, moments, sizeof moments, &edges))) {
        tv_pool_heartbeat();
        const size_t rises =
            tv_dut_run_moments(timeline->dut, moments, count, timeline->samples + timeline->held,
                               timeline->both_edges);
        const bool has_halted = tv_dut_halted(timeline->dut);
        timeline->clock += rises;
        keep_samples(timeline, timeline->both_edges && !has_halted ? edges : rises, has_halted);
    }
}

static void take_event(tv_timeline *timeline, uint64_t moment) {
    if (moment > timeline->now_ps)
        run_merged_clocks(timeline, moment - 1);
    if (timeline->clock_count && moment > timeline->now_ps)
        give_other_edges(timeline, moment);
    else
        run_pixel_clock(timeline, moment);
    for (size_t i = 0; i < timeline->stimulus_count; i++) {
        tv_stimulus *stimulus = &timeline->stimuli[i];
        if (stimulus->due_ps > moment)
            continue;
        stimulus->due_ps = stimulus->act(stimulus->context, timeline);
        tv_timeline_settle(timeline);
    }
}

void tv_timeline_run_until(tv_timeline *timeline, uint64_t picoseconds) {
    for (uint64_t next; (next = next_event_ps(timeline)) <= picoseconds && !timeline->has_stopped;)
        take_event(timeline, TV_MAX(next, timeline->now_ps));
    run_merged_clocks(timeline, picoseconds);
    run_pixel_clock(timeline, picoseconds);
}

void tv_timeline_run_to_clock(tv_timeline *timeline, uint64_t clock) {
    tv_timeline_run_until(timeline, moment_before(timeline, clock));
}
