// SPDX-License-Identifier: MIT
// Takes out of the monitor's record what any design may do, and has the rest judged.
#include "base/memory.h"
#include "monitor/record.h"
#include "scope/parts.h"
#include "scope/words.h"

/* A record being made ready for the monitor's judge. */
typedef struct {
    const tv_scope *scope;
    const tv_lock *lock;
    tv_record record;
    tv_monitor_setup setup;
    tv_level_record *hsync, *vsync; // the pulses
} hearing;

static int64_t usual(const tv_tally *tally) {
    return tv_tally_commonest(tally).value;
}

static void assume(tv_tally *tally, int64_t value, uint64_t clock) {
    *tally = (tv_tally){0};
    while (!tv_tally_is_settled(tally))
        tv_tally_add(tally, value, &(tv_moment){.clock = clock});
}

static tv_level_record *settle_polarity(tv_axis_record *record, const tv_beat *beat) {
    for (size_t level = 0; level < 2; level++) {
        record->levels[level].votes = level != beat->positive;
        record->levels[level].after_reset = (tv_reading){0};
    }
    return &record->levels[beat->positive];
}

/* With no enable, the monitor is told what one would have shown. */
static void assume_enable(hearing *it, tv_placement columns, tv_placement rows) {
    const tv_lock *lock = it->lock;
    const tv_raster *raster = &it->scope->raster;
    const tv_mode *mode = &lock->mode;
    const int64_t lines = tv_nearest(lock->frame, lock->line);
    it->record.lead_in = (tv_tally){0};
    if (lock->figures.h.period) {
        assume(&it->record.h.active, mode->h.active * lock->pixel, lock->figures.start);
        assume(&it->hsync->start, lock->line - (lock->known ? columns.start : tv_first_pixel(lock)),
               TV_MAX(raster->columns.to_clock, lock->figures.start));
    }
    if (lock->figures.v.period) {
        const int64_t start = lock->known ? rows.start : mode->v.sync;
        assume(&it->record.v.active, mode->v.active, lock->figures.start);
        assume(&it->vsync->start, (lines - start) * lock->line,
               TV_MAX(raster->rows.to_clock, lock->figures.start));
    }
}

/* An unknown mode has whatever porches it shows, so long as its syncs lie in blanking. */
static void adopt_porches(tv_axis *axis, int64_t start) {
    const int64_t porches = axis->front_porch + axis->back_porch;
    axis->front_porch = (unsigned)TV_MIN(TV_MAX(start - axis->active, 0), porches);
    axis->back_porch = (unsigned)porches - axis->front_porch;
}

static void allow_hsync_skew(hearing *it) {
    tv_axis *mode = &it->setup.mode.h;
    tv_tally *start = &it->hsync->start;
    const int64_t pixel = it->lock->pixel;
    if (!start->count)
        return;
    if (!it->lock->known)
        adopt_porches(mode, tv_nearest(usual(start), pixel));
    tv_tally_shift(start, -((usual(start) - (mode->active + mode->front_porch) * pixel) % pixel));
}

static void allow_vsync_phase(hearing *it) {
    const tv_lock *lock = it->lock;
    tv_axis *mode = &it->setup.mode.v;
    tv_tally *start = &it->vsync->start;
    if (!it->record.v.active.count) // a picture that never ends has no start to measure from
        *start = it->record.v.period = (tv_tally){0};
    if (!start->count)
        return;
    const int64_t phase = tv_vsync_phase(lock, usual(start));
    const int64_t line = (usual(start) - phase) / lock->line;
    if (!lock->known) {
        adopt_porches(mode, line);
        const int64_t pulse = usual(&it->vsync->pulse);
        tv_tally_shift(&it->vsync->pulse,
                       TV_MAX(tv_nearest(pulse, lock->line), 1) * lock->line - pulse);
    }
    tv_tally_shift(start, -phase);
}

static void allow_colour_skew(hearing *it) {
    tv_light_record *light = &it->record.light;
    if (light->before < it->lock->pixel && light->after < it->lock->pixel &&
        !light->between_lines && !light->between_frames)
        *light = (tv_light_record){0};
}

/* The wait for a dead sync began long before the monitor's did. */
static void recall_wait(tv_level_record *sync, const tv_beat *beat) {
    if (!beat->period && !sync->start.count && !sync->repeat.count)
        tv_tally_add_unfinished(&sync->start, INT64_MAX / 4, &(tv_moment){0});
}

/* Of an unknown mode, all that can be told is the picture's place between the syncs. */
static void report_window(tv_axis *axis, int64_t total, int64_t start, unsigned active) {
    axis->active = active;
    axis->back_porch = (unsigned)TV_MAX(start - axis->sync, 0);
    axis->front_porch = (unsigned)TV_MAX(total - start - active, 0);
}

static void finish_raster(const tv_scope *scope, tv_result *result) {
    const tv_lock *lock = &scope->lock;
    const tv_window *window = &scope->raster.window;
    if (!lock->known && scope->film.frames) {
        report_window(&result->timing.h, tv_axis_total(&lock->mode.h),
                      tv_nearest(window->x, lock->pixel), window->width);
        report_window(&result->timing.v, tv_axis_total(&lock->mode.v), window->y, window->height);
    }
    tv_say_stray_light(&scope->raster, result);
    tv_say_places(&scope->raster, &result->faults);
}

static void judge_locked(const tv_scope *scope, tv_result *result) {
    const tv_lock *lock = &scope->lock;
    hearing it = {.scope = scope,
                  .lock = lock,
                  .record = tv_monitor_peek(scope->monitor),
                  .setup = scope->monitor_setup};
    it.hsync = settle_polarity(&it.record.h, &lock->figures.h);
    it.vsync = settle_polarity(&it.record.v, &lock->figures.v);
    if (!scope->setup.has_enable) {
        const tv_extent rows = tv_raster_rows(&scope->raster);
        assume_enable(&it, tv_place_columns(lock, &scope->raster.columns),
                      tv_place_rows(lock, &rows));
    } else if (it.record.lead_in.count) {
        it.record.lead_in.unfinished = (tv_reading){0};
    }
    allow_hsync_skew(&it);
    allow_vsync_phase(&it);
    allow_colour_skew(&it);
    recall_wait(it.hsync, &lock->figures.h);
    recall_wait(it.vsync, &lock->figures.v);
    tv_record_judge(&it.record, &it.setup, &result->timing, &result->faults);
    tv_say_for_strangers(&result->faults, lock, scope->setup.has_enable);
    if (!scope->setup.has_enable)
        finish_raster(scope, result);
}

/* So short a frame, with no lines in it, is a line. */
static bool vsync_is_hsync(const tv_lock *lock) {
    const int64_t period = lock->figures.v.period;
    const int64_t frame = (int64_t)tv_axis_total(&lock->mode.h) * tv_axis_total(&lock->mode.v);
    return !lock->figures.h.period && period &&
           period <= (int64_t)TV_MODE_MAX_TOTAL * TV_MAX_PIXEL_CLOCKS &&
           (!lock->known || 2 * period < frame);
}

void tv_scope_judge(const tv_scope *scope, tv_result *result) {
    const tv_mode *mode = scope->setup.mode ? scope->setup.mode : &scope->lock.mode;
    result->mode[0] = '\0';
    tv_append(result->mode, sizeof result->mode, "%s", mode->name);
    result->clocks_per_pixel = (unsigned)TV_MAX(scope->lock.pixel, 1);
    result->frames = scope->film.frames;
    result->clocks = scope->clock;
    result->pixels = scope->film.pixels;
    result->timing = (tv_timing){0};
    result->faults.count = 0;
    if (vsync_is_hsync(&scope->lock))
        tv_say_swapped(&scope->lock, &result->faults);
    else if (scope->monitor)
        judge_locked(scope, result);
    if (!result->faults.count && !result->frames)
        tv_say_no_frame(&scope->learner, scope->clock, &result->faults);
}

void tv_scope_describe(const tv_scope *scope, tv_buffer *text) {
    tv_result result = {0};
    tv_scope_judge(scope, &result);
    tv_say_timing(&result, tv_scope_clock_mhz(scope), tv_scope_frame_rate(scope),
                  scope->setup.clock_mhz > 0, text);
}
