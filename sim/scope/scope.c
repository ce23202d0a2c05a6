// SPDX-License-Identifier: MIT
// Learns a signal, then replays what it learnt from and follows the rest.
#include "scope/scope.h"

#include "base/memory.h"
#include "scope/parts.h"

#include <stdlib.h>
#include <string.h>

enum {
    TAPE_SAMPLES = 1 << 24,
    FEWEST_FRAMES = 2, // one period cannot show that frames differ
    SPARE_FRAMES = 4,
    SWAPPED_LINES = 2500, // two frames of any known mode
};

tv_scope *tv_scope_create(const tv_scope_setup *setup) {
    tv_scope *scope = tv_alloc(1, sizeof *scope);
    scope->setup = *setup;
    if (setup->mode) {
        scope->demanded = *setup->mode;
        scope->setup.mode = &scope->demanded;
    }
    scope->learner.has_no_syncs = setup->has_no_syncs;
    scope->film = (tv_film){.setup = &scope->setup, .lock = &scope->lock};
    return scope;
}

void tv_scope_free(tv_scope *scope) {
    if (!scope)
        return;
    tv_monitor_free(scope->monitor);
    tv_film_free(&scope->film);
    free(scope->raster.line);
    free(scope->tape);
    free(scope);
}

static void follow(tv_scope *scope, uint64_t clock, const tv_sample *samples, size_t count) {
    if (scope->setup.has_enable)
        tv_enabled_feed(&scope->enabled, clock, samples, count);
    else
        tv_raster_feed(&scope->raster, clock, samples, count);
}

static void drop_tape(tv_scope *scope) {
    free(scope->tape);
    scope->tape = NULL;
}

static void lock_on(tv_scope *scope) {
    tv_figures figures = scope->learner.figures;
    if (!scope->tape)
        figures.start = scope->clock;
    if (!scope->setup.has_enable)
        figures.width = figures.height = figures.strobe = 0;
    const tv_sample *taped = scope->tape ? scope->tape + figures.start : NULL;
    const size_t count = scope->clock - figures.start;
    scope->lock = tv_lock_on(&figures, scope->setup.mode, taped, count);
    scope->monitor_setup = (tv_monitor_setup){.mode = scope->lock.mode,
                                              .any_vsync_convention = true,
                                              .longer_line = (uint64_t)scope->lock.line,
                                              .clocks_per_pixel = (unsigned)scope->lock.pixel};
    if (scope->setup.has_enable)
        tv_enabled_start(&scope->enabled, &scope->film, scope->monitor_setup);
    else
        tv_raster_start(&scope->raster, &scope->film, scope->monitor_setup);
    scope->monitor = scope->setup.has_enable ? scope->enabled.monitor : scope->raster.monitor;
    if (taped)
        follow(scope, figures.start, taped, count);
    drop_tape(scope);
}

static size_t learn(tv_scope *scope, const tv_sample *samples, size_t count) {
    count = tv_learn(&scope->learner, samples, count);
    if (scope->clock + count > TAPE_SAMPLES) {
        drop_tape(scope);
    } else if (count) {
        scope->tape =
            tv_grow(scope->tape, &scope->tape_capacity, scope->clock + count, sizeof *samples);
        memcpy(scope->tape + scope->clock, samples, count * sizeof *samples);
    }
    scope->clock += count;
    if (scope->learner.done)
        lock_on(scope);
    return count;
}

void tv_scope_feed(tv_scope *scope, const tv_sample *samples, size_t count) {
    const size_t learnt = scope->monitor ? 0 : learn(scope, samples, count);
    if (learnt == count)
        return;
    const uint64_t clock = scope->clock;
    scope->clock += count - learnt;
    follow(scope, clock, samples + learnt, count - learnt);
}

bool tv_scope_has_enough(const tv_scope *scope) {
    if (!scope->monitor)
        return false;
    const tv_lock *lock = &scope->lock;
    const int64_t judged = (int64_t)(scope->clock - lock->figures.start);
    if (tv_vsync_is_hsync(lock)) { // wait for the frames that the other pin may show
        const tv_record record = tv_monitor_peek(scope->monitor);
        return judged > SWAPPED_LINES * lock->frame ||
               tv_beat_of(&record.h.levels[0].pulse, &record.h.levels[1].pulse).period;
    }
    if (lock->figures.has_no_syncs ? !lock->figures.frame
                                   : !lock->figures.h.period || !lock->figures.v.period)
        return judged > (lock->figures.frame ? 3 * lock->frame : 64 * lock->line);
    // Whole periods of vsync, with the pulse that closes the last, unless frames have stopped.
    const int64_t wanted = TV_MAX(scope->setup.frames, FEWEST_FRAMES);
    if (scope->film.frames >= wanted)
        return judged > wanted * lock->frame + lock->figures.v.pulse + 2 * lock->line;
    return judged / lock->frame >= scope->film.frames + SPARE_FRAMES + 1 + scope->film.frames / 8;
}

const tv_picture *tv_scope_picture(const tv_scope *scope) {
    return scope->film.frames ? &scope->film.last : NULL;
}

double tv_scope_clock_mhz(const tv_scope *scope) {
    if (scope->setup.clock_mhz > 0)
        return scope->setup.clock_mhz;
    tv_result result = {0};
    tv_scope_judge(scope, &result);
    const tv_mode *mode = tv_own_mode(&scope->lock, &result.timing);
    return mode ? mode->mhz * (double)scope->lock.pixel : tv_modes[0].mhz;
}

double tv_scope_frame_rate(const tv_scope *scope) {
    const int64_t frame = scope->lock.figures.frame;
    return frame && !tv_vsync_is_hsync(&scope->lock)
               ? tv_scope_clock_mhz(scope) * 1e6 / (double)frame
               : 0;
}
