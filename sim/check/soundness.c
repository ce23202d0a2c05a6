// SPDX-License-Identifier: MIT
// Asks whether the design is sound hardware, and the same as a synthesiser reads it.
#include "base/memory.h"
#include "check/bench.h"
#include "check/check.h"
#include "engine/state.h"
#include "structure/structure.h"
#include "structure/synthesis.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { AS_SIMULATED, AS_SYNTHESISED, READINGS, BATCH = 4096 };

typedef struct {
    tv_engine *engine;
    tv_sample samples[BATCH];
    size_t count;
} twin;

/* Both readings run apart from the real one, whose inputs and power-on values may be anything. */
typedef struct {
    const tv_engine *engine;
    twin twins[READINGS];
    tv_faults found;
    tv_warnings notes;
} checker;

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    twin *self = context;
    count = TV_MIN(count, BATCH - self->count);
    memcpy(self->samples + self->count, samples, count * sizeof *samples);
    self->count += count;
}

static const char *name_difference(tv_sample difference) {
    if (difference & (TV_PIN_HSYNC | TV_PIN_VSYNC))
        return difference & TV_PIN_HSYNC ? "hsync" : "vsync";
    return difference & TV_PIN_ENABLE ? "the enable" : "the colour";
}

static void compare_batch(checker *self, uint64_t end) {
    twin *one = &self->twins[AS_SIMULATED];
    twin *other = &self->twins[AS_SYNTHESISED];
    const uint64_t start = one->engine->clock;
    for (twin *each = one; each <= other; each++) {
        each->count = 0;
        tv_engine_run_to(each->engine, TV_MIN(start + BATCH, end));
    }
    size_t same = 0;
    while (same < one->count && same < other->count && one->samples[same] == other->samples[same])
        same++;
    if (same == one->count)
        return;
    tv_fault *fault =
        tv_fault_add(&self->found, TV_FAULT_SYNTHESIS, start + same,
                     "it behaves differently " TV_AS_SYNTHESISED
                     ": see whether that leaves a memory unfilled or changes a constant");
    if (same == other->count)
        tv_append(fault->place, sizeof fault->place, "it halts");
    else
        tv_append(fault->place, sizeof fault->place, "%s first differs",
                  name_difference(one->samples[same] ^ other->samples[same]));
    tv_append(fault->place, sizeof fault->place, " %" PRIu64 " clocks after reset", start + same);
}

static void compare_until(checker *self, uint64_t end) {
    const tv_engine *simulated = self->twins[AS_SIMULATED].engine;
    while (simulated && !self->found.count && simulated->clock < end &&
           !tv_engine_has_stopped(simulated))
        compare_batch(self, end);
}

/* The twins must repeat too, or they might part later. */
static bool may_skip(void *context, uint64_t period) {
    checker *self = context;
    if (!self->twins[AS_SIMULATED].engine)
        return true;
    tv_state states[READINGS] = {0};
    bool repeats = true;
    compare_until(self, self->engine->clock);
    for (size_t i = 0; i < READINGS; i++)
        repeats = repeats && tv_state_take(&states[i], self->twins[i].engine);
    const uint64_t end = tv_engine_now(self->twins[AS_SIMULATED].engine) + period;
    if (repeats)
        compare_until(self, self->engine->clock + period);
    for (size_t i = 0; i < READINGS; i++) {
        tv_engine *engine = self->twins[i].engine;
        repeats = repeats && !self->found.count && tv_engine_now(engine) == end &&
                  tv_state_has_recurred(&states[i], engine);
        tv_state_free(&states[i]);
    }
    return repeats;
}

static void judge(void *context, tv_result *result) {
    checker *self = context;
    compare_until(self, self->engine->clock);
    if (self->found.count)
        tv_fault_keep(&result->faults, &self->found.items[0]);
    if (*self->notes.lines)
        tv_warn(&result->warnings, "%.*s", (int)strcspn(self->notes.lines, "\n"),
                self->notes.lines);
}

static void release(void *context) {
    checker *self = context;
    for (size_t i = 0; i < READINGS; i++)
        tv_engine_close(self->twins[i].engine);
    free(self);
}

static bool start_twin(const tv_subject *subject, const char *library, twin *twin,
                       tv_error *error) {
    twin->engine = tv_subject_twin(subject, library, error);
    if (twin->engine)
        tv_engine_add_checker(twin->engine, (tv_checker){twin, .on_samples = on_samples});
    return twin->engine != NULL;
}

static void compare_readings(const tv_subject *subject, const tv_design *design,
                             tv_engine *engine) {
    checker *self = tv_alloc(1, sizeof *self);
    self->engine = engine;
    tv_error error = {0};
    char *synthesised = tv_synthesis_build(design, engine->library, &self->notes);
    if (synthesised && !(start_twin(subject, synthesised, &self->twins[AS_SYNTHESISED], &error) &&
                         start_twin(subject, engine->library, &self->twins[AS_SIMULATED], &error)))
        tv_warn(&self->notes, "%s: not run " TV_AS_SYNTHESISED ": %s", design->top, error.message);
    tv_engine_add_checker(
        engine, (tv_checker){self, .judge = judge, .release = release, .may_skip = may_skip});
    free(synthesised);
}

void tv_check_soundness(const tv_check_setup *setup, tv_engine *engine) {
    if (engine->trace.path)
        return;
    tv_design design = *tv_subject_design(setup->subject);
    design.contain = engine->policy.contain;
    tv_structure_plug_in(&design, engine->library, engine);
    if (tv_synthesis_may_differ(engine->library))
        compare_readings(setup->subject, &design, engine);
}
