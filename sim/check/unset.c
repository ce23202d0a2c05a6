// SPDX-License-Identifier: MIT
// Finds a register with neither a reset nor an initial value on which the picture depends: runs the
// design from other power-on values, and halves the set of registers that get them.
#include "base/hash.h"
#include "base/memory.h"
#include "check/check.h"
#include "check/frames.h"
#include "engine/link.h"

#include <stdlib.h>

enum {
    GLANCE_CLOCKS = 1 << 14,
    GLANCES = 12,
    // From another place in the raster, an animation may be a frame or two further on.
    REFERENCE_FRAMES = 5,
    TRIAL_FRAMES = 3,
    MOST_NAMED = 4,
    AFFORDABLE_CLOCKS = 50000000, // of the fastest clock, for what is only a warning
};

typedef struct {
    tv_bench bench;
    const tv_pinout *pinout;
    tv_list names;   // of the variables
    uint64_t clocks; // simulated so far
    bool failed;
    bool link_died; // in a trial, so that one that locks needs no frames to be told from it
    tv_error *error;
} search;

/* What a few lines show. */
typedef struct {
    tv_hash state;
    unsigned hsync_edges;
    tv_sample last;
} glance;

/* What some frames show. */
typedef struct {
    tv_hash pictures[2 * REFERENCE_FRAMES]; // the last so many
    unsigned frames, width, height;         // the last two with blanking
    bool is_locked;                         // a TMDS receiver
} viewing;

typedef enum { SAME, OTHER_PICTURE, OTHER_TIMING } outcome;

static tv_engine *start(search *job, tv_fill fill, uint32_t seed) {
    job->bench.engine.fill = fill;
    job->bench.engine.seed = seed;
    tv_engine *engine = job->failed ? NULL : tv_bench_start(&job->bench, job->pinout, job->error);
    job->failed = !engine;
    return engine;
}

static void count_edges(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    glance *seen = context;
    for (size_t i = 0; i < count; seen->last = samples[i++])
        seen->hsync_edges += ((samples[i] ^ seen->last) & TV_PIN_HSYNC) != 0;
}

static glance glance_at(search *job, tv_fill fill, uint32_t seed) {
    glance seen = {.state = TV_HASH_START};
    tv_engine *engine = start(job, fill, seed);
    if (!engine)
        return seen;
    tv_engine_add_checker(engine, (tv_checker){&seen, .on_samples = count_edges});
    tv_engine_run_to(engine, GLANCE_CLOCKS);
    tv_dut *dut = engine->timeline.dut;
    const bool is_first = job->names.count == 0;
    for (const struct tv_variable *variable = tv_dut_variables(dut); variable->name; variable++) {
        tv_hash_bytes(&seen.state, tv_dut_bytes(dut, variable), variable->size);
        if (is_first)
            tv_list_add(&job->names, "%s", variable->name);
    }
    tv_engine_close(engine);
    return seen;
}

static void hash_frame(void *context, const tv_frame *frame) {
    viewing *seen = context;
    tv_hash hash = TV_HASH_START;
    for (size_t i = 0; i < tv_picture_area(&frame->picture); i++)
        hash = (hash ^ frame->picture.pixels[i]) * 0x9E3779B97F4A7C15U + (hash >> 32);
    seen->pictures[seen->frames++ % TV_COUNT(seen->pictures)] = hash;
}

static viewing view(search *job, tv_fill fill, uint32_t seed, unsigned frames) {
    viewing seen = {0};
    tv_engine *engine = start(job, fill, seed);
    if (!engine)
        return seen;
    const tv_receiver *receiver = tv_link_receiver(engine);
    seen.is_locked = receiver && tv_receiver_is_locked(receiver);
    if (receiver && (!seen.is_locked || job->link_died)) {
        job->link_died = true;
        tv_engine_close(engine);
        return seen;
    }
    tv_scope_setup setup = tv_pinout_scope(job->pinout, hash_frame, &seen);
    setup.frames = frames;
    const tv_scope *scope = tv_run_into_scope(engine, &setup, TV_UNTIL_A_VERDICT);
    job->clocks += engine->timeline.clock;
    tv_result result = {0};
    tv_scope_judge(scope, &result);
    seen.width = tv_axis_total(&result.timing.h);
    seen.height = tv_axis_total(&result.timing.v);
    tv_engine_close(engine);
    return seen;
}

typedef struct {
    viewing reference;
    tv_fill fill;
    uint32_t seed;
} experiment;

/* With the variables from `from` to `to` filled, and the others at 0. */
static outcome try_filling(search *job, const experiment *test, size_t from, size_t to) {
    const viewing *reference = &test->reference;
    job->bench.filled_from = from < to ? from : SIZE_MAX;
    job->bench.filled_to = from < to ? to : SIZE_MAX;
    const viewing seen = view(job, test->fill, test->seed, TRIAL_FRAMES);
    if (job->link_died)
        return seen.is_locked ? SAME : OTHER_TIMING;
    if (!seen.frames || seen.width != reference->width || seen.height != reference->height)
        return OTHER_TIMING;
    const tv_hash last = seen.pictures[(seen.frames - 1) % TV_COUNT(seen.pictures)];
    for (size_t i = 0; i < TV_MIN(reference->frames, TV_COUNT(reference->pictures)); i++)
        if (reference->pictures[i] == last)
            return SAME;
    return OTHER_PICTURE;
}

static bool may_go_on(const search *job) {
    const tv_engine_setup *run = &job->bench.engine;
    return job->clocks < AFFORDABLE_CLOCKS || run->policy.strict || run->seed ||
           tv_pinout_is_tiny_tapeout(job->pinout->ports);
}

static void name_cause(search *job, const experiment *test, outcome effect, char *text,
                       size_t size) {
    size_t from = 0;
    size_t to = !may_go_on(job) || try_filling(job, test, 0, 0) == SAME ? job->names.count : 0;
    while (to - from > 1 && may_go_on(job)) {
        const size_t middle = from + (to - from) / 2;
        if (try_filling(job, test, from, middle) != SAME)
            to = middle;
        else if (try_filling(job, test, middle, to) != SAME)
            from = middle;
        else
            break; // it takes some of each half
    }
    tv_append(text, size, "the %s depends on ", effect == OTHER_TIMING ? "timing" : "picture");
    if (to - from > 1 && !may_go_on(job)) {
        tv_append(text, size, "a register that nothing sets (--strict takes the time to name it)");
        return;
    }
    if (to == from) {
        tv_append(text, size,
                  "an x value, or on a variable of a package or an interface that nothing sets");
        return;
    }
    tv_append(text, size, "the power-on value of ");
    if (to - from > MOST_NAMED) { // most of so many are innocent
        tv_append(text, size, "several registers together");
    } else {
        tv_append(text, size, "%s", to - from > 1 ? "several of " : "");
        for (size_t i = from; i < to; i++)
            tv_append(text, size, "%s%s", i > from ? ", " : "", job->names.items[i]);
    }
    tv_append(text, size, ", which no initial value or reset has set");
}

/* The seed that a glance makes the likeliest to matter; 0 if each ends where zeros do. */
static uint32_t choose_seed(search *job, const glance *zeros) {
    uint32_t chosen = 0;
    for (uint32_t seed = 1; seed <= GLANCES; seed++) {
        const glance seen = glance_at(job, TV_FILL_RANDOM, seed);
        if (abs((int)seen.hsync_edges - (int)zeros->hsync_edges) > 2 + (int)zeros->hsync_edges / 2)
            return seed;
        if (!chosen && seen.state != zeros->state)
            chosen = seed;
    }
    return chosen;
}

/* All ones flips every flag, and a random value finds the states that lie between. */
bool tv_find_unset(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    if (!pinout->runs)
        return true;
    search job = {*bench, pinout, .error = error};
    const glance zeros = glance_at(&job, TV_FILL_ZEROS, 0);
    const uint32_t seed = choose_seed(&job, &zeros);
    const struct {
        tv_fill fill;
        uint32_t seed;
        bool is_due;
    } tries[] = {{TV_FILL_RANDOM, bench->engine.seed, bench->engine.seed && seed},
                 {TV_FILL_ONES, 0, glance_at(&job, TV_FILL_ONES, 0).state != zeros.state},
                 {TV_FILL_RANDOM, seed, seed != 0}};
    experiment test = {0};
    if (seed || tries[1].is_due)
        test.reference = view(&job, TV_FILL_ZEROS, 0, REFERENCE_FRAMES);
    for (size_t i = 0; i < TV_COUNT(tries) && test.reference.frames && !*pinout->unset; i++) {
        test.fill = tries[i].fill;
        test.seed = tries[i].seed;
        const outcome effect =
            tries[i].is_due ? try_filling(&job, &test, 0, job.names.count) : SAME;
        if (effect != SAME)
            name_cause(&job, &test, effect, pinout->unset, sizeof pinout->unset);
        if (tries[i].is_due && !may_go_on(&job))
            break;
    }
    tv_list_free(&job.names);
    return !job.failed;
}

/* An FPGA powers on at 0. An ASIC does not, and nor does a run that was given a seed. */
static void judge(void *context, tv_result *result) {
    const tv_pinout *pinout = context;
    const bool is_chip = tv_pinout_is_tiny_tapeout(pinout->ports);
    tv_fault_add(is_chip || result->seed ? &result->faults : &result->doubts, TV_FAULT_POWER_ON, 0,
                 "%s%s", pinout->unset,
                 is_chip ? ": a chip powers on at random"
                         : ": most FPGAs start it at 0, but an ASIC would not");
}

void tv_check_unset(const tv_check_setup *setup, tv_engine *engine) {
    const tv_pinout *pinout = tv_subject_pinout(setup->subject);
    if (*pinout->unset)
        tv_engine_add_checker(engine, (tv_checker){(void *)pinout, .judge = judge});
}
