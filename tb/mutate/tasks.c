// SPDX-License-Identifier: MIT
// A pool of tasks that can fail.
#include "mutator.h"

#include "base/pool.h"

typedef struct {
    tv_mutator *mutator;
    tv_task *task;
    tv_obituary *on_death;
    tv_error *errors; // shared; empty after success
    tv_error *error;
    bool failed;
} tasks;

static void work(void *context, size_t index) {
    const tasks *tasks = context;
    tv_error error = {0};
    if (!tasks->task(tasks->mutator, index, &error))
        tasks->errors[index] = error;
}

static bool done(void *context, size_t index, const char *death) {
    tasks *tasks = context;
    if (*tasks->errors[index].message)
        tasks->failed = !tv_fail(tasks->error, "%s", tasks->errors[index].message);
    else if (death && tasks->on_death)
        tasks->failed = !tasks->on_death(tasks->mutator, index, death, tasks->error);
    else if (death)
        tasks->failed = !tv_fail(tasks->error, "a task %s", death);
    return !tasks->failed;
}

bool tv_mutator_each(tv_mutator *mutator, size_t count, tv_task *task, tv_obituary *on_death,
                     tv_error *error) {
    tasks tasks = {mutator, task, on_death, tv_pool_share(count, sizeof *error), error, false};
    tv_pool_run(&(tv_pool){count, mutator->workers, work, done, .context = &tasks});
    tv_pool_unshare(tasks.errors, count, sizeof *error);
    return !tasks.failed;
}
