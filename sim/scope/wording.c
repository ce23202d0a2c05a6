// SPDX-License-Identifier: MIT
// The wording of the scope's own faults, and of its description of a signal.
#include "scope/parts.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <inttypes.h>
#include <stdlib.h>

#define SAY(fault, ...) tv_append((fault)->message, sizeof(fault)->message, __VA_ARGS__)

void tv_say_enable_options(tv_faults *faults) {
    for (tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        if (fault->kind == TV_FAULT_LIT_IN_BLANKING)
            SAY(fault, "; if a panel or a DAC blanks it by the enable, give --de-blanks");
        if (fault->cause == TV_BECAUSE_NO_ENABLE || fault->cause == TV_BECAUSE_ENABLE_HIGH)
            SAY(fault, "; if it is tied off on purpose, give --de none");
    }
}

static void say_pace(int64_t pixel, unsigned span, char *text, size_t size) {
    if (span > 1)
        tv_append(text, size, "%u pixels a clock", span);
    else
        tv_append(text, size, "%" PRId64 " clock%s a pixel", pixel, tv_plural(pixel));
}

void tv_say_resting_hsync(const tv_scope *scope, const tv_level_record *hsync,
                          const tv_timing *timing, tv_wording *wording) {
    const tv_lock *lock = &scope->lock;
    const tv_tally *waits = &hsync->repeat;
    if (!lock->figures.h.period || !lock->figures.v.period || waits->distinct != 2)
        return;
    const tv_reading *wait = &waits->readings[waits->readings[0].value == lock->line];
    const int64_t missing = wait->value / lock->line - 1;
    if (missing < 1 || wait->value % lock->line || wait->count + 1 < scope->film.frames)
        return;
    // Both in clocks from the nearest start of vsync.
    int64_t resumes = (int64_t)(wait->first.clock - scope->learner.figures.start - 1);
    resumes -= tv_nearest(resumes, lock->frame) * lock->frame;
    const int64_t stops = resumes - missing * lock->line;
    const tv_axis *v = &timing->v;
    const bool is_blank = stops >= -(int64_t)(v->front_porch + 1) * lock->line &&
                          resumes <= (v->sync + v->back_porch + 1) * lock->line;
    if (is_blank)
        tv_append(wording->resting_hsync, sizeof wording->resting_hsync,
                  "hsync stops in vertical blanking, for %" PRId64
                  " line%s of each frame: it must pulse on every line, visible or not, or the "
                  "monitor loses its lock",
                  missing, tv_plural(missing));
}

void tv_say_other_mode(const tv_lock *lock, const tv_timing *timing, tv_wording *wording) {
    const tv_mode *own = tv_own_mode(lock, timing);
    char size[48] = "";
    tv_append(size, sizeof size, "%ux%u, in no table,", timing->h.active, timing->v.active);
    char pace[48] = "";
    say_pace(lock->pixel, lock->span, pace, sizeof pace);
    tv_append(wording->other_mode, sizeof wording->other_mode,
              ": the design looks like %s at %s; is --mode right?", own ? own->name : size, pace);
}

void tv_say_interlace(const tv_lock *lock, tv_faults *faults) {
    const tv_figures *figures = &lock->figures;
    if (!figures->h.period || figures->long_line ||
        llabs(2 * (figures->v.period % lock->line) - lock->line) > lock->pixel)
        return;
    tv_fault_drop(faults, TV_FAULT_V_TIMING);
    tv_fault *fault = tv_fault_add(faults, TV_FAULT_V_TIMING, figures->start,
                                   "vsync comes after %" PRId64 " lines and a half",
                                   figures->v.period / lock->line);
    SAY(fault, ": the signal looks interlaced, and only progressive signals can pass");
    fault->cause = TV_BECAUSE_INTERLACE;
}

void tv_say_late_vsync(const tv_lock *lock, int64_t phase, tv_wording *wording) {
    const int64_t slack = 2 * lock->pixel;
    const int64_t after_hsync =
        ((lock->figures.vsync_offset + slack) % lock->line + lock->line) % lock->line - slack;
    const bool with_hsync =
        after_hsync <= slack || llabs(after_hsync - lock->figures.h.pulse) <= slack;
    const unsigned line = lock->mode.v.active + lock->mode.v.front_porch;
    if (phase < -slack)
        tv_append(wording->late_vsync, sizeof wording->late_vsync,
                  ": it moves %sat x=%" PRId64 " of line %u, so it is most of a line late; move it "
                  "there in line %u, or at the start of line %u",
                  with_hsync ? "with hsync, " : "", (lock->line + phase) / lock->pixel, line,
                  line - 1, line);
}

void tv_say_stray_light(const tv_raster *raster, tv_result *result) {
    const tv_lock *lock = raster->film->lock;
    const tv_extent lit_rows = tv_raster_rows(raster);
    const tv_placement columns = tv_place_columns(lock, &raster->columns);
    const tv_placement rows = tv_place_rows(lock, &lit_rows);
    const struct {
        int64_t reach;
        uint64_t clock;
        const char *unit, *side;
    } strays[] = {
        {columns.before * lock->span, raster->columns.from_clock, "pixel",
         "before the active pixels"},
        {columns.after * lock->span, raster->columns.to_clock, "pixel", "after the active pixels"},
        {rows.before, lit_rows.from_clock, "line", "above the active lines"},
        {rows.after, lit_rows.to_clock, "line", "below the active lines"},
    };
    tv_fault *fault = NULL;
    for (size_t i = 0; i < TV_COUNT(strays); i++) {
        if (!strays[i].reach)
            continue;
        if (!fault)
            fault = tv_fault_add(&result->faults, TV_FAULT_LIT_IN_BLANKING, strays[i].clock,
                                 "colour is lit in blanking");
        fault->clock = TV_MIN(fault->clock, strays[i].clock);
        tv_note_overhang(fault, strays[i].reach);
        SAY(fault, ", up to %" PRId64 " %s%s %s", strays[i].reach, strays[i].unit,
            tv_plural(strays[i].reach), strays[i].side);
    }
    if (fault)
        SAY(fault, ": force it to 0 outside the active area, and delay the syncs as much as the "
                   "colour; monitors take their black level there");
    result->timing.lit_before = (unsigned)columns.before;
    result->timing.lit_after = (unsigned)columns.after;
    result->timing.lit_elsewhere = rows.before || rows.after;
}

void tv_say_places(const tv_raster *raster, tv_faults *faults) {
    const tv_lock *lock = raster->film->lock;
    const int64_t origin = (int64_t)raster->origin + raster->window.y * lock->line +
                           raster->window.x - tv_first_pixel(lock);
    for (size_t i = 0; i < faults->count; i++) {
        tv_fault *fault = &faults->items[i];
        const int64_t offset = (int64_t)fault->clock - origin;
        fault->place[0] = '\0';
        if (raster->origin && offset >= 0)
            tv_append(fault->place, sizeof fault->place,
                      "first at frame %" PRId64 ", line %" PRId64 ", x=%" PRId64,
                      offset / lock->frame, offset % lock->frame / lock->line,
                      offset % lock->frame % lock->line * lock->span / lock->pixel);
        else if (fault->kind != TV_FAULT_NO_SYNC)
            tv_append(fault->place, sizeof fault->place, "first at clock %" PRIu64, fault->clock);
    }
}

void tv_say_swapped(const tv_lock *lock, tv_faults *faults) {
    tv_fault_add(faults, TV_FAULT_V_TIMING, lock->figures.start,
                 "vsync pulses every %" PRId64
                 " clocks, with no lines in between: are hsync and vsync swapped? Or does the "
                 "line counter step at every clock?",
                 lock->figures.v.period);
}

void tv_say_no_frame(const tv_learner *learner, uint64_t clocks, tv_faults *faults) {
    tv_fault *fault =
        tv_fault_add(faults, TV_FAULT_NO_SYNC, 0, "no whole frame in %" PRIu64 " clocks", clocks);
    if (!learner->lines)
        SAY(fault, ", and hsync stays %s", learner->pins & TV_PIN_HSYNC ? "high" : "low");
    if (!learner->v_edges[0])
        SAY(fault, ", and vsync stays %s", learner->pins & TV_PIN_VSYNC ? "high" : "low");
}

void tv_say_sync(const char *name, const char *unit, const tv_axis *axis, const tv_sync_news *news,
                 tv_buffer *text) {
    const tv_beat *beat = &news->beat;
    if (axis->sync)
        tv_buffer_printf(text,
                         "%s: %u %s = %u active + %u front porch + %u sync + %u back porch, %s%s\n",
                         name, tv_axis_total(axis), unit, axis->active, axis->front_porch,
                         axis->sync, axis->back_porch, axis->positive ? "positive" : "negative",
                         news->is_assumed ? "; active and porches assumed, not measured" : "");
    else if (beat->period)
        tv_buffer_printf(text, "%s: a pulse of %" PRId64 " clock%s every %" PRId64 ", %s\n", name,
                         beat->pulse, tv_plural(beat->pulse), beat->period,
                         beat->positive ? "positive" : "negative");
    else
        tv_buffer_printf(text, "%s: %s\n", name,
                         news->moved ? "too few pulses to measure" : "no pulses measured");
}

void tv_say_mode(const tv_result *result, bool is_other, double mhz, double frame_rate,
                 bool clock_given, tv_buffer *text) {
    const tv_timing *timing = &result->timing;
    if (*result->mode)
        tv_buffer_printf(text, "mode:  %s%s", is_other ? "not " : "", result->mode);
    else if (result->frames)
        tv_buffer_printf(text, "mode:  %ux%u, in no table", timing->h.active, timing->v.active);
    else
        tv_buffer_printf(text, "mode:  unknown");
    char pace[48] = "";
    say_pace(result->clocks_per_pixel, result->pixels_per_clock, pace, sizeof pace);
    tv_buffer_printf(text, ", %s", pace);
    if (frame_rate > 0 && (clock_given || (*result->mode && !is_other)))
        tv_buffer_printf(text, ", %.2f frames a second %s %g MHz", frame_rate,
                         clock_given ? "at" : "if the clock is", mhz);
    tv_buffer_printf(text, "\n");
}
