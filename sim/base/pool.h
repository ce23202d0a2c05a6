// SPDX-License-Identifier: MIT
// Runs jobs side by side, each in a process of its own, so that a design can take down only itself.
#ifndef TV_BASE_POOL_H
#define TV_BASE_POOL_H

#include "base/error.h"

#include <stddef.h>

typedef struct {
    char how[128];       // empty if it did not die
    bool is_shortage;    // something ran out, so the job is not to blame
    bool is_unexplained; // and the system did not say what
} tv_death;

/* Makes an error of a shortage, and returns false. */
bool tv_death_explain(const tv_death *death, tv_error *error);

typedef struct {
    size_t count;
    unsigned workers;
    void (*work)(void *context, size_t job); // in the child; results go in shared memory
    /* In the parent, in the jobs' order. `death` is NULL, or says how the job came to an untimely
     * end. Returning false starts no more jobs. */
    bool (*done)(void *context, size_t job, const char *death);
    void *context;
    /* May be NULL. Whether a job must wait for the end of an earlier one; later jobs then pass it.
     */
    bool (*needs)(void *context, size_t job, size_t earlier);
    /* May be NULL. Takes the place of `done` after a shortage. */
    bool (*starved)(void *context, size_t job, const tv_death *death);
} tv_pool;

/* Leaves the caller's other child processes alone. */
void tv_pool_run(const tv_pool *pool);

/* Runs one job on a copy of `state`, and takes back what it has made of that. */
tv_death tv_pool_isolate(void (*work)(void *state), void *state, size_t size);

/* Once a job has called this, it is ended if it uses 4 to 5 s of CPU without calling it again. Does
 * nothing outside a job, and next to nothing in one. */
void tv_pool_heartbeat(void);

/* Zeroed memory that jobs and their parent share. */
void *tv_pool_share(size_t count, size_t size) __attribute__((returns_nonnull));
void tv_pool_unshare(void *memory, size_t count, size_t size);

/* How many processors this process may use. */
unsigned tv_pool_processors(void);

#endif
