// SPDX-License-Identifier: MIT
#include "run/trial.h"

#include "view/png.h"

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    tv_trial *trial = context;
    const unsigned frames = trial->variant == 0 ? trial->plan->choices->frames : 0;
    trial->rig = tv_rig_build(trial->plan, trial->variant, frames, trace, error);
    return trial->rig ? tv_rig_engine(trial->rig) : NULL;
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    (void)engine;
    return tv_rig_start(((const tv_trial *)context)->rig, error);
}

tv_job tv_trial_job(tv_trial *trial) {
    return trial->plan ? (tv_job){trial, start, play} : trial->job;
}

static bool save_pictures(const tv_trial *trial, const tv_engine *engine, tv_error *error) {
    return (!trial->png || !engine->picture.pixels ||
            tv_png_write(trial->png, &engine->picture, error)) &&
           (!trial->folder ||
            tv_engine_save_pictures(engine, trial->folder, trial->result.name, error));
}

static void run_variant(tv_trial *trial) {
    tv_result *result = &trial->result;
    const tv_result before = *result;
    const tv_job job = tv_trial_job(trial);
    tv_engine *engine = tv_job_run(&job, result);
    if (!engine)
        return;
    tv_result_add_counts(result, &before);
    tv_fault_merge(&result->doubts, &before.doubts);
    const bool is_last =
        result->status == TV_FAILED || !trial->plan || trial->variant + 1 == trial->plan->variants;
    if (is_last && !save_pictures(trial, engine, &result->error))
        result->status = TV_REFUSED;
    tv_engine_close(engine);
    for (size_t i = 0; i < result->faults.count && trial->variant > 0; i++)
        tv_append(result->faults.items[i].message, sizeof result->faults.items[i].message,
                  " (only with CPU_READ_LATENCY=1)");
}

void tv_trial_run(tv_trial *trial) {
    const tv_plan *plan = trial->plan;
    tv_result *result = &trial->result;
    if (!plan) {
        run_variant(trial);
        return;
    }
    tv_result_set_mode(result, &plan->screen.mode);
    result->clocks_per_pixel = 1;
    result->seed = plan->seed;
    result->status = plan->variants > 0 ? TV_PASSED : TV_SKIPPED;
    if (plan->variants == 0)
        tv_fail(&result->error, "needs %s, which %s lacks", plan->lacking,
                plan->choices->foreign ? "the design" : "this build of tvram");
    for (unsigned variant = 0; variant < plan->variants && result->status == TV_PASSED; variant++) {
        trial->variant = variant;
        run_variant(trial);
    }
    if (result->status == TV_PASSED)
        trial->variant = 0;
}
