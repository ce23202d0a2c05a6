// SPDX-License-Identifier: MIT
// Settles which designs are mutated, and which scenes run on each.
#include "mutator.h"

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

static bool add_run(tv_target *target, tv_run run, tv_error *error) {
    if (target->run_count == TV_MAX_RUNS)
        return tv_fail(error, "%s: more than %d scenes", target->name, TV_MAX_RUNS);
    target->runs[target->run_count++] = run;
    return true;
}

static bool add_followers(tv_target *target, const tv_plan *plans, size_t count, tv_error *error) {
    const tv_run *first = &target->runs[0];
    for (const tv_plan *plan = plans; plan < plans + count; plan++)
        for (tv_run run = {.plan = plan}; run.variant < plan->variants; run.variant++)
            if (strcmp(plan->scene->path, first->plan->scene->path) != 0 &&
                share_design(first, &run) && !add_run(target, run, error))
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

bool tv_mutator_add(tv_mutator *mutator, const tv_plan *lead, unsigned mutants,
                    const tv_plan *plans, size_t plan_count, tv_error *error) {
    for (unsigned variant = 0; variant < lead->variants && variant < mutants; variant++) {
        if (mutator->target_count == TV_COUNT(mutator->targets))
            return tv_fail(error, "%s: too many lead scenes", lead->scene->path);
        const tv_run first = {.plan = lead, .variant = variant};
        tv_target *target = &mutator->targets[mutator->target_count++];
        *target = (tv_target){
            .name = name_of(&first),
            .folder = tv_format("%s/design-%zu", mutator->folder, mutator->target_count),
            .core = lead->core,
            .wanted = mutants / lead->variants + (variant < mutants % lead->variants),
            .has_lead = true,
            .runs = tv_pool_share(TV_MAX_RUNS, sizeof(tv_run))};
        if (!tv_plan_design(lead, variant, &target->design, error) ||
            !add_run(target, first, error) || !add_followers(target, plans, plan_count, error))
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

bool tv_mutator_add_core(tv_mutator *mutator, const tv_core *core, unsigned mutants,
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
    const size_t first = mutator->target_count;
    const bool added = tv_mutator_add(mutator, best, mutants, plans, plan_count, error);
    for (size_t i = first; i < mutator->target_count; i++)
        mutator->targets[i].has_lead = false;
    return added;
}
