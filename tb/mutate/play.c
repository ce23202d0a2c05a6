// SPDX-License-Identifier: MIT
// Plays the scenes on the mutants, through the same rig as `make sim`.
#include "campaign.h"

#include "base/file.h"
#include "run/rig.h"

#include <stdio.h>
#include <stdlib.h>

// Each mutant in a build slows every clock of the others, which matters more on a long run.
enum { LEAD_LITTER_SIZE = 50, FULL_LITTER_SIZE = 16 };

/* Plays the first `count` of the subject's scenes, until one fails. */
static bool play(tv_mutant *mutant, size_t count, tv_error *error) {
    for (size_t i = 0; i < count && mutant->fate == TV_ALIVE; i++) {
        tv_run *run = &mutant->subject->runs[i];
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
    mutant->has_played_all = count == mutant->subject->run_count;
    return true;
}

static size_t scenes_of(const tv_campaign *campaign, const tv_subject *subject) {
    return campaign->lead_only && subject->has_lead ? 1 : subject->run_count;
}

static bool play_control(tv_campaign *campaign, size_t index, tv_error *error) {
    const tv_litter *litter = &campaign->litters[index];
    tv_mutant none = {.subject = litter->subject, .litter = litter};
    return play(&none, scenes_of(campaign, none.subject), error) &&
           (none.fate == TV_ALIVE ||
            tv_fail(error, "%s %s with no mutation, so a kill would mean nothing: run make sim",
                    none.subject->name, none.reason));
}

static bool play_mutant(tv_campaign *campaign, size_t index, tv_error *error) {
    tv_mutant *mutant = &campaign->mutants[index];
    return !mutant->litter || play(mutant, scenes_of(campaign, mutant->subject), error);
}

static int by_cost(const void *first, const void *second) {
    const tv_run *ours = first;
    const tv_run *theirs = second;
    return (ours->clocks > theirs->clocks) - (ours->clocks < theirs->clocks);
}

static void put_cheapest_first(tv_campaign *campaign) {
    for (size_t i = 0; i < campaign->subject_count; i++) {
        const tv_subject *subject = &campaign->subjects[i];
        if (!subject->has_lead)
            qsort(subject->runs, subject->run_count, sizeof *subject->runs, by_cost);
    }
}

/* A netlist cannot hang or crash, so a death is the harness's own and must not count as a kill. */
static bool blame_harness(tv_campaign *campaign, size_t index, const char *death, tv_error *error) {
    return tv_fail(error, "%s: the simulation %s", campaign->mutants[index].description, death);
}

static bool play_round(tv_campaign *campaign, bool lead_only, tv_error *error) {
    campaign->lead_only = lead_only;
    if (!tv_campaign_build(campaign, lead_only ? LEAD_LITTER_SIZE : FULL_LITTER_SIZE, error) ||
        !tv_campaign_each(campaign, campaign->litter_count, play_control, NULL, error))
        return false;
    put_cheapest_first(campaign);
    return tv_campaign_each(campaign, campaign->mutant_count, play_mutant, blame_harness, error);
}

bool tv_campaign_play_lead(tv_campaign *campaign, tv_error *error) {
    return play_round(campaign, true, error);
}

bool tv_campaign_play_all(tv_campaign *campaign, tv_error *error) {
    return play_round(campaign, false, error);
}
