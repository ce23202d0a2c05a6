// SPDX-License-Identifier: MIT
// Keeps the state at one point of a frame, and compares it at that point of later ones. Once it has
// recurred, the checkers get a whole period and a frame more, and are asked whether that will do.
#include "engine/steady.h"

#include "base/memory.h"
#include "engine/state.h"

#include <stdlib.h>

enum {
    LONGEST_PERIOD = 128, // in frames
    SPARE_FRAMES = 3,     // with fewer to go, a proof would save nothing
    SPARE_LINES = 2,
    CLOCKS_A_BYTE = 16, // of the run, for each byte that may be copied or compared
};

typedef enum { SEARCHING, CONFIRMING, PROVEN, GIVEN_UP } stage;

typedef struct {
    tv_engine *engine;
    unsigned wanted, frames;
    uint64_t last_frame, frame_clocks, line_clocks;
    stage stage;

    tv_state state;
    bool has_state;
    uint64_t taken, due;       // the clocks of the copy, and of the next look
    unsigned period, patience; // frames since the copy; and until another is taken

    unsigned first, alike; // the first frame to begin after the copy; how many have since
    tv_picture picture;    // once the state has recurred, which all must then equal
    unsigned compared;
} prover;

/* A frame's length is only a guess at where to look, so a wrong one proves nothing false. */
static void on_frame(void *context, const tv_frame *frame) {
    prover *self = context;
    const uint64_t length = self->frames ? frame->clock - self->last_frame
                            : frame->number
                                ? (frame->clock - self->engine->first_pixel) / frame->number
                                : 0;
    if (length != self->frame_clocks) {
        self->has_state = false;
        self->due = length ? 0 : TV_NEVER;
        self->stage = self->stage == SEARCHING ? SEARCHING : GIVEN_UP;
    }
    self->frame_clocks = length;
    self->line_clocks = frame->line_clocks;
    self->last_frame = frame->clock;
    self->frames = frame->number + 1;
    if (self->has_state && frame->clock >= self->taken && !self->alike++)
        self->first = frame->number;
    if (self->stage != CONFIRMING)
        return;
    self->compared++;
    if (!tv_pictures_are_equal(&self->picture, &frame->picture))
        self->stage = GIVEN_UP; // it repeats, but moves
}

static void judge(void *context, tv_result *result) {
    const prover *self = context;
    result->is_steady = self->stage == PROVEN;
    result->steady_from = result->is_steady ? self->first : 0;
    if (!result->is_steady || result->frames >= self->wanted)
        return;
    result->pixels += (uint64_t)(self->wanted - result->frames) * tv_picture_area(&self->picture);
    result->frames = self->wanted;
}

static void release(void *context) {
    prover *self = context;
    tv_state_free(&self->state);
    free(self->picture.pixels);
    free(self);
}

static bool follows_the_run(const tv_checker *checker) {
    return checker->on_samples || checker->on_frame || checker->on_falls || checker->wants_more ||
           checker->has_stopped;
}

static bool may_end_early(const tv_engine *engine) {
    for (size_t i = 0; i < engine->checker_count; i++)
        if (follows_the_run(&engine->checkers[i]) && !engine->checkers[i].may_skip)
            return false;
    return !engine->policy.simulate_all && !engine->trace.path && !engine->on_progress &&
           tv_dut_whole_state(engine->timeline.dut, &(size_t){0});
}

static bool all_agree(const tv_engine *engine, uint64_t period) {
    for (const tv_checker *checker = engine->checkers;
         checker < engine->checkers + engine->checker_count; checker++)
        if (checker->may_skip && !checker->may_skip(checker->context, period))
            return false;
    return true;
}

static bool can_afford_a_copy(const prover *self) {
    size_t size = 0;
    tv_dut_whole_state(self->engine->timeline.dut, &size);
    return (self->state.work + size) * CLOCKS_A_BYTE <= self->wanted * self->frame_clocks;
}

/* Copies are taken ever further apart, which finds longer periods at ever less cost. */
static void search(prover *self, uint64_t now) {
    self->due = now + self->frame_clocks;
    self->period++;
    if (self->has_state && tv_state_has_recurred(&self->state, self->engine)) {
        self->stage = CONFIRMING;
        self->due += SPARE_LINES * self->line_clocks;
        self->picture = tv_picture_copy(&self->engine->picture);
    } else if (!can_afford_a_copy(self)) {
        self->stage = GIVEN_UP;
    } else if (!self->has_state || self->period >= self->patience) {
        self->has_state = tv_state_take(&self->state, self->engine);
        self->patience = TV_MIN(TV_MAX(2 * self->patience, 1), LONGEST_PERIOD);
        self->taken = now;
        self->period = self->alike = 0;
    }
}

static void confirm(prover *self, uint64_t now) {
    self->due = now + TV_MAX(self->line_clocks, 1);
    if (self->alike <= self->period || self->compared < self->period)
        return;
    const bool is_proven = self->frames + self->period < self->wanted &&
                           all_agree(self->engine, self->period * self->frame_clocks);
    self->stage = is_proven ? PROVEN : GIVEN_UP;
    self->engine->is_steady = is_proven;
}

static void look(prover *self) {
    const uint64_t now = tv_engine_now(self->engine);
    if (self->stage == CONFIRMING)
        confirm(self, now);
    else if (self->frames + SPARE_FRAMES <= self->wanted)
        search(self, now);
    else
        self->stage = GIVEN_UP;
}

static bool is_looking(const prover *self) {
    return self->stage < PROVEN && !tv_engine_has_stopped(self->engine);
}

/* In the strides of tv_engine_run_out, so that a run with no proof ends just where it would. */
static void run_stride(prover *self, uint64_t end) {
    tv_engine *engine = self->engine;
    end = TV_MIN(end, tv_engine_now(engine) + TV_COUNT(engine->timeline.samples));
    while (is_looking(self) && self->due <= end) {
        tv_engine_run_to(engine, self->due);
        if (is_looking(self) && self->due <= tv_engine_now(engine))
            look(self);
    }
    if (!engine->is_steady)
        tv_engine_run_to(engine, end);
}

void tv_steady_run(tv_engine *engine, unsigned frames, uint64_t end) {
    if (frames > SPARE_FRAMES && may_end_early(engine)) {
        prover *self = tv_duplicate(&(prover){engine, frames, .due = TV_NEVER}, sizeof *self);
        tv_engine_add_checker(
            engine, (tv_checker){self, .on_frame = on_frame, .judge = judge, .release = release});
        while (is_looking(self) &&
               (end == TV_NEVER ? tv_engine_wants_more(engine) : tv_engine_now(engine) < end))
            run_stride(self, end);
        self->stage = engine->is_steady ? PROVEN : GIVEN_UP;
    }
    if (end == TV_NEVER)
        tv_engine_run_out(engine);
    else if (!engine->is_steady)
        tv_engine_run_to(engine, end);
}
