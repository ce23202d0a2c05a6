// SPDX-License-Identifier: MIT
// The checker of the signal: finds its mode and its frames, and judges its timing.
#include "base/memory.h"
#include "check/bench.h"
#include "check/check.h"
#include "scope/scope.h"

#include <stdio.h>
#include <stdlib.h>

enum { LINES_BEFORE_PICTURE = 2, LINES_OF_PICTURE = 16 };

typedef struct {
    tv_engine *engine;
    tv_scope *scope;
    uint64_t first_pixel, line_clocks; // of the first whole frame; 0 if there was none
} checker;

static void on_frame(void *context, const tv_frame *frame) {
    checker *self = context;
    if (!self->line_clocks) {
        self->first_pixel = frame->clock;
        self->line_clocks = frame->line_clocks;
    }
    tv_engine_take_frame(self->engine, frame);
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    tv_scope_feed(((const checker *)context)->scope, samples, count);
}

static bool wants_more(const void *context) {
    return !tv_scope_has_enough(((const checker *)context)->scope);
}

static void judge(void *context, tv_result *result) {
    const checker *self = context;
    tv_scope_judge(self->scope, result);
    result->clock_mhz = tv_scope_clock_mhz(self->scope);
    result->frame_rate = tv_scope_frame_rate(self->scope);
    result->is_for_monitor = true;
    result->line_clocks = self->line_clocks;
    const uint64_t first = self->first_pixel;
    result->excerpt = (tv_excerpt){first - TV_MIN(first, LINES_BEFORE_PICTURE * self->line_clocks),
                                   first + LINES_OF_PICTURE * self->line_clocks, .marker = first};
    tv_buffer timing = {0};
    tv_scope_describe(self->scope, &timing);
    snprintf(result->summary, sizeof result->summary, "%s", timing.data);
    tv_buffer_free(&timing);
}

static void release(void *context) {
    tv_scope_free(((checker *)context)->scope);
    free(context);
}

void tv_check_signal(const tv_check_setup *setup, tv_engine *engine) {
    checker *self = tv_alloc(1, sizeof *self);
    const tv_pinout *pinout = tv_subject_pinout(setup->subject);
    self->engine = engine;
    self->scope = tv_scope_create(
        &(tv_scope_setup){.mode = setup->mode,
                          .has_enable = *pinout->enable,
                          .enable_blanks = setup->enable_blanks || pinout->enable_blanks,
                          .has_no_syncs = pinout->has_no_syncs,
                          .clock_mhz = tv_subject_clock_mhz(setup->subject),
                          .frames = setup->frames,
                          .on_frame = on_frame,
                          .context = self});
    tv_engine_add_checker(engine, (tv_checker){self, on_samples, .wants_more = wants_more,
                                               .judge = judge, .release = release});
}
