// SPDX-License-Identifier: MIT
// Cuts a signal into lines at hsync, notes how far its light reaches, and films it.
#include "scope/parts.h"

#include "base/memory.h"
#include "monitor/scan.h"

#include <string.h>

#define SYNCS (TV_PIN_HSYNC | TV_PIN_VSYNC)

enum { LONGEST_LINE = TV_MODE_MAX_TOTAL * TV_MAX_PIXEL_CLOCKS };

tv_extent tv_raster_rows(const tv_raster *raster) {
    const tv_lock *lock = raster->film->lock;
    tv_extent rows = raster->rows;
    if (raster->in_step && (int64_t)(raster->line_start - raster->top) <= lock->frame)
        tv_extent_merge(&rows, &raster->frame_rows);
    return rows;
}

static void move_window(tv_raster *raster) {
    const tv_lock *lock = raster->film->lock;
    if (raster->fixed)
        return;
    tv_extent rows = raster->rows;
    tv_extent_merge(&rows, &raster->frame_rows);
    const tv_window window = {tv_place_columns(lock, &raster->columns).start,
                              tv_place_rows(lock, &rows).start, lock->mode.h.active,
                              lock->mode.v.active};
    if (window.x != raster->window.x || window.y != raster->window.y)
        raster->spoiled |= raster->lit;
    raster->window = window;
}

/* Of an unknown mode, the picture is the first frame's light if that fills most of the screen. */
static void fix_window(tv_raster *raster) {
    const tv_lock *lock = raster->film->lock;
    const int64_t width = (raster->columns.to - raster->columns.from) / lock->pixel;
    const int64_t height = raster->rows.to - raster->rows.from;
    raster->fixed = true;
    if (2 * width <= lock->mode.h.active || 2 * height <= lock->mode.v.active)
        return;
    raster->window = (tv_window){raster->columns.from, raster->rows.from,
                                 (unsigned)TV_MIN(width, lock->mode.h.active),
                                 (unsigned)TV_MIN(height, lock->mode.v.active)};
    raster->spoiled = true;
}

/* A frame of another length is a fault already, and says nothing of where lines belong. */
static void turn_frame(tv_raster *raster) {
    const tv_lock *lock = raster->film->lock;
    const int64_t length = (int64_t)(raster->next_top - raster->top);
    raster->in_step = raster->top && !tv_nearest(length - lock->frame, lock->line);
    if (raster->in_step)
        tv_extent_merge(&raster->rows, &raster->frame_rows);
    if (raster->in_step && !lock->known && !raster->fixed)
        fix_window(raster);
    const tv_window *window = &raster->window;
    const int64_t offset = window->y * lock->line + window->x - tv_first_pixel(lock);
    if (raster->top && !raster->spoiled && 2 * length > lock->frame)
        tv_film_end(raster->film, raster->top + (uint64_t)offset);
    raster->top = raster->next_top;
    raster->origin = raster->origin ? raster->origin : raster->top;
    raster->next_top = 0;
    raster->frame_rows = (tv_extent){0};
    raster->lit = raster->spoiled = false;
    move_window(raster);
    tv_film_begin(raster->film, window->width, window->height);
}

/* Looks only as far as the first light, and beyond the furthest so far. */
static bool note_light(tv_raster *raster, const tv_sample *samples, size_t count, int64_t row) {
    const size_t first = tv_find_change(samples, 0, count, 0, TV_PIN_PIXEL);
    if (first == count)
        return false;
    size_t end = TV_MAX((size_t)raster->columns.to, first);
    if (tv_find_change(samples, end, count, 0, TV_PIN_PIXEL) < count)
        for (end = count; !(samples[end - 1] & TV_PIN_PIXEL);)
            end--;
    const uint64_t clock = raster->line_start + first;
    const bool wider = (int64_t)first < raster->columns.from || (int64_t)end > raster->columns.to;
    tv_extent_merge(&raster->columns, &(tv_extent){(int64_t)first, (int64_t)end, clock,
                                                   raster->line_start + end - 1});
    if (raster->top)
        tv_extent_merge(&raster->frame_rows, &(tv_extent){row, row + 1, clock, clock});
    if (wider || row < raster->rows.from || row >= raster->rows.to)
        move_window(raster);
    return true;
}

static void take_line(tv_raster *raster, const tv_sample *samples, size_t count, bool regular) {
    const tv_lock *lock = raster->film->lock;
    const uint64_t first_pixel = raster->line_start + (uint64_t)tv_first_pixel(lock);
    if (raster->next_top && tv_nearest((int64_t)(first_pixel - raster->next_top), lock->line) >= 0)
        turn_frame(raster);
    const int64_t row = tv_lines_in(lock, (int64_t)(first_pixel - raster->top));
    const bool lit = regular && note_light(raster, samples, count, row);
    const tv_window *window = &raster->window;
    if (!raster->top || row < window->y || row >= window->y + window->height)
        return;
    const size_t x = TV_MIN((size_t)TV_MAX(window->x, 0), count);
    tv_film_row(raster->film, (unsigned)(row - window->y), raster->line_start + x, samples + x,
                count - x);
    raster->lit |= lit;
}

static void hold(tv_raster *raster, const tv_sample *samples, size_t count) {
    count = TV_MIN(count, LONGEST_LINE - raster->held);
    memcpy(raster->line + raster->held, samples, count * sizeof *samples);
    raster->held += count;
}

/* `samples` is the part of the line that lies in the present feed. */
static void end_line(tv_raster *raster, uint64_t clock, const tv_sample *samples, size_t count) {
    if (raster->held) {
        hold(raster, samples, count);
        samples = raster->line;
        count = raster->held;
    }
    const int64_t line = raster->film->lock->line;
    if (raster->line_start)
        take_line(raster, samples, count, raster->line_start + (uint64_t)line == clock);
    raster->line_start = clock;
    raster->held = 0;
}

static bool begins_pulse(tv_sample before, tv_sample now, tv_sample pin, const tv_beat *beat) {
    return beat->period && (before ^ now) & pin && !!(now & pin) == beat->positive;
}

static void tell_monitor(tv_raster *raster, uint64_t clock, tv_sample sample) {
    raster->syncs = sample & SYNCS;
    tv_monitor_feed(raster->monitor, clock, &raster->syncs, 1);
}

void tv_raster_feed(tv_raster *raster, uint64_t clock, const tv_sample *samples, size_t count) {
    const tv_lock *lock = raster->film->lock;
    if (!count)
        return;
    if (!raster->started)
        tell_monitor(raster, clock, *samples);
    raster->started = true;
    size_t line = 0;
    for (size_t i = 0; (i = tv_find_change(samples, i, count, raster->syncs, SYNCS)) < count; i++) {
        if (begins_pulse(raster->syncs, samples[i], TV_PIN_HSYNC, &lock->figures.h)) {
            end_line(raster, clock + i, samples + line, i - line);
            line = i;
        }
        if (begins_pulse(raster->syncs, samples[i], TV_PIN_VSYNC, &lock->figures.v))
            raster->next_top = clock + i - (uint64_t)tv_raster_phase(lock);
        tell_monitor(raster, clock + i, samples[i]);
    }
    tell_monitor(raster, clock + count - 1, raster->syncs); // for it to know how long it has waited
    hold(raster, samples + line, count - line);
}

void tv_raster_start(tv_raster *raster, tv_film *film, tv_monitor_setup setup) {
    *raster = (tv_raster){.film = film,
                          .monitor = tv_monitor_create(&setup),
                          .line = tv_alloc(LONGEST_LINE, sizeof(tv_sample))};
    move_window(raster);
}
