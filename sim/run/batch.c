// SPDX-License-Identifier: MIT
// Runs many trials on all processors.
#include "run/trial.h"

#include "base/memory.h"
#include "base/pool.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_trial *trial;
    bool is_build;
    unsigned variant;
    char *designs; // a line that describes each one that it builds or runs
} job;

typedef struct {
    const tv_batch *batch;
    job *jobs;
    size_t count, capacity;
    tv_error *error;
    bool refused;
} schedule;

/* Release with free(). */
static char *describe_design(const tv_plan *plan, unsigned variant) {
    tv_design design = {0};
    tv_error ignored; // the trial meets it again
    tv_plan_design(plan, variant, &design, &ignored);
    tv_buffer line = {0};
    tv_buffer_printf(&line, "\n%s", design.top);
    for (size_t i = 0; i < design.parameters.count; i++)
        tv_buffer_printf(&line, " %s", design.parameters.items[i]);
    tv_buffer_printf(&line, "\n");
    tv_design_free(&design);
    return line.data;
}

static void add_job(schedule *schedule, job job) {
    schedule->jobs = tv_grow(schedule->jobs, &schedule->capacity, schedule->count + 1, sizeof job);
    schedule->jobs[schedule->count++] = job;
}

static bool has_build(const schedule *schedule, const char *design) {
    for (size_t i = 0; i < schedule->count; i++)
        if (schedule->jobs[i].is_build && strcmp(schedule->jobs[i].designs, design) == 0)
            return true;
    return false;
}

/* Each design is a job of its own, so that no worker sits waiting for another's compiler. */
static void add_trial(schedule *schedule, tv_trial *trial) {
    tv_buffer designs = {0};
    tv_buffer_append(&designs, "", 0);
    for (unsigned variant = 0; trial->plan && variant < trial->plan->variants; variant++) {
        char *design = describe_design(trial->plan, variant);
        tv_buffer_printf(&designs, "%s", design);
        if (has_build(schedule, design))
            free(design);
        else
            add_job(schedule, (job){trial, true, variant, design});
    }
    add_job(schedule, (job){trial, .designs = designs.data});
}

static bool needs(void *context, size_t index, size_t earlier) {
    const job *jobs = ((const schedule *)context)->jobs;
    return jobs[earlier].is_build && strstr(jobs[index].designs, jobs[earlier].designs);
}

/* Only its first model may write files and run commands: all the others would do the same again. */
static const tv_trial *first_to_run(const tv_batch *batch) {
    size_t first = 0;
    while (first < batch->count &&
           (!batch->trials[first].plan || batch->trials[first].plan->variants == 0))
        first++;
    return batch->trials + first;
}

static void work(void *context, size_t index) {
    const job *job = &((const schedule *)context)->jobs[index];
    if (job->is_build) {
        char *library = NULL;
        tv_error ignored; // the trial meets it again
        tv_plan_build(job->trial->plan, job->variant, false, &library, &ignored);
        free(library);
    } else {
        tv_dut_ration_effects(job->trial->has_effects ||
                              job->trial == first_to_run(((const schedule *)context)->batch));
        tv_trial_run(job->trial);
    }
}

static bool done(void *context, size_t index, const char *death) {
    schedule *schedule = context;
    const job *job = &schedule->jobs[index];
    if (job->is_build)
        return true;
    tv_result *result = &job->trial->result;
    if (death)
        tv_result_note_death(result, death);
    schedule->refused = result->status == TV_REFUSED;
    if (schedule->refused)
        *schedule->error = result->error;
    else
        schedule->batch->on_verdict(schedule->batch->context, job->trial);
    return !schedule->refused;
}

static bool starved(void *context, size_t index, const tv_death *death) {
    schedule *schedule = context;
    (void)index;
    schedule->refused = true;
    return tv_death_explain(death, schedule->error);
}

bool tv_batch_run(const tv_batch *batch, tv_error *error) {
    schedule schedule = {.batch = batch, .error = error};
    for (size_t i = 0; i < batch->count; i++)
        add_trial(&schedule, &batch->trials[i]);
    tv_pool_run(&(tv_pool){schedule.count, batch->workers, work, done, &schedule, needs, starved});
    tv_dut_ration_effects(0); // what comes after is a replay
    for (size_t i = 0; i < schedule.count; i++)
        free(schedule.jobs[i].designs);
    free(schedule.jobs);
    return !schedule.refused;
}
