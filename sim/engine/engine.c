// SPDX-License-Identifier: MIT
#include "engine/engine.h"

#include "base/buffer.h"
#include "base/clock.h"
#include "base/memory.h"
#include "base/pool.h"
#include "view/picture_files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { OVERDUE_CLOCKS = 1 << 22 };              // longer than a frame of any known mode
enum { FIRST_LINES = 500, LINES_A_FRAME = 50 }; // that a design may print

/* Each `checker` that has the hook. */
#define FOR_EACH_WITH(hook, engine)                                                                \
    for (const tv_checker *checker = (engine)->checkers;                                           \
         checker < (engine)->checkers + (engine)->checker_count; checker++)                        \
        if (checker->hook)

static uint64_t timeline_clock(const tv_engine *engine, uint64_t clock) {
    return engine->origin + clock * engine->decoder.clocks_per_sample;
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    tv_engine *engine = context;
    if (engine->decoder.decode)
        count = engine->decoder.decode(engine->decoder.context, (tv_sample *)samples, count);
    if (engine->timeline.has_moved) {
        FOR_EACH_WITH (on_falls, engine)
            checker->on_falls(checker->context, engine->clock, samples, engine->timeline.moved,
                              count);
        // A fall that has come since the last sample belongs to the next.
        tv_sample *moved = engine->timeline.moved;
        const tv_sample next = count < TV_COUNT(engine->timeline.moved) ? moved[count] : 0;
        memset(moved, 0, sizeof engine->timeline.moved);
        engine->timeline.has_moved = (moved[0] = next) != 0;
    }
    FOR_EACH_WITH (on_samples, engine)
        checker->on_samples(checker->context, engine->clock, samples, count);
    engine->clock += count;

    bool is_wanted = true;
    if (engine->on_progress && engine->clock >= engine->progress_due) {
        engine->progress_due = engine->clock + OVERDUE_CLOCKS;
        is_wanted = engine->on_progress(engine->context, engine);
    }
    engine->timeline.has_stopped = !is_wanted || tv_engine_has_stopped(engine);
}

static void on_fall(void *context, size_t cycle, uint32_t moved) {
    tv_timeline_note_fall(&((tv_engine *)context)->timeline, cycle, moved);
}

static void on_assertion(void *context, size_t cycle, const char *place, const char *text) {
    enum { MOST_TOLD = 4 };
    tv_engine *engine = context;
    tv_faults *failed = &engine->assertions;
    for (size_t i = 0; i < failed->count; i++)
        if (failed->count == MOST_TOLD || strcmp(failed->items[i].place, place) == 0)
            return;
    const uint64_t clock = tv_engine_now(engine) + cycle / engine->decoder.clocks_per_sample;
    const bool has_text = *text && strcmp(text, "'assert' failed.") != 0;
    tv_fault *fault = tv_fault_add(failed, TV_FAULT_ASSERTION, clock, "%s: %s", place,
                                   has_text ? text : "an assertion failed");
    tv_append(fault->place, sizeof fault->place, "%s", place);
}

void tv_engine_begin(tv_engine *engine) {
    tv_timeline *timeline = &engine->timeline;
    const tv_excerpt *excerpt = &engine->trace.excerpt;
    tv_timeline_flush(timeline);
    engine->origin = timeline->clock;
    engine->clock = 0;
    for (size_t i = 0; i < engine->assertions.count; i++)
        engine->assertions.items[i].clock = 0;
    if (!engine->trace.path)
        return;
    timeline->trace_from = timeline_clock(engine, excerpt->from);
    timeline->trace_to = timeline_clock(engine, excerpt->to);
    timeline->trace_bursts_from =
        excerpt->bursts_from ? timeline_clock(engine, excerpt->bursts_from) : 0;
    timeline->marker = timeline_clock(engine, excerpt->marker);
}

static _Thread_local bool mutes_new;

void tv_engine_mute_new(bool mutes) {
    mutes_new = mutes;
}

tv_engine *tv_engine_open(const tv_engine_setup *setup, tv_error *error) {
    tv_engine *engine = tv_alloc(1, sizeof *engine);
    tv_timeline *timeline = &engine->timeline;
    timeline->period_ps = tv_even_period(1e6 / setup->mhz);
    timeline->on_samples = on_samples;
    timeline->context = engine;
    engine->decoder.clocks_per_sample = 1;
    engine->trace = setup->trace ? *setup->trace : (tv_trace){0};
    engine->progress_due = OVERDUE_CLOCKS;
    engine->seed = setup->seed;
    engine->library = tv_format("%s", setup->library);
    engine->policy = setup->policy;
    engine->started = tv_seconds_now();

    timeline->dut = tv_dut_open_filled(setup->library, setup->fill, setup->seed, error);
    if (!timeline->dut || !(timeline->clock_pin = tv_engine_port(engine, setup->clock, error)) ||
        (engine->trace.path && !tv_dut_trace_open(timeline->dut, engine->trace.path, error))) {
        tv_engine_close(engine);
        return NULL;
    }
    tv_dut_listen(timeline->dut, (struct tv_listener){engine, on_fall, on_assertion});
    tv_dut_ration_lines(timeline->dut, FIRST_LINES);
    if (setup->policy.contain)
        tv_dut_contain(timeline->dut);
    if (engine->trace.path || mutes_new) // a replay
        tv_dut_mute(timeline->dut);
    tv_pool_heartbeat(); // an initial block may hang too
    return engine;
}

void tv_engine_close(tv_engine *engine) {
    if (!engine)
        return;
    tv_dut_close(engine->timeline.dut);
    for (size_t i = engine->checker_count; i-- > 0;)
        if (engine->checkers[i].release)
            engine->checkers[i].release(engine->checkers[i].context);
    free(engine->checkers);
    free(engine->library);
    free(engine->timeline.clocks);
    free(engine->timeline.stimuli);
    free(engine);
}

const tv_port *tv_engine_port(const tv_engine *engine, const char *name, tv_error *error) {
    const tv_port *port = tv_dut_port(engine->timeline.dut, name);
    if (!port)
        tv_fail(error, "the top module has no port %s", name);
    return port;
}

void tv_engine_add_checker(tv_engine *engine, tv_checker checker) {
    engine->checkers = tv_grow(engine->checkers, &engine->checker_capacity,
                               engine->checker_count + 1, sizeof checker);
    engine->checkers[engine->checker_count++] = checker;
}

bool tv_may_always_skip(void *context, uint64_t period) {
    (void)context;
    (void)period;
    return true;
}

void *tv_engine_own(tv_engine *engine, void *thing, void (*release)(void *thing)) {
    tv_engine_add_checker(engine, (tv_checker){thing, .release = release});
    return thing;
}

void tv_engine_note_reset(tv_engine *engine, bool is_held) {
    tv_timeline_flush(&engine->timeline);
    FOR_EACH_WITH (on_reset, engine)
        checker->on_reset(checker->context, is_held);
}

uint64_t tv_engine_now(const tv_engine *engine) {
    return (engine->timeline.clock - engine->origin) / engine->decoder.clocks_per_sample;
}

void tv_engine_run_to(tv_engine *engine, uint64_t clock) {
    if (tv_engine_now(engine) < clock && !tv_engine_has_stopped(engine))
        tv_timeline_run_to_clock(&engine->timeline, timeline_clock(engine, clock));
    tv_timeline_flush(&engine->timeline);
}

bool tv_engine_wants_more(const tv_engine *engine) {
    FOR_EACH_WITH (wants_more, engine)
        if (!engine->is_steady && checker->wants_more(checker->context))
            return true;
    return false;
}

void tv_engine_run_out(tv_engine *engine) {
    while (tv_engine_wants_more(engine) && !tv_engine_has_stopped(engine))
        tv_engine_run_to(engine, tv_engine_now(engine) + TV_COUNT(engine->timeline.samples));
}

bool tv_engine_has_stopped(const tv_engine *engine) {
    const tv_timeline *timeline = &engine->timeline;
    FOR_EACH_WITH (has_stopped, engine)
        if (checker->has_stopped(checker->context))
            return true;
    return timeline->has_stopped || tv_dut_halted(timeline->dut) ||
           (timeline->trace_to && timeline->clock >= timeline->trace_to);
}

void tv_engine_take_frame(tv_engine *engine, const tv_frame *frame) {
    engine->first_pixel = frame->number == 0 ? frame->clock : engine->first_pixel;
    engine->picture = frame->picture;
    engine->progress_due = 0;
    tv_dut_ration_lines(engine->timeline.dut, LINES_A_FRAME);
    FOR_EACH_WITH (on_frame, engine)
        checker->on_frame(checker->context, frame);
}

void tv_engine_finish(tv_engine *engine) {
    tv_timeline_flush(&engine->timeline);
    FOR_EACH_WITH (finish, engine)
        checker->finish(checker->context);
}

void tv_engine_locate(const tv_engine *engine, const tv_result *result, tv_fault *fault) {
    const uint64_t line = result->line_clocks;
    const uint64_t frame = line * tv_axis_total(&result->timing.v);
    tv_append(fault->place, sizeof fault->place, "first at clock %" PRIu64, fault->clock);
    if (!frame || !result->frames || fault->clock == 0)
        return;
    const uint64_t offset = (fault->clock + frame - engine->first_pixel % frame) % frame;
    tv_append(fault->place, sizeof fault->place, ", with the beam at line %" PRIu64 ", x=%" PRIu64,
              offset / line,
              offset % line / result->clocks_per_pixel * TV_MAX(result->pixels_per_clock, 1));
}

/* A wrong picture may have been put down to a fault of timing, and must not be excused with it. */
static void apply_policy(const tv_engine *engine, tv_result *result) {
    tv_policy_apply(&engine->policy, result);
    bool is_told = result->faults.count > 0 || tv_fault_has(&result->doubts, TV_FAULT_PIXELS) ||
                   tv_fault_has(&result->doubts, TV_FAULT_EXPECT);
    for (tv_fault_kind kind = TV_FAULT_SHIFTED; kind <= TV_FAULT_READ_BACK; kind++)
        is_told = is_told || tv_fault_has(&result->doubts, kind);
    if (!engine->mismatch || is_told)
        return;
    tv_mismatch_locate(engine->mismatch, NULL,
                       tv_fault_add(&result->faults, TV_FAULT_PIXELS, 0,
                                    "the picture is not the expected one, which may follow from "
                                    "a fault that is only a warning"));
    tv_policy_apply(&engine->policy, result);
}

void tv_engine_judge(tv_engine *engine, tv_result *result) {
    engine->mismatch = NULL;
    result->faults.count = result->doubts.count = 0;
    result->clocks = engine->clock;
    result->clocks_per_pixel = 1;
    result->clock_mhz = 1e6 / (double)tv_engine_period_ps(engine);
    result->seed = engine->seed;
    result->is_steady = false;
    result->steady_from = 0;
    FOR_EACH_WITH (judge, engine)
        checker->judge(checker->context, result);

    const char *halted = tv_dut_halted(engine->timeline.dut);
    if (halted) {
        result->faults.count = 0; // the signal was cut short, so every check has a complaint
        tv_fault_add(&result->faults, TV_FAULT_HALTED, engine->clock, "%s", halted);
    }
    for (size_t i = 0; i < engine->assertions.count; i++) {
        tv_fault fault = engine->assertions.items[i];
        *fault.place = '\0';
        tv_engine_locate(engine, result, &fault);
        tv_fault_keep(&result->faults, &fault);
    }
    apply_policy(engine, result);
    result->status = result->faults.count > 0 ? TV_FAILED : TV_PASSED;
    tv_dut_take_notes(engine->timeline.dut, &result->warnings);
    result->has_picture = engine->picture.pixels != NULL;
    result->has_difference = engine->mismatch != NULL;
    result->seconds = tv_seconds_now() - engine->started;
    result->model_seconds = tv_dut_seconds(engine->timeline.dut);
    tv_pool_heartbeat();
}

bool tv_engine_save_pictures(const tv_engine *engine, const char *folder, const char *name,
                             tv_error *error) {
    const tv_mismatch *mismatch = engine->mismatch;
    tv_list paths = tv_picture_files_name(folder, name);
    const bool saved =
        !engine->picture.pixels ||
        tv_picture_files_save(&paths, mismatch ? &mismatch->expected : NULL,
                              mismatch ? &mismatch->actual : &engine->picture, error);
    tv_list_free(&paths);
    return saved;
}
