// SPDX-License-Identifier: MIT
// Finds the edges in a stream of samples, times them, and hands over the lines between them.
#include "monitor/monitor.h"

#include "base/memory.h"
#include "monitor/record.h"
#include "monitor/scan.h"

#include <stdlib.h>
#include <string.h>

#define CONTROL (TV_PIN_ENABLE | TV_PIN_HSYNC | TV_PIN_VSYNC)
#define NEVER UINT64_MAX

/* The clocks of the latest edges on one axis since the last break, or NEVER. */
typedef struct {
    uint64_t first_pixel; // of the line or frame
    uint64_t edge[2];     // of the sync: into low, into high
    bool awaited[2];      // no such edge has followed first_pixel yet
} axis_edges;

struct tv_monitor {
    tv_monitor_setup setup;
    tv_record record;
    uint64_t line_clocks;

    tv_moment now;
    uint64_t frames;
    uint64_t run_start; // the first clock fed since the last break, or NEVER
    tv_sample pins;     // the CONTROL bits of the latest sample
    axis_edges h, v;
    uint64_t line_end;   // the first clock of blanking after the latest line, or NEVER
    uint64_t frame_end;  // the frame is over if blanking gets this far; NEVER if not in question
    unsigned lines;      // begun in this frame; 0 between frames
    uint64_t far_light;  // the first lit clock of this blanking not just after a line, or NEVER
    uint64_t high_light; // the same, late in vertical blanking

    size_t held; // samples of a line that spans feeds
    size_t longest;
    tv_sample *line;
};

static int64_t since(const tv_monitor *monitor, uint64_t clock) {
    return (int64_t)(monitor->now.clock - clock);
}

static void measure(tv_monitor *monitor, tv_tally *tally, uint64_t from) {
    if (from != NEVER)
        tv_tally_add(tally, since(monitor, from), &monitor->now);
}

static void measure_unfinished(tv_monitor *monitor, tv_tally *tally, uint64_t from) {
    if (from != NEVER)
        tv_tally_add_unfinished(tally, since(monitor, from), &monitor->now);
}

// Syncs

static void sync_edge(tv_monitor *monitor, axis_edges *edges, tv_axis_record *record, bool level) {
    if (edges->awaited[level])
        measure(monitor, &record->levels[level].start, edges->first_pixel);
    measure(monitor, &record->levels[level].repeat, edges->edge[level]);
    measure(monitor, &record->levels[!level].pulse, edges->edge[!level]);
    edges->awaited[level] = false;
    edges->edge[level] = monitor->now.clock;
}

static void give_up_on_sync(tv_monitor *monitor, const axis_edges *edges, tv_axis_record *record) {
    for (size_t level = 0; level < 2; level++)
        if (edges->awaited[level])
            measure_unfinished(monitor, &record->levels[level].start, edges->first_pixel);
}

static void first_pixel(tv_monitor *monitor, axis_edges *edges, tv_axis_record *record) {
    give_up_on_sync(monitor, edges, record);
    edges->first_pixel = monitor->now.clock;
    edges->awaited[0] = edges->awaited[1] = true;
}

static void cut_sync(tv_monitor *monitor, const axis_edges *edges, tv_axis_record *record,
                     bool level) {
    give_up_on_sync(monitor, edges, record);
    measure_unfinished(monitor, &record->levels[level].pulse, edges->edge[level]);
    for (size_t i = 0; i < 2; i++)
        measure_unfinished(monitor, &record->levels[i].repeat, edges->edge[i]);
}

static void note_level_after_reset(tv_monitor *monitor, tv_axis_record *record, bool level) {
    tv_reading *seen = &record->levels[level].after_reset;
    if (!seen->count++)
        seen->first = monitor->now;
}

static void vote_on_idle_levels(tv_monitor *monitor, const tv_scanline *line) {
    for (size_t x = 0; x < line->length; x++) {
        monitor->record.h.levels[(line->samples[x] & TV_PIN_HSYNC) != 0].votes++;
        monitor->record.v.levels[(line->samples[x] & TV_PIN_VSYNC) != 0].votes++;
    }
}

// Light in blanking

static uint64_t blank_clocks(const tv_monitor *monitor) {
    return monitor->line_clocks -
           (uint64_t)monitor->setup.mode.h.active * tv_pixel_clocks(&monitor->setup);
}

/* Light belongs to the nearest line, and in vertical blanking to the nearer picture. */
static void note_reach(tv_monitor *monitor) {
    tv_light_record *light = &monitor->record.light;
    const tv_axis *v = &monitor->setup.mode.v;
    const int64_t line = (int64_t)monitor->line_clocks;
    const int64_t blank = (int64_t)blank_clocks(monitor);
    int64_t below = INT64_MAX;
    if (monitor->line_end != NEVER) {
        const int64_t along = since(monitor, monitor->h.first_pixel) + blank / 2;
        const int64_t x = along % line - blank / 2;
        const int64_t width = (int64_t)(monitor->line_end - monitor->h.first_pixel);
        light->sideways = TV_MAX(light->sideways, TV_MAX(-x, x + 1 - width));
        below = x < 0 && along < 2 * line ? 0 : along / line;
    }
    if (below <= (tv_axis_total(v) - v->active + 1) / 2)
        light->lines = TV_MAX(light->lines, below);
    else if (monitor->high_light == NEVER)
        monitor->high_light = monitor->now.clock;
}

static void note_light(tv_monitor *monitor, tv_sample sample) {
    tv_light_record *light = &monitor->record.light;
    if (!light->clocks++) {
        light->first = monitor->now;
        light->first_sample = sample;
    }
    note_reach(monitor);
    const uint64_t reach = monitor->now.clock - monitor->line_end + 1;
    if (monitor->line_end != NEVER && reach <= blank_clocks(monitor) / 2)
        light->after = TV_MAX(light->after, (unsigned)reach);
    else if (monitor->far_light == NEVER)
        monitor->far_light = monitor->now.clock;
}

static void place_far_light(tv_monitor *monitor, uint64_t next_line) {
    tv_light_record *light = &monitor->record.light;
    if (monitor->high_light < next_line) {
        const uint64_t ahead = next_line - monitor->high_light + monitor->line_clocks - 1;
        light->lines = TV_MAX(
            light->lines, (int64_t)((ahead - blank_clocks(monitor) / 2) / monitor->line_clocks));
    }
    monitor->high_light = NEVER;
    if (monitor->far_light == NEVER)
        return;
    const uint64_t reach = next_line - monitor->far_light;
    if (reach <= (blank_clocks(monitor) + 1) / 2)
        light->before = TV_MAX(light->before, (unsigned)reach);
    else if (monitor->lines)
        light->between_lines = true;
    else
        light->between_frames = true;
    monitor->far_light = NEVER;
}

// Lines and frames

static void begin_frame(tv_monitor *monitor) {
    if (monitor->v.first_pixel == NEVER)
        measure(monitor, &monitor->record.lead_in, monitor->run_start);
    measure(monitor, &monitor->record.v.period, monitor->v.first_pixel);
    first_pixel(monitor, &monitor->v, &monitor->record.v);
    monitor->now.frame = monitor->frames++;
    monitor->now.frame_start = monitor->now.clock;
}

static void end_frame_if_due(tv_monitor *monitor) {
    if (monitor->now.clock < monitor->frame_end)
        return;
    tv_moment end = monitor->now;
    end.clock = monitor->line_end;
    tv_tally_add(&monitor->record.v.active, monitor->lines, &end);
    monitor->lines = 0;
    monitor->frame_end = NEVER;
    if (monitor->setup.on_frame)
        monitor->setup.on_frame(monitor->setup.context);
}

static void begin_line(tv_monitor *monitor) {
    place_far_light(monitor, monitor->now.clock);
    if (monitor->lines++)
        measure(monitor, &monitor->record.h.period, monitor->h.first_pixel);
    else
        begin_frame(monitor);
    first_pixel(monitor, &monitor->h, &monitor->record.h);
    monitor->frame_end = NEVER;
}

static void hold(tv_monitor *monitor, const tv_sample *samples, size_t count) {
    count = TV_MIN(count, monitor->longest - monitor->held);
    memcpy(monitor->line + monitor->held, samples, count * sizeof *samples);
    monitor->held += count;
}

static void hand_over(tv_monitor *monitor, const tv_sample *samples, size_t count, bool cut) {
    const tv_scanline line = {.clock = monitor->h.first_pixel,
                              .y = monitor->lines - 1,
                              .length = (unsigned)TV_MIN(count, monitor->longest),
                              .cut = cut,
                              .samples = samples};
    if (monitor->line_end == NEVER)
        vote_on_idle_levels(monitor, &line);
    if (monitor->setup.on_line)
        monitor->setup.on_line(monitor->setup.context, &line);
    monitor->held = 0;
}

/* `samples` is the part of the line that lies in the present feed. */
static void end_line(tv_monitor *monitor, const tv_sample *samples, size_t count) {
    if (monitor->held) {
        hold(monitor, samples, count);
        hand_over(monitor, monitor->line, monitor->held, false);
    } else {
        hand_over(monitor, samples, count, false);
    }
    measure(monitor, &monitor->record.h.active, monitor->h.first_pixel);
    monitor->line_end = monitor->now.clock;
    monitor->frame_end = monitor->line_end + monitor->line_clocks + 1;
}

// Feeding

/* Colour matters only in blanking. */
static tv_sample watched_pins(const tv_monitor *monitor) {
    return monitor->pins & TV_PIN_ENABLE ? CONTROL : CONTROL | TV_PIN_PIXEL;
}

/* Takes all that one sample changes, but for the end of a line. */
static void step(tv_monitor *monitor, tv_sample sample) {
    const tv_sample changed = sample ^ monitor->pins;
    const bool enabled = sample & TV_PIN_ENABLE;
    if (monitor->v.first_pixel == NEVER && (enabled || !monitor->setup.any_vsync_convention)) {
        note_level_after_reset(monitor, &monitor->record.h, sample & TV_PIN_HSYNC);
        note_level_after_reset(monitor, &monitor->record.v, sample & TV_PIN_VSYNC);
    }
    if (enabled && changed & TV_PIN_ENABLE)
        begin_line(monitor);
    if (changed & TV_PIN_HSYNC)
        sync_edge(monitor, &monitor->h, &monitor->record.h, sample & TV_PIN_HSYNC);
    if (changed & TV_PIN_VSYNC)
        sync_edge(monitor, &monitor->v, &monitor->record.v, sample & TV_PIN_VSYNC);
    if (!enabled && sample & TV_PIN_PIXEL)
        note_light(monitor, sample);
    monitor->pins = sample & CONTROL;
}

static void begin_run(tv_monitor *monitor, uint64_t clock, tv_sample sample) {
    monitor->run_start = clock;
    monitor->now = (tv_moment){.clock = clock, .frame = monitor->frames, .frame_start = clock};
    monitor->pins = sample & (TV_PIN_HSYNC | TV_PIN_VSYNC);
    step(monitor, sample);
}

/* Out of line, so that a feed of one uneventful sample does not pay for saving registers. */
__attribute__((noinline)) static void scan(tv_monitor *monitor, uint64_t clock,
                                           const tv_sample *samples, size_t count) {
    size_t line_start = 0;
    size_t i = 0;
    if (monitor->run_start == NEVER && count)
        begin_run(monitor, clock, samples[i++]);
    for (;; i++) {
        i = tv_find_change(samples, i, count, monitor->pins, watched_pins(monitor));
        monitor->now.clock = clock + i;
        end_frame_if_due(monitor);
        if (i == count)
            break;
        if (!(monitor->pins & TV_PIN_ENABLE))
            line_start = i;
        else if (!(samples[i] & TV_PIN_ENABLE))
            end_line(monitor, samples + line_start, i - line_start);
        step(monitor, samples[i]);
    }
    if (monitor->pins & TV_PIN_ENABLE && count)
        hold(monitor, samples + line_start, count - line_start);
}

void tv_monitor_feed(tv_monitor *monitor, uint64_t clock, const tv_sample *samples, size_t count) {
    const bool uneventful = count == 1 && monitor->run_start != NEVER &&
                            !((*samples ^ monitor->pins) & watched_pins(monitor)) &&
                            clock + 1 < monitor->frame_end;
    if (!uneventful) {
        scan(monitor, clock, samples, count);
        return;
    }
    monitor->now.clock = clock + 1;
    if (monitor->pins & TV_PIN_ENABLE && monitor->held < monitor->longest)
        monitor->line[monitor->held++] = *samples;
}

// Breaks

static void forget_run(tv_monitor *monitor) {
    monitor->h = monitor->v = (axis_edges){.first_pixel = NEVER, .edge = {NEVER, NEVER}};
    monitor->run_start = monitor->line_end = monitor->frame_end = monitor->far_light = NEVER;
    monitor->high_light = NEVER;
    monitor->pins = 0;
    monitor->lines = 0;
}

static bool frame_wants_more_lines(const tv_monitor *monitor) {
    const tv_reading height = tv_tally_commonest(&monitor->record.v.active);
    return monitor->lines &&
           monitor->lines < (height.count ? height.value : monitor->setup.mode.v.active);
}

static uint64_t next_line_due(const tv_monitor *monitor) {
    if (monitor->v.first_pixel == NEVER)
        return monitor->now.clock;
    if (frame_wants_more_lines(monitor))
        return monitor->h.first_pixel + monitor->line_clocks;
    return monitor->v.first_pixel + monitor->line_clocks * tv_axis_total(&monitor->setup.mode.v);
}

/* Every wait is recorded as far as it got, so that an overdue edge is not excused by the break. */
void tv_monitor_break(tv_monitor *monitor) {
    tv_record *record = &monitor->record;
    if (monitor->pins & TV_PIN_ENABLE) {
        hand_over(monitor, monitor->line, monitor->held, true);
        measure_unfinished(monitor, &record->h.active, monitor->h.first_pixel);
    }
    if (frame_wants_more_lines(monitor))
        measure_unfinished(monitor, &record->h.period, monitor->h.first_pixel);
    if (monitor->v.first_pixel == NEVER)
        measure_unfinished(monitor, &record->lead_in, monitor->run_start);
    tv_tally_add_unfinished(&record->v.active, monitor->lines, &monitor->now);
    measure_unfinished(monitor, &record->v.period, monitor->v.first_pixel);
    cut_sync(monitor, &monitor->h, &record->h, monitor->pins & TV_PIN_HSYNC);
    cut_sync(monitor, &monitor->v, &record->v, monitor->pins & TV_PIN_VSYNC);
    place_far_light(monitor, next_line_due(monitor));
    forget_run(monitor);
}

tv_record tv_monitor_peek(const tv_monitor *monitor) {
    tv_monitor copy = *monitor;
    copy.setup.on_line = NULL;
    tv_monitor_break(&copy);
    return copy.record;
}

void tv_monitor_judge(const tv_monitor *monitor, tv_timing *timing, tv_faults *faults) {
    const tv_record record = tv_monitor_peek(monitor);
    tv_record_judge(&record, &monitor->setup, &(tv_wording){0}, timing, faults);
}

void tv_monitor_finish(tv_monitor *monitor, tv_timing *timing, tv_faults *faults) {
    tv_monitor_break(monitor);
    tv_monitor_judge(monitor, timing, faults);
}

tv_monitor *tv_monitor_create(const tv_monitor_setup *setup) {
    tv_monitor *monitor = tv_alloc(1, sizeof *monitor);
    monitor->setup = *setup;
    monitor->line_clocks = (uint64_t)tv_axis_total(&setup->mode.h) * tv_pixel_clocks(setup);
    monitor->line_clocks = TV_MAX(monitor->line_clocks, setup->longer_line);
    monitor->longest = (size_t)TV_MODE_MAX_TOTAL * tv_pixel_clocks(setup);
    monitor->line = tv_alloc(monitor->longest, sizeof *monitor->line);
    forget_run(monitor);
    return monitor;
}

void tv_monitor_free(tv_monitor *monitor) {
    if (monitor)
        free(monitor->line);
    free(monitor);
}
