// SPDX-License-Identifier: MIT
// The simulated terminal beside its reference: the scenes' rig, with no scene.
#include "term/terminal.h"

#include "base/memory.h"
#include "run/rig.h"
#include "view/evidence.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct tv_terminal {
    tv_scene scene;
    tv_choices choices;
    tv_plan plan;
    char *library;
    tv_rig *rig;
};

static bool power_on(tv_terminal *terminal, bool verbatim, tv_error *error) {
    const char *settings = verbatim ? "reference verbatim\n" : "\n";
    if (!tv_scene_parse("terminal", settings, strlen(settings), &terminal->scene, error) ||
        !tv_plan_make(&terminal->scene, &terminal->choices, &terminal->plan, NULL, error) ||
        !tv_plan_build(&terminal->plan, 0, false, &terminal->library, error))
        return false;
    const tv_rig_setup setup = {&terminal->plan, .library = terminal->library};
    terminal->rig = tv_rig_create(&setup, error);
    // An empty scene's two frames, so that the timing can be judged from the start.
    return terminal->rig && tv_rig_start(terminal->rig, error);
}

tv_terminal *tv_terminal_open(const tv_terminal_setup *setup, tv_error *error) {
    tv_terminal *terminal = tv_alloc(1, sizeof *terminal);
    terminal->choices = (tv_choices){&tv_core_terminal, .seed = {true, setup->seed}};
    if (power_on(terminal, setup->verbatim, error))
        return terminal;
    tv_terminal_close(terminal);
    return NULL;
}

void tv_terminal_close(tv_terminal *terminal) {
    if (terminal->rig)
        tv_rig_free(terminal->rig);
    tv_scene_free(&terminal->scene);
    free(terminal->library);
    free(terminal);
}

void tv_terminal_write(tv_terminal *terminal, const void *bytes, size_t size, tv_buffer *replies) {
    const tv_buffer view = {(char *)bytes, size, size};
    tv_rig_perform(terminal->rig, &(tv_action){TV_DO_STREAM, .bytes = &view});
    tv_rig_take_replies(terminal->rig, replies);
}

const tv_picture *tv_terminal_show(tv_terminal *terminal) {
    tv_rig_perform(terminal->rig, &(tv_action){TV_DO_SHOW, .count = 1});
    return &tv_rig_comparison(terminal->rig)->last;
}

void tv_terminal_judge(tv_terminal *terminal, tv_result *result) {
    tv_result verdict = {.clocks_per_pixel = 1, .seed = terminal->plan.seed};
    memcpy(verdict.name, result->name, sizeof verdict.name);
    snprintf(verdict.mode, sizeof verdict.mode, "%s", terminal->plan.screen.mode.name);
    tv_rig_judge_so_far(terminal->rig, &verdict);
    tv_rig_count(terminal->rig, &verdict);
    verdict.status = verdict.faults.count > 0 ? TV_FAILED : TV_PASSED;
    *result = verdict;
}

bool tv_terminal_save_pictures(tv_terminal *terminal, const char *folder, const char *name,
                               tv_error *error) {
    const tv_comparison *comparison = tv_rig_comparison(terminal->rig);
    const tv_mismatch *mismatch = &comparison->mismatch;
    const bool differed = mismatch->count > 0;
    tv_list paths = tv_evidence_paths(folder, name);
    const bool saved =
        tv_evidence_save_pictures(&paths, differed ? &mismatch->expected : NULL,
                                  differed ? &mismatch->actual : &comparison->last, error);
    tv_list_free(&paths);
    return saved;
}
