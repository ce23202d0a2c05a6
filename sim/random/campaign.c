// SPDX-License-Identifier: MIT
// Every run, of a seed or of a shrinker's try, is a job of the pool: a hang costs only that job.
#include "random/campaign.h"

#include "base/memory.h"
#include "base/pool.h"
#include "random/generate.h"
#include "random/shrink.h"
#include "random/stream.h"
#include "run/trial.h"

#include <stdlib.h>

enum { SEEDS_PER_WORKER = 16, MOST_TRIES = 400, MOST_HANGS = 8 };

typedef struct {
    tv_scene scene;
    tv_plan plan;
} planned;

static void draw_steps(const tv_plan *blank, uint32_t seed, tv_list *steps) {
    if (blank->core->bus->stream)
        tv_stream_steps(seed, steps);
    else
        tv_random_steps(blank, seed, steps);
}

static void write_scene(const tv_choices *choices, uint32_t seed, const tv_list *steps,
                        tv_buffer *text) {
    if (choices->core && choices->core != &tv_core_text_vram)
        tv_buffer_printf(text, "core %s\n", choices->core->name);
    tv_random_scene(choices->mode ? choices->mode : &tv_modes[0], seed, steps, text);
}

/* The scene needs tv_scene_free, even after an error. */
static bool plan_steps(const tv_choices *choices, uint32_t seed, const tv_list *steps,
                       planned *planned, tv_error *error) {
    tv_buffer text = {0};
    write_scene(choices, seed, steps, &text);
    const bool made =
        tv_scene_parse("tvram random", text.data, text.size, &planned->scene, error) &&
        tv_plan_make(&planned->scene, choices, &planned->plan, NULL, error);
    tv_buffer_free(&text);
    return made && (planned->plan.variants > 0 ||
                    tv_fail(error, "tvram random: this mode needs %s, which the design lacks",
                            planned->plan.lacking));
}

/* A scene with no steps tells the generator what screen it writes for. */
static bool plan_blank(const tv_choices *choices, planned *blank, tv_error *error) {
    return plan_steps(choices, 0, &(tv_list){0}, blank, error);
}

static void enter_trial(const tv_plan *plan, tv_trial *trial) {
    *trial = (tv_trial){.plan = plan, .result.seed = plan->seed};
    tv_append(trial->result.name, sizeof trial->result.name, "seed-%u", plan->seed);
}

static void keep_for_later(void *context, tv_trial *trial) {
    (void)context;
    (void)trial;
}

static bool run_trials(tv_trial *trials, size_t count, unsigned workers, tv_error *error) {
    const tv_batch batch = {
        .trials = trials, .count = count, .workers = workers, .on_verdict = keep_for_later};
    return tv_batch_run(&batch, error);
}

static bool run_round(const tv_campaign *campaign, const tv_plan *blank, uint32_t first_seed,
                      uint32_t count, tv_error *error) {
    planned *plans = tv_alloc(count, sizeof *plans);
    tv_trial *trials = tv_pool_share(count, sizeof *trials);
    bool ran = true;
    for (uint32_t i = 0; ran && i < count; i++) {
        tv_list steps = {0};
        draw_steps(blank, first_seed + i, &steps);
        ran = plan_steps(campaign->choices, first_seed + i, &steps, &plans[i], error);
        enter_trial(&plans[i].plan, &trials[i]);
        tv_list_free(&steps);
    }
    ran = ran && run_trials(trials, count, campaign->workers, error);
    for (uint32_t i = 0; i < count; i++) {
        if (ran)
            campaign->on_verdict(campaign->context, &trials[i].result);
        tv_scene_free(&plans[i].scene);
    }
    tv_pool_unshare(trials, count, sizeof *trials);
    free(plans);
    return ran;
}

bool tv_campaign_run(const tv_campaign *campaign, uint32_t first_seed, uint32_t count,
                     tv_error *error) {
    planned blank;
    bool ran = plan_blank(campaign->choices, &blank, error);
    for (uint32_t done = 0; ran && done < count;) {
        const uint32_t round = TV_MIN(count - done, SEEDS_PER_WORKER * campaign->workers);
        ran = run_round(campaign, &blank.plan, first_seed + done, round, error);
        done += round;
    }
    tv_scene_free(&blank.scene);
    return ran;
}

static bool steps_of(const tv_choices *choices, uint32_t seed, tv_list *steps, tv_error *error) {
    planned blank;
    const bool ready = plan_blank(choices, &blank, error);
    if (ready)
        draw_steps(&blank.plan, seed, steps);
    tv_scene_free(&blank.scene);
    return ready;
}

bool tv_campaign_scene(const tv_campaign *campaign, uint32_t seed, tv_buffer *text,
                       tv_error *error) {
    tv_list steps = {0};
    const bool drawn = steps_of(campaign->choices, seed, &steps, error);
    write_scene(campaign->choices, seed, &steps, text);
    tv_list_free(&steps);
    return drawn;
}

typedef struct {
    const tv_choices *choices;
    const tv_result *failure;
    tv_result *smallest;
    unsigned hangs; // each takes seconds, so few are allowed
} hunt;

static bool still_fails(void *context, const tv_list *steps) {
    hunt *hunt = context;
    if (hunt->hangs == MOST_HANGS)
        return false;
    planned attempt;
    tv_error invalid;
    tv_trial *trial = tv_pool_share(1, sizeof *trial);
    bool fails = false;
    if (plan_steps(hunt->choices, hunt->failure->seed, steps, &attempt, &invalid)) {
        enter_trial(&attempt.plan, trial);
        fails = run_trials(trial, 1, 1, &invalid) &&
                tv_fault_has(&trial->result.faults, hunt->failure->faults.items[0].kind);
    }
    hunt->hangs += trial->result.died;
    if (fails)
        *hunt->smallest = trial->result;
    tv_pool_unshare(trial, 1, sizeof *trial);
    tv_scene_free(&attempt.scene);
    return fails;
}

bool tv_campaign_shrink(const tv_campaign *campaign, const tv_result *failure, tv_shrunk *shrunk,
                        tv_error *error) {
    *shrunk = (tv_shrunk){.result = *failure};
    tv_list steps = {0};
    if (!steps_of(campaign->choices, failure->seed, &steps, error))
        return false;
    shrunk->steps_before = steps.count;
    hunt hunt = {campaign->choices, failure, &shrunk->result, 0};
    tv_shrink(&steps, still_fails, &hunt, MOST_TRIES);
    shrunk->steps_after = steps.count;
    write_scene(campaign->choices, failure->seed, &steps, &shrunk->scene);
    tv_list_free(&steps);
    return true;
}
