// SPDX-License-Identifier: MIT
#include "run/trial.h"

#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "run/rig.h"
#include "view/evidence.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>

/* After a mismatch, all three pictures are of the frame that differed. */
static bool save_pictures(tv_trial *trial, const tv_comparison *comparison) {
    tv_result *result = &trial->result;
    tv_error *error = &result->error;
    if (trial->png && !tv_png_write(trial->png, &comparison->last, error))
        return false;
    if (!trial->folder)
        return true;

    const tv_mismatch *mismatch = &comparison->mismatch;
    const bool differed = mismatch->count > 0;
    tv_list paths = tv_evidence_paths(trial->folder, result->name);
    const bool saved =
        tv_evidence_save_pictures(&paths, differed ? &mismatch->expected : NULL,
                                  differed ? &mismatch->actual : &comparison->last, error);
    if (differed)
        tv_append(result->advice, sizeof result->advice,
                  "see %s, or: ", tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]));
    tv_list_free(&paths);
    return saved;
}

static tv_status run_variant(tv_trial *trial, const char *library) {
    const tv_plan *plan = trial->plan;
    tv_result *result = &trial->result;
    const tv_rig_setup setup = {plan, trial->variant, library,
                                .frames = trial->variant == 0 ? plan->choices->frames : 0};
    const double start = tv_seconds_now();
    tv_rig *rig = tv_rig_create(&setup, &result->error);
    if (!rig)
        return TV_REFUSED;
    bool ran = tv_rig_run(rig, result);
    result->seconds += tv_seconds_now() - start;

    const bool failed = result->faults.count > 0;
    if (ran && (failed || trial->variant + 1 == plan->variants))
        ran = save_pictures(trial, tv_rig_comparison(rig));
    tv_rig_free(rig);
    for (size_t i = 0; i < result->faults.count && trial->variant > 0; i++)
        tv_append(result->faults.items[i].message, sizeof result->faults.items[i].message,
                  " (only with CPU_READ_LATENCY=1)");
    return !ran ? TV_REFUSED : failed ? TV_FAILED : TV_PASSED;
}

void tv_trial_run(tv_trial *trial) {
    const tv_plan *plan = trial->plan;
    tv_result *result = &trial->result;
    snprintf(result->mode, sizeof result->mode, "%s", plan->screen.mode.name);
    result->clocks_per_pixel = 1;
    result->seed = plan->seed;
    result->status = plan->variants > 0 ? TV_PASSED : TV_SKIPPED;
    if (plan->variants == 0)
        tv_fail(&result->error, "needs %s, which %s lacks", plan->lacking,
                plan->choices->foreign ? "the design" : "this build of tvram");
    for (unsigned variant = 0; variant < plan->variants && result->status == TV_PASSED; variant++) {
        char *library = NULL;
        trial->variant = variant;
        result->status = tv_plan_build(plan, variant, false, &library, &result->error)
                             ? run_variant(trial, library)
                             : TV_REFUSED;
        free(library);
    }
    if (result->status == TV_PASSED)
        trial->variant = 0;
}

static bool record(const void *context, const char *path, tv_wave_view *view, tv_error *error) {
    const tv_trial *trial = context;
    tv_rig_setup setup = {trial->plan, trial->variant, .frames = trial->plan->choices->frames,
                          .waveform = path};
    const tv_screen *screen = &trial->plan->screen;
    const tv_faults *faults = &trial->result.faults;
    const uint64_t line = tv_axis_total(&screen->mode.h);
    uint64_t first_fault = UINT64_MAX;
    for (size_t i = 0; i < faults->count; i++)
        first_fault = TV_MIN(first_fault, faults->items[i].clock);
    const uint64_t burst = trial->result.burst_clock;
    const uint64_t blank = burst ? tv_axis_total(&screen->mode.v) - screen->mode.v.active : 0;
    setup.trace_from = faults->count > 0 ? first_fault - TV_MIN(first_fault, 2 * line) : burst;
    setup.trace_to = faults->count > 0 ? first_fault + line
                                       : burst + line * (blank + 3ULL * screen->font->height);
    setup.trace_bursts_from = burst;
    setup.marker = faults->count > 0 ? first_fault : burst;

    char *library = NULL;
    const bool built = tv_plan_build(trial->plan, trial->variant, true, &library, error);
    setup.library = library;
    tv_rig *rig = built ? tv_rig_create(&setup, error) : NULL;
    free(library);
    if (!rig)
        return false;
    tv_result again = {0};
    const bool ran = tv_rig_run(rig, &again) || tv_fail(error, "%s", again.error.message);
    const uint64_t lit = tv_rig_first_lit(rig) < setup.trace_to ? tv_rig_first_lit(rig) : 0;
    view->marker_ps = tv_rig_picoseconds(rig, faults->count > 0 || burst ? setup.marker : lit);
    view->clock_period_ps = tv_rig_period_ps(rig);
    tv_rig_free(rig);
    return ran;
}

bool tv_trial_record(const tv_trial *trial, const char *waveform, const char *save_file,
                     tv_error *error) {
    const tv_plan *plan = trial->plan;
    tv_wave_view view = {.waveform = waveform,
                         .top = plan->core->top,
                         .groups = plan->core->wave_groups,
                         .ports_only = plan->choices->foreign != NULL};
    return tv_evidence_save_waveform(record, trial, &view, save_file, error);
}
