// SPDX-License-Identifier: MIT
#include "base/pool.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "base/shortage.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { HANG_SECONDS = 5 };
enum { JOB_COMPLETE = 77, JOB_OUT_OF_MEMORY }; // a design that calls exit(0) must not pass

typedef struct {
    pid_t process; // 0 until it starts
    int exit;      // readable once it has ended; -1 before Linux 5.3
    bool ended;
    tv_death death;
} job;

static bool in_job;
static time_t last_wound;

/* Winding the timer is a system call, so that is done only once a second. */
void tv_pool_heartbeat(void) {
    if (!in_job || time(NULL) == last_wound)
        return;
    last_wound = time(NULL);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = HANG_SECONDS}, NULL);
}

static void give_up(void) {
    _exit(JOB_OUT_OF_MEMORY);
}

static void start(const tv_pool *pool, job *jobs, size_t index) {
    job *job = &jobs[index];
    fflush(NULL);
    job->process = fork();
    if (job->process == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        in_job = true;
        tv_on_out_of_memory = give_up;
        last_wound = 0; // a timer is not inherited
        pool->work(pool->context, index);
        fflush(NULL);
        _exit(JOB_COMPLETE);
    }
    job->ended = job->death.is_shortage = job->process < 0;
    if (job->ended)
        tv_append(job->death.how, sizeof job->death.how,
                  "could not start, for want of memory or processes: %s", strerror(errno));
    else
        job->exit = (int)syscall(SYS_pidfd_open, job->process, 0);
}

/* The system sends these when something runs out. A design has no way to earn one. */
static bool tells_of_shortage(int signal) {
    return signal == SIGKILL || signal == SIGXFSZ || signal == SIGXCPU || signal == SIGBUS;
}

static void end(job *job, int status) {
    job->ended = true;
    close(job->exit);
    const bool lacked_memory = WIFEXITED(status) && WEXITSTATUS(status) == JOB_OUT_OF_MEMORY;
    job->death.is_shortage =
        lacked_memory || (WIFSIGNALED(status) && tells_of_shortage(WTERMSIG(status)));
    job->death.is_unexplained = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    if (lacked_memory)
        tv_append(job->death.how, sizeof job->death.how, "ran out of memory");
    else if (WIFSIGNALED(status) && WTERMSIG(status) == SIGVTALRM)
        tv_append(job->death.how, sizeof job->death.how,
                  "hung for %d s within a few clocks: look for a loop that never ends",
                  HANG_SECONDS);
    else if (WIFSIGNALED(status))
        tv_append(job->death.how, sizeof job->death.how, "was killed: %s",
                  strsignal(WTERMSIG(status)));
    else if (WEXITSTATUS(status) != JOB_COMPLETE)
        tv_append(job->death.how, sizeof job->death.how, "exited with status %d",
                  WEXITSTATUS(status));
}

static bool is_running(const job *job) {
    return job->process != 0 && !job->ended;
}

/* Waits for one of these jobs, and returns how many of them have ended thereby. */
static size_t reap(job *jobs, size_t count, size_t running) {
    struct pollfd *exits = tv_alloc(running, sizeof *exits);
    size_t watched = 0;
    for (job *job = jobs; job < jobs + count && watched < running; job++) {
        int status = 0;
        if (is_running(job) && waitpid(job->process, &status, WNOHANG) != 0)
            end(job, status);
        else if (is_running(job))
            exits[watched++] = (struct pollfd){job->exit, POLLIN, 0};
    }
    if (watched == running)
        poll(exits, watched, exits[0].fd < 0 ? 1 : 1000);
    free(exits);
    return running - watched;
}

/* The first job that may start, or `count`. Those before `from` have ended. */
static size_t find_ready(const tv_pool *pool, const job *jobs, size_t from) {
    for (size_t next = from; next < pool->count; next++) {
        bool is_ready = jobs[next].process == 0;
        for (size_t earlier = from; is_ready && pool->needs && earlier < next; earlier++)
            is_ready = jobs[earlier].ended || !pool->needs(pool->context, next, earlier);
        if (is_ready)
            return next;
    }
    return pool->count;
}

static bool report(const tv_pool *pool, size_t index, const tv_death *death) {
    if (death->is_shortage && pool->starved)
        return pool->starved(pool->context, index, death);
    return pool->done(pool->context, index, *death->how ? death->how : NULL);
}

void tv_pool_run(const tv_pool *pool) {
    job *jobs = tv_alloc(pool->count, sizeof *jobs);
    size_t reported = 0;
    size_t running = 0;
    struct sigaction inherited;
    if (sigaction(SIGCHLD, NULL, &inherited) == 0 && inherited.sa_handler == SIG_IGN)
        signal(SIGCHLD, SIG_DFL); // or waitpid() would learn nothing
    for (bool wanted = true; wanted && reported < pool->count;) {
        const size_t next =
            running < pool->workers ? find_ready(pool, jobs, reported) : pool->count;
        if (jobs[reported].ended) {
            wanted = report(pool, reported, &jobs[reported].death);
            reported++;
        } else if (next < pool->count) {
            start(pool, jobs, next);
            running += is_running(&jobs[next]);
        } else {
            running -= reap(jobs + reported, pool->count - reported, running);
        }
    }
    while (running > 0)
        running -= reap(jobs + reported, pool->count - reported, running);
    free(jobs);
}

typedef struct {
    void (*work)(void *state);
    void *state;
    tv_death death;
} errand;

static void run_errand(void *context, size_t index) {
    (void)index;
    const errand *errand = context;
    errand->work(errand->state);
}

static bool note_death(void *context, size_t index, const char *death) {
    (void)index;
    errand *errand = context;
    tv_append(errand->death.how, sizeof errand->death.how, "%s", death ? death : "");
    return true;
}

static bool note_shortage(void *context, size_t index, const tv_death *death) {
    (void)index;
    ((errand *)context)->death = *death;
    return true;
}

bool tv_death_explain(const tv_death *death, tv_error *error) {
    tv_fail(error, "the simulation %s%s; that says nothing of the design", death->how,
            death->is_unexplained ? ", as happens when memory runs out" : "");
    return tv_shortage_explain(NULL, error);
}

tv_death tv_pool_isolate(void (*work)(void *state), void *state, size_t size) {
    errand errand = {work, .state = memcpy(tv_pool_share(1, size), state, size)};
    tv_pool_run(
        &(tv_pool){1, 1, run_errand, note_death, .context = &errand, .starved = note_shortage});
    memcpy(state, errand.state, size);
    tv_pool_unshare(errand.state, 1, size);
    return errand.death;
}

void *tv_pool_share(size_t count, size_t size) {
    void *memory = mmap(NULL, TV_MAX(count * size, 1), PROT_READ | PROT_WRITE,
                        MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        tv_out_of_memory();
    return memory;
}

void tv_pool_unshare(void *memory, size_t count, size_t size) {
    munmap(memory, TV_MAX(count * size, 1));
}

unsigned tv_pool_processors(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (unsigned)CPU_COUNT(&allowed) : 1;
}
