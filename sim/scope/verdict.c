// SPDX-License-Identifier: MIT
// Takes out of the monitor's record what any design may do, and has the rest judged.
#include "base/memory.h"
#include "scope/parts.h"

#include <stdio.h>

/* A record being made ready for the monitor's judge. */
typedef struct {
    const tv_scope *scope;
    const tv_lock *lock;
    tv_record record;
    tv_monitor_setup setup;
    tv_level_record *hsync, *vsync; // the pulses
    tv_wording wording;
} hearing;

static void assume(tv_tally *tally, int64_t value, uint64_t clock) {
    *tally = (tv_tally){0};
    while (!tv_tally_is_settled(tally))
        tv_tally_add(tally, value, &(tv_moment){.clock = clock});
}

static tv_level_record *settle_polarity(tv_axis_record *record, bool positive) {
    for (size_t level = 0; level < 2; level++) {
        record->levels[level].votes = level != positive;
        record->levels[level].after_reset = (tv_reading){0};
    }
    return &record->levels[positive];
}

static void even_out(const tv_lock *lock, tv_tally *tally) {
    for (tv_reading *at = tally->readings; at < tally->readings + tally->distinct; at++)
        at->value = (int64_t)((double)at->value * (double)lock->line / lock->figures.mean_line);
    tally->unfinished.value =
        TV_MAX(tv_lines_in(lock, tally->unfinished.value) - 1, 0) * lock->line;
}

/* Uneven lines are one fault: one length counts as right, and frames as made of such lines. */
static void allow_for_uneven_lines(hearing *it) {
    const tv_lock *lock = it->lock;
    const tv_axis *mode = &lock->mode.h;
    tv_tally_favour(&it->record.h.period, lock->line);
    tv_tally_favour(&it->hsync->repeat, lock->line);
    tv_tally_favour(&it->record.h.active, mode->active * lock->pixel);
    tv_tally_favour(&it->hsync->start, (mode->active + mode->front_porch) * lock->pixel);
    tv_tally_favour(&it->hsync->pulse, mode->sync * lock->pixel);
    even_out(lock, &it->vsync->start);
    tv_tally *const spans[] = {&it->record.v.period, &it->vsync->pulse, &it->vsync->repeat};
    for (size_t i = 0; i < TV_COUNT(spans); i++) {
        even_out(lock, spans[i]);
        tv_tally_round(spans[i], 0, lock->line);
    }
}

/* The clock of the sync pulse that follows the light's last line, where a porch fault shows. */
static uint64_t vsync_after(const tv_lock *lock, const tv_extent *rows) {
    const uint64_t first = lock->figures.start + 1;
    const uint64_t frame = (uint64_t)lock->frame;
    return first + (TV_MAX(rows->to_clock, first) - first + frame - 1) / frame * frame;
}

static uint64_t hsync_after(const tv_lock *lock, const tv_extent *columns) {
    return columns->to ? columns->to_clock + (uint64_t)(1 + lock->line - columns->to)
                       : lock->figures.start;
}

/* With no enable, the monitor is told what one would have shown. */
static void assume_enable(hearing *it, tv_placement columns, tv_placement rows) {
    const tv_lock *lock = it->lock;
    const tv_raster *raster = &it->scope->raster;
    const tv_mode *mode = &lock->mode;
    const int64_t lines = tv_lines_in(lock, lock->frame);
    it->record.lead_in = (tv_tally){0};
    it->wording.is_assumed[0] = !lock->known || !columns.is_measured;
    it->wording.is_assumed[1] = !lock->known || !rows.is_measured;
    if (lock->figures.h.period) {
        assume(&it->record.h.active, mode->h.active * lock->pixel, lock->figures.start);
        assume(&it->hsync->start, lock->line - (lock->known ? columns.start : tv_first_pixel(lock)),
               hsync_after(lock, &raster->columns));
    }
    if (lock->figures.v.period) {
        const int64_t start = lock->known ? rows.start : mode->v.sync;
        assume(&it->record.v.active, mode->v.active, lock->figures.start);
        assume(&it->vsync->start, (lines - start) * lock->line, vsync_after(lock, &raster->rows));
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
        adopt_porches(mode, tv_nearest(tv_usual(start), pixel));
    tv_tally_shift(start,
                   -((tv_usual(start) - (mode->active + mode->front_porch) * pixel) % pixel));
}

static void allow_vsync_phase(hearing *it) {
    const tv_lock *lock = it->lock;
    tv_axis *mode = &it->setup.mode.v;
    tv_tally *start = &it->vsync->start;
    if (!it->record.v.active.count) // a picture that never ends has no start to measure from
        *start = it->record.v.period = (tv_tally){0};
    if (!start->count)
        return;
    const int64_t phase = tv_vsync_phase(lock, tv_usual(start));
    const int64_t line = (tv_usual(start) - phase) / lock->line;
    if (!lock->known) {
        adopt_porches(mode, line);
        const int64_t pulse = tv_usual(&it->vsync->pulse);
        tv_tally_shift(&it->vsync->pulse,
                       TV_MAX(tv_nearest(pulse, lock->line), 1) * lock->line - pulse);
    }
    tv_tally_shift(start, -phase);
    tv_say_late_vsync(lock, it->scope->setup.has_enable ? phase : tv_raster_phase(lock),
                      &it->wording);
}

static void allow_colour_skew(hearing *it) {
    tv_light_record *light = &it->record.light;
    const tv_scope_setup *setup = &it->scope->setup;
    if ((setup->has_enable && setup->enable_blanks) ||
        (light->before < it->lock->pixel && light->after < it->lock->pixel &&
         !light->between_lines && !light->between_frames))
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

static void measure_window(const hearing *it, tv_result *result) {
    const tv_scope *scope = it->scope;
    const tv_lock *lock = &scope->lock;
    const tv_window *window = &scope->raster.window;
    if (!lock->known && scope->film.frames) {
        report_window(&result->timing.h, tv_axis_total(&lock->mode.h),
                      tv_nearest(window->x, lock->pixel), window->width);
        report_window(&result->timing.v, tv_axis_total(&lock->mode.v), window->y, window->height);
    }
    // Light that has a mode's very size and place has no dark edges.
    const bool is_exact = !lock->known && tv_own_mode(lock, &result->timing);
    result->timing.h_is_assumed = it->wording.is_assumed[0] && !is_exact;
    result->timing.v_is_assumed = it->wording.is_assumed[1] && !is_exact;
}

/* With no syncs, the monitor is told of those that the mode has. */
static void assume_syncs(hearing *it) {
    const tv_lock *lock = it->lock;
    const struct {
        tv_level_record *sync;
        const tv_axis *axis;
        int64_t unit;
    } axes[] = {{it->hsync, &it->setup.mode.h, lock->pixel},
                {it->vsync, &it->setup.mode.v, lock->line}};
    for (size_t i = 0; i < TV_COUNT(axes); i++) {
        const tv_axis *axis = axes[i].axis;
        const uint64_t clock = lock->figures.start;
        assume(&axes[i].sync->start, (axis->active + axis->front_porch) * axes[i].unit, clock);
        assume(&axes[i].sync->pulse, axis->sync * axes[i].unit, clock);
        axes[i].sync->repeat = (tv_tally){0};
    }
}

/* All of the blanking counts as back porch. */
static void forget_sync(tv_axis *axis) {
    *axis = (tv_axis){axis->active, .back_porch = tv_axis_total(axis) - axis->active};
}

static void measure(hearing *it, tv_result *result) {
    result->faults.count = 0;
    tv_record_judge(&it->record, &it->setup, &it->wording, &result->timing, &result->faults);
    if (!it->scope->setup.has_enable)
        measure_window(it, result);
}

static void count_in_screen_pixels(tv_timing *timing, unsigned span) {
    unsigned *const figures[] = {&timing->h.active,  &timing->h.front_porch,
                                 &timing->h.sync,    &timing->h.back_porch,
                                 &timing->lit_after, &timing->lit_before};
    for (size_t i = 0; i < TV_COUNT(figures); i++)
        *figures[i] *= span;
}

/* The timing stays as measured in the signal's own mode. The faults are against the other. */
static void hold_against_demand(hearing *it, tv_result *result) {
    const tv_lock *lock = it->lock;
    const tv_axis *h = &result->timing.h;
    const tv_axis *v = &result->timing.v;
    const uint64_t start = lock->figures.start;
    if (!it->scope->setup.has_enable) {
        assume(&it->record.h.active, h->active * lock->pixel, start);
        assume(&it->hsync->start, (h->active + h->front_porch) * lock->pixel, start);
        assume(&it->record.v.active, v->active, start);
        assume(&it->vsync->start, (v->active + v->front_porch) * lock->line, start);
    }
    // A frame or two are too few to settle, and the mode would stand in for what is unsettled.
    tv_tally *const few[] = {&it->record.v.active, &it->record.v.period, &it->vsync->start,
                             &it->vsync->pulse, &it->vsync->repeat};
    for (size_t i = 0; i < TV_COUNT(few); i++)
        few[i]->favourite = few[i]->distinct == 1;
    it->setup.mode = *it->scope->setup.mode;
    result->faults.count = 0;
    tv_say_other_mode(lock, &result->timing, &it->wording);
    tv_record_judge(&it->record, &it->setup, &it->wording, &(tv_timing){0}, &result->faults);
}

static void judge_locked(const tv_scope *scope, tv_result *result) {
    const tv_lock *lock = &scope->lock;
    hearing it = {.scope = scope,
                  .lock = lock,
                  .record = tv_monitor_peek(scope->monitor),
                  .setup = scope->monitor_setup,
                  .wording = {.enable = scope->setup.has_enable ? "the enable" : "the colour",
                              .mode_is_unknown = !lock->known,
                              .pixels_per_clock = lock->span}};
    const bool has_syncs = !lock->figures.has_no_syncs;
    it.hsync =
        settle_polarity(&it.record.h, has_syncs ? lock->figures.h.positive : lock->mode.h.positive);
    it.vsync =
        settle_polarity(&it.record.v, has_syncs ? lock->figures.v.positive : lock->mode.v.positive);
    if (!has_syncs)
        assume_syncs(&it);
    if (lock->figures.long_line)
        allow_for_uneven_lines(&it);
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
    measure(&it, result);
    tv_say_resting_hsync(scope, it.hsync, &result->timing, &it.wording);
    if (*it.wording.resting_hsync) // it took the timing to tell where blanking is
        measure(&it, result);
    if (lock->is_other)
        hold_against_demand(&it, result);
    tv_say_interlace(lock, &result->faults);
    if (scope->setup.has_enable) {
        tv_say_enable_options(&result->faults);
    } else {
        tv_say_stray_light(&scope->raster, result);
        tv_say_places(&scope->raster, &result->faults);
    }
    if (!has_syncs) {
        forget_sync(&result->timing.h);
        forget_sync(&result->timing.v);
    }
    count_in_screen_pixels(&result->timing, lock->span);
}

void tv_scope_judge(const tv_scope *scope, tv_result *result) {
    result->clocks_per_pixel = (unsigned)TV_MAX(scope->lock.pixel, 1);
    result->pixels_per_clock = TV_MAX(scope->lock.span, 1);
    result->frames = scope->film.frames;
    result->clocks = scope->clock;
    result->pixels = scope->film.pixels;
    result->timing = (tv_timing){0};
    result->faults.count = 0;
    if (tv_vsync_is_hsync(&scope->lock))
        tv_say_swapped(&scope->lock, &result->faults);
    else if (scope->monitor)
        judge_locked(scope, result);
    if (!result->faults.count && !result->frames)
        tv_say_no_frame(&scope->learner, scope->clock, &result->faults);
    const tv_mode *mode =
        scope->setup.mode ? scope->setup.mode : tv_own_mode(&scope->lock, &result->timing);
    snprintf(result->mode, sizeof result->mode, "%s", mode ? mode->name : "");
    result->wanted = mode ? *mode : (tv_mode){0};
}

/* What is known of the syncs where they make no frame. */
static void find_beats(const tv_scope *scope, tv_sync_news news[2]) {
    const tv_learner *learner = &scope->learner;
    const uint64_t *edges = learner->v_edges;
    const tv_beat lately = tv_beat_of(&learner->stretch.h_level[0], &learner->stretch.h_level[1]);
    news[0] = (tv_sync_news){lately.period ? lately : learner->earlier_hsync,
                             .moved = learner->h_edge[0] || learner->h_edge[1]};
    news[1] = (tv_sync_news){learner->figures.v, .moved = edges[0] != 0};
    if (!scope->monitor || news[0].beat.period)
        return;
    const tv_record record = tv_monitor_peek(scope->monitor);
    news[0].beat = tv_beat_of(&record.h.levels[0].pulse, &record.h.levels[1].pulse);
}

void tv_scope_describe(const tv_scope *scope, tv_buffer *text) {
    tv_result result = {0};
    tv_scope_judge(scope, &result);
    tv_say_mode(&result, scope->lock.is_other, tv_scope_clock_mhz(scope),
                tv_scope_frame_rate(scope), scope->setup.clock_mhz > 0, text);
    if (scope->setup.has_no_syncs) {
        const tv_timing *timing = &result.timing;
        tv_buffer_printf(text, "enable: %u of %u pixels in a line, and %u of %u lines in a frame\n",
                         timing->h.active, tv_axis_total(&timing->h), timing->v.active,
                         tv_axis_total(&timing->v));
        return;
    }
    tv_sync_news news[2];
    find_beats(scope, news);
    news[0].is_assumed = result.timing.h_is_assumed;
    news[1].is_assumed = result.timing.v_is_assumed;
    tv_say_sync("hsync", "pixels", &result.timing.h, &news[0], text);
    tv_say_sync("vsync", "lines", &result.timing.v, &news[1], text);
    if (!*result.mode && result.frames && !result.faults.count)
        tv_buffer_printf(text, "note:  this timing is steady, but it is no standard mode; to hold "
                               "it to a mode, give --mode\n");
}
