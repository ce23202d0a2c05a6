// SPDX-License-Identifier: MIT
// The checker of the signal: finds its mode and its frames, and judges its timing.
#include "base/memory.h"
#include "check/check.h"
#include "check/frames.h"
#include "monitor/receiver.h"

#include <stdio.h>
#include <stdlib.h>

enum { OVERDUE_FRAMES = 4 };

typedef struct {
    tv_engine *engine;
    tv_scope_setup setup;
    tv_scope *scope;
    uint64_t first_pixel, line_clocks; // of the first whole frame; 0 if there was none

    /* After a reset there is a new scope, whose clocks and frames count on from the last's. */
    bool is_in_reset, awaits_signal;
    uint64_t origin;
    unsigned frames, earlier_frames;
    uint64_t patience;        // the clocks from a reset by which a frame is overdue
    tv_result earlier, ended; // the verdict on the scopes before this one; with this one, in reset
    tv_picture last_picture;  // the engine's, once its scope has gone
} checker;

static void on_frame(void *context, const tv_frame *seen) {
    checker *self = context;
    tv_frame frame = *seen;
    frame.clock += self->origin;
    frame.number += self->earlier_frames;
    self->frames = frame.number + 1;
    if (!self->line_clocks) {
        self->first_pixel = frame.clock;
        self->line_clocks = frame.line_clocks;
    }
    tv_engine_take_frame(self->engine, &frame);
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    checker *self = context;
    if (self->is_in_reset)
        return;
    size_t skipped = 0;
    while (self->awaits_signal && skipped < count && samples[skipped] == TV_NO_SIGNAL)
        skipped++;
    self->origin = self->awaits_signal ? clock + skipped : self->origin;
    self->awaits_signal = self->awaits_signal && skipped == count;
    tv_scope_feed(self->scope, samples + skipped, count - skipped);
}

static bool wants_more(const void *context) {
    const checker *self = context;
    return !self->is_in_reset && !tv_scope_has_enough(self->scope);
}

static void judge_scope(const checker *self, tv_result *result) {
    tv_scope_judge(self->scope, result);
    for (size_t i = 0; i < result->faults.count; i++)
        result->faults.items[i].clock += self->origin;
    tv_fault_merge(&result->faults, &self->earlier.faults);
    tv_fault_merge(&result->doubts, &self->earlier.doubts);
    result->frames += self->earlier.frames;
    result->pixels += self->earlier.pixels;
    result->clocks = self->engine->clock;
}

static void on_reset(void *context, bool is_held) {
    checker *self = context;
    self->is_in_reset = is_held;
    const bool is_overdue = self->engine->clock > self->origin + self->patience;
    if (is_held && (tv_scope_picture(self->scope) || is_overdue)) {
        tv_result result = {0};
        judge_scope(self, &result);
        self->ended = result;
    }
    if (is_held)
        return;
    self->earlier = self->ended;
    if (tv_scope_picture(self->scope)) {
        free(self->last_picture.pixels);
        self->engine->picture = self->last_picture = tv_picture_copy(tv_scope_picture(self->scope));
    }
    tv_scope_free(self->scope);
    self->scope = tv_scope_create(&self->setup);
    self->earlier_frames = self->frames;
    self->origin = self->engine->clock;
    self->awaits_signal = true;
}

static void judge(void *context, tv_result *result) {
    const checker *self = context;
    judge_scope(self, result);
    result->clock_mhz = tv_scope_clock_mhz(self->scope);
    result->frame_rate = tv_scope_frame_rate(self->scope);
    result->is_for_monitor = true;
    result->line_clocks = self->line_clocks;
    result->excerpt = tv_excerpt_of_frame(self->first_pixel, self->line_clocks);
    tv_buffer timing = {0};
    tv_scope_describe(self->scope, &timing);
    snprintf(result->summary, sizeof result->summary, "%s", timing.data);
    tv_buffer_free(&timing);
}

/* More frames may put a fault of timing in other words, unless it is the same in all. */
static bool may_skip(void *context, uint64_t period) {
    (void)period;
    const checker *self = context;
    tv_result result = {0};
    tv_scope_judge(self->scope, &result);
    tv_policy_apply(&(tv_policy){.slack = self->engine->policy.slack}, &result);
    return !self->is_in_reset && !result.faults.count;
}

static void release(void *context) {
    tv_scope_free(((checker *)context)->scope);
    free(((checker *)context)->last_picture.pixels);
    free(context);
}

void tv_check_signal(const tv_check_setup *setup, tv_engine *engine) {
    checker *self = tv_alloc(1, sizeof *self);
    const tv_pinout *pinout = tv_subject_pinout(setup->subject);
    self->engine = engine;
    self->patience = pinout->pace.start + OVERDUE_FRAMES * pinout->pace.frame;
    self->setup = tv_pinout_scope(pinout, on_frame, self);
    self->setup.mode = setup->mode;
    self->setup.frames = setup->frames;
    self->scope = tv_scope_create(&self->setup);
    tv_engine_add_checker(engine, (tv_checker){self, on_samples, .wants_more = wants_more,
                                               .judge = judge, .release = release,
                                               .on_reset = on_reset, .may_skip = may_skip});
}
