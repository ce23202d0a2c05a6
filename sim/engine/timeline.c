// SPDX-License-Identifier: MIT
#include "engine/timeline.h"

#include "base/memory.h"

static bool is_tracing(const tv_timeline *timeline) {
    const bool in_burst = timeline->held_at && timeline->trace_bursts_from &&
                          timeline->clock >= timeline->trace_bursts_from;
    return (in_burst || timeline->clock >= timeline->trace_from) &&
           timeline->clock < timeline->trace_to;
}

void tv_timeline_settle(tv_timeline *timeline) {
    tv_dut_settle(timeline->dut);
    if (is_tracing(timeline)) {
        // A waveform takes one dump for each moment, so coincident edges go 1 ps apart.
        timeline->dumped_ps = TV_MAX(timeline->now_ps, timeline->dumped_ps + 1);
        tv_dut_trace_dump(timeline->dut, timeline->dumped_ps);
    }
}

void tv_timeline_flush(tv_timeline *timeline) {
    const size_t count = timeline->held;
    timeline->held = 0;
    if (count > 0)
        timeline->on_samples(timeline->context, timeline->clock - count, timeline->samples, count);
}

static void move_clock_pin(tv_timeline *timeline, uint64_t level, uint64_t picoseconds) {
    if (tv_port_get(timeline->clock_pin) == level)
        return;
    timeline->now_ps = TV_MAX(timeline->now_ps, picoseconds);
    tv_port_set(timeline->clock_pin, level);
    tv_timeline_settle(timeline);
}

static uint64_t next_fall_ps(const tv_timeline *timeline) {
    return tv_timeline_rise_ps(timeline, timeline->clock) - timeline->period_ps / 2;
}

static size_t run_traced(tv_timeline *timeline) {
    move_clock_pin(timeline, 0, next_fall_ps(timeline));
    move_clock_pin(timeline, 1, tv_timeline_rise_ps(timeline, timeline->clock));
    timeline->samples[timeline->held] = tv_dut_sample(timeline->dut);
    return 1;
}

static size_t run_in_bulk(tv_timeline *timeline, uint64_t end) {
    if (timeline->clock < timeline->trace_from)
        end = TV_MIN(end, timeline->trace_from);
    const size_t count =
        TV_MIN(end - timeline->clock, TV_COUNT(timeline->samples) - timeline->held);
    tv_dut_run(timeline->dut, timeline->samples + timeline->held, count);
    return count;
}

/* Between the edges of the cycle before. */
static uint64_t moment_before(const tv_timeline *timeline, uint64_t clock) {
    return timeline->held_ps + clock * timeline->period_ps + timeline->period_ps / 4;
}

void tv_timeline_run_until(tv_timeline *timeline, uint64_t picoseconds) {
    if (timeline->held_at && picoseconds > moment_before(timeline, timeline->held_at))
        timeline->held_ps += picoseconds - moment_before(timeline, timeline->held_at);
    if (timeline->clock <= timeline->marker)
        timeline->held_before_marker_ps = timeline->held_ps;
    const uint64_t end = (picoseconds - timeline->held_ps) / timeline->period_ps;
    while (timeline->clock < end) {
        const size_t count =
            is_tracing(timeline) ? run_traced(timeline) : run_in_bulk(timeline, end);
        timeline->clock += count;
        timeline->held += count;
        if (timeline->held == TV_COUNT(timeline->samples))
            tv_timeline_flush(timeline);
    }
    if (is_tracing(timeline) && next_fall_ps(timeline) <= picoseconds)
        move_clock_pin(timeline, 0, next_fall_ps(timeline));
    timeline->now_ps = TV_MAX(timeline->now_ps, picoseconds);
}

void tv_timeline_run_to_clock(tv_timeline *timeline, uint64_t clock) {
    tv_timeline_run_until(timeline, moment_before(timeline, clock));
}
