// SPDX-License-Identifier: MIT
// Settles which designs are mutated, and which scenes run on each.
#include "campaign.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"

#include <string.h>

static bool are_same(const tv_list *ours, const tv_list *theirs) {
    for (size_t i = 0; i < ours->count; i++)
        if (!tv_list_has(theirs, ours->items[i]))
            return false;
    return ours->count == theirs->count;
}

/* A netlist has its font built in, so the fonts must agree too. */
static bool share_design(const tv_run *first, const tv_run *second) {
    const tv_plan *ours = first->plan;
    const tv_plan *theirs = second->plan;
    if (ours->core != theirs->core ||
        memcmp(ours->font.rows, theirs->font.rows, sizeof ours->font.rows) != 0)
        return false;
    tv_design designs[2] = {0};
    tv_error ignored; // only the parameters matter
    tv_plan_design(ours, first->variant, &designs[0], &ignored);
    tv_plan_design(theirs, second->variant, &designs[1], &ignored);
    const bool same = are_same(&designs[0].parameters, &designs[1].parameters);
    tv_design_free(&designs[0]);
    tv_design_free(&designs[1]);
    return same;
}

static bool add_run(tv_subject *subject, tv_run run, tv_error *error) {
    if (subject->run_count == TV_MAX_RUNS)
        return tv_fail(error, "%s: more than %d scenes", subject->name, TV_MAX_RUNS);
    subject->runs[subject->run_count++] = run;
    return true;
}

static bool add_followers(tv_subject *subject, const tv_plan *plans, size_t count,
                          tv_error *error) {
    const tv_run *first = &subject->runs[0];
    for (const tv_plan *plan = plans; plan < plans + count; plan++)
        for (tv_run run = {.plan = plan}; run.variant < plan->variants; run.variant++)
            if (strcmp(plan->scene->path, first->plan->scene->path) != 0 &&
                share_design(first, &run) && !add_run(subject, run, error))
                return false;
    return true;
}

static char *name_of(const tv_run *run) {
    const tv_core *core = run->plan->core;
    const tv_screen screen = tv_plan_screen(run->plan, run->variant);
    const unsigned width = screen.mode.h.active;
    const unsigned height = screen.mode.v.active;
    return core == &tv_core_text_vram
               ? tv_format("%ux%u latency %u", width, height, screen.read_latency)
               : tv_format("%s %ux%u", core->name, width, height);
}

bool tv_campaign_add(tv_campaign *campaign, const tv_plan *lead, unsigned mutants,
                     const tv_plan *plans, size_t plan_count, tv_error *error) {
    for (unsigned variant = 0; variant < lead->variants && variant < mutants; variant++) {
        if (campaign->subject_count == TV_COUNT(campaign->subjects))
            return tv_fail(error, "%s: too many lead scenes", lead->scene->path);
        const tv_run first = {.plan = lead, .variant = variant};
        tv_subject *subject = &campaign->subjects[campaign->subject_count++];
        *subject = (tv_subject){
            .name = name_of(&first),
            .folder = tv_format("%s/design-%zu", campaign->folder, campaign->subject_count),
            .core = lead->core,
            .wanted = mutants / lead->variants + (variant < mutants % lead->variants),
            .has_lead = true,
            .runs = tv_pool_share(TV_MAX_RUNS, sizeof(tv_run))};
        if (!tv_plan_design(lead, variant, &subject->design, error) ||
            !add_run(subject, first, error) || !add_followers(subject, plans, plan_count, error))
            return false;
    }
    return true;
}

/* The scenes on this plan's design, for each pixel of a frame. */
static double value_for_time(const tv_plan *plan, const tv_plan *plans, size_t count) {
    double scenes = 0;
    for (size_t i = 0; i < count; i++)
        scenes += share_design(&(tv_run){.plan = plan}, &(tv_run){.plan = &plans[i]});
    return scenes / plan->screen.mode.h.active / plan->screen.mode.v.active;
}

bool tv_campaign_add_core(tv_campaign *campaign, const tv_core *core, unsigned mutants,
                          const tv_plan *plans, size_t plan_count, tv_error *error) {
    const tv_plan *best = NULL;
    double best_value = 0;
    for (const tv_plan *plan = plans; plan < plans + plan_count; plan++) {
        const double value = plan->core == core ? value_for_time(plan, plans, plan_count) : 0;
        if (value > best_value) {
            best = plan;
            best_value = value;
        }
    }
    if (!best)
        return tv_fail(error, "core %s has no scene on its own port: name one", core->name);
    const size_t first = campaign->subject_count;
    const bool added = tv_campaign_add(campaign, best, mutants, plans, plan_count, error);
    for (size_t i = first; i < campaign->subject_count; i++)
        campaign->subjects[i].has_lead = false;
    return added;
}
