// SPDX-License-Identifier: MIT
// A pool of jobs that can fail.
#include "campaign.h"

#include "base/pool.h"

typedef struct {
    tv_campaign *campaign;
    tv_job *job;
    tv_obituary *on_death;
    tv_error *errors; // shared; empty after success
    tv_error *error;
    bool failed;
} jobs;

static void work(void *context, size_t index) {
    const jobs *jobs = context;
    tv_error error = {0};
    if (!jobs->job(jobs->campaign, index, &error))
        jobs->errors[index] = error;
}

static bool done(void *context, size_t index, const char *death) {
    jobs *jobs = context;
    if (*jobs->errors[index].message)
        jobs->failed = !tv_fail(jobs->error, "%s", jobs->errors[index].message);
    else if (death && jobs->on_death)
        jobs->failed = !jobs->on_death(jobs->campaign, index, death, jobs->error);
    else if (death)
        jobs->failed = !tv_fail(jobs->error, "a job %s", death);
    return !jobs->failed;
}

bool tv_campaign_each(tv_campaign *campaign, size_t count, tv_job *job, tv_obituary *on_death,
                      tv_error *error) {
    jobs jobs = {campaign, job, on_death, tv_pool_share(count, sizeof *error), error, false};
    tv_pool_run(&(tv_pool){count, campaign->workers, work, done, .context = &jobs});
    tv_pool_unshare(jobs.errors, count, sizeof *error);
    return !jobs.failed;
}
