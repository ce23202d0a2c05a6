// SPDX-License-Identifier: MIT
// Plays the scenes on the mutants, through the same rig as `make sim`.
#include "mutator.h"

#include "base/file.h"
#include "run/rig.h"

#include <stdio.h>
#include <stdlib.h>

// Each mutant in a build slows every clock of the others, which matters more on a long run.
enum { LEAD_LITTER_SIZE = 50, FULL_LITTER_SIZE = 16 };

/* Plays the first `count` of the target's scenes, until one fails. */
static bool play(tv_mutant *mutant, size_t count, tv_error *error) {
    for (size_t i = 0; i < count && mutant->fate == TV_ALIVE; i++) {
        tv_run *run = &mutant->target->runs[i];
        const tv_rig_setup setup = {.plan = run->plan,
                                    .variant = run->variant,
                                    .library = mutant->litter->library,
                                    .tied_port = "mutant",
                                    .tied_value = mutant->control,
                                    .stop_when_wrong = true};
        tv_rig *rig = tv_rig_create(&setup, error);
        if (!rig)
            return false;
        tv_result result = {0};
        const bool ran = tv_rig_start(rig, error);
        tv_engine_finish(tv_rig_engine(rig));
        tv_engine_judge(tv_rig_engine(rig), &result);
        tv_rig_free(rig);
        if (!ran)
            return false;
        if (mutant->control == 0)
            run->clocks = result.clocks;
        if (result.faults.count > 0) {
            mutant->fate = TV_KILLED;
            snprintf(mutant->reason, sizeof mutant->reason, "fails %s",
                     tv_path_name(setup.plan->scene->path));
        }
    }
    mutant->has_played_all = count == mutant->target->run_count;
    return true;
}

static size_t scenes_of(const tv_mutator *mutator, const tv_target *target) {
    return mutator->lead_only && target->has_lead ? 1 : target->run_count;
}

static bool play_control(tv_mutator *mutator, size_t index, tv_error *error) {
    const tv_litter *litter = &mutator->litters[index];
    tv_mutant none = {.target = litter->target, .litter = litter};
    return play(&none, scenes_of(mutator, none.target), error) &&
           (none.fate == TV_ALIVE ||
            tv_fail(error, "%s %s with no mutation, so a kill would mean nothing: run make sim",
                    none.target->name, none.reason));
}

static bool play_mutant(tv_mutator *mutator, size_t index, tv_error *error) {
    tv_mutant *mutant = &mutator->mutants[index];
    return !mutant->litter || play(mutant, scenes_of(mutator, mutant->target), error);
}

static int by_cost(const void *first, const void *second) {
    const tv_run *ours = first;
    const tv_run *theirs = second;
    return (ours->clocks > theirs->clocks) - (ours->clocks < theirs->clocks);
}

static void put_cheapest_first(tv_mutator *mutator) {
    for (size_t i = 0; i < mutator->target_count; i++) {
        const tv_target *target = &mutator->targets[i];
        if (!target->has_lead)
            qsort(target->runs, target->run_count, sizeof *target->runs, by_cost);
    }
}

/* A netlist cannot hang or crash, so a death is the harness's own and must not count as a kill. */
static bool blame_harness(tv_mutator *mutator, size_t index, const char *death, tv_error *error) {
    return tv_fail(error, "%s: the simulation %s", mutator->mutants[index].description, death);
}

static bool play_round(tv_mutator *mutator, bool lead_only, tv_error *error) {
    mutator->lead_only = lead_only;
    if (!tv_mutator_build(mutator, lead_only ? LEAD_LITTER_SIZE : FULL_LITTER_SIZE, error) ||
        !tv_mutator_each(mutator, mutator->litter_count, play_control, NULL, error))
        return false;
    put_cheapest_first(mutator);
    return tv_mutator_each(mutator, mutator->mutant_count, play_mutant, blame_harness, error);
}

bool tv_mutator_play_lead(tv_mutator *mutator, tv_error *error) {
    return play_round(mutator, true, error);
}

bool tv_mutator_play_all(tv_mutator *mutator, tv_error *error) {
    return play_round(mutator, false, error);
}
