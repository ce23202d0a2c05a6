// SPDX-License-Identifier: MIT
// The pool of processes: order, the limit on workers, and jobs that come to a bad end.
#include "base/buffer.h"
#include "base/pool.h"
#include "suite.h"

#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

static struct {
    sem_t last_has_run;
    atomic_uint running, started;
    atomic_bool crowded;
    size_t results[64];
} * shared;
static char reports[1024];
static bool (*needs)(void *context, size_t job, size_t earlier);
static size_t stop_at = SIZE_MAX;

static bool note(void *context, size_t job, const char *death) {
    (void)context;
    if (death)
        tv_append(reports, sizeof reports, "[%s]", death);
    else
        tv_append(reports, sizeof reports, "[%zu]", shared->results[job]);
    return job != stop_at;
}

static void run(size_t count, unsigned workers, void (*work)(void *, size_t)) {
    shared = tv_pool_share(1, sizeof *shared);
    sem_init(&shared->last_has_run, 1, 0);
    tv_pool_run(&(tv_pool){count, workers, work, note, .needs = needs});
}

static void square(void *context, size_t job) {
    (void)context;
    shared->started++;
    if (++shared->running > 2)
        shared->crowded = true;
    usleep(1000);
    shared->results[job] = job * job;
    shared->running--;
}

static void first_waits_for_last(void *context, size_t job) {
    if (job == 0)
        sem_wait(&shared->last_has_run);
    square(context, job);
    if (job == 4)
        sem_post(&shared->last_has_run);
}

static bool second_needs_first(void *context, size_t job, size_t earlier) {
    (void)context;
    return job == 1 && earlier == 0;
}

/* Job 0 ends only after job 2, so job 1 counts first if it does not wait. */
static void count_off(void *context, size_t job) {
    (void)context;
    if (job == 0)
        sem_wait(&shared->last_has_run);
    shared->results[job] = ++shared->started;
    if (job == 2)
        sem_post(&shared->last_has_run);
}

START_TEST(a_job_that_must_wait_is_passed) {
    needs = second_needs_first;
    run(3, 2, count_off);
    ck_assert_str_eq(reports, "[2][3][1]");
}

static void end_badly(void *context, size_t job) {
    if (job == 1)
        raise(SIGKILL);
    if (job == 2 || job == 3)
        _exit(job == 2 ? 0 : 3);
    square(context, job);
}

static long seconds_allowed(void) {
    struct itimerval timer;
    getitimer(ITIMER_VIRTUAL, &timer);
    return (timer.it_value.tv_sec * 1000000 + timer.it_value.tv_usec + 500000) / 1000000;
}

static void hang(void *context, size_t job) {
    (void)context;
    tv_pool_heartbeat();
    shared->results[job] = (size_t)seconds_allowed();
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = 1}, NULL); // spares the wait
    for (;;)
        shared->running++;
}

START_TEST(jobs_are_reported_in_order_though_the_first_ends_last) {
    run(5, 2, first_waits_for_last);
    ck_assert_str_eq(reports, "[0][1][4][9][16]");
}

START_TEST(no_more_run_at_once_than_there_are_workers) {
    run(40, 2, square);
    ck_assert_uint_eq(shared->started, 40);
    ck_assert(!shared->crowded);
}

START_TEST(no_jobs_give_no_reports) {
    run(0, 2, square);
    ck_assert_str_eq(reports, "");
}

START_TEST(a_job_that_dies_or_exits_takes_down_only_itself) {
    signal(SIGCHLD, SIG_IGN); // as some parents leave it
    run(5, 8, end_badly);
    ck_assert_str_eq(reports,
                     "[0][was killed: Killed][exited with status 0][exited with status 3][16]");
}

START_TEST(a_job_that_hangs_is_ended_but_the_parent_is_never_timed) {
    run(1, 1, hang);
    ck_assert_uint_eq(shared->results[0], 5);
    assert_contains(reports, "[hung for 5 s");
    tv_pool_heartbeat();
    ck_assert_int_eq(seconds_allowed(), 0);
}

START_TEST(with_one_worker_no_job_follows_a_refusal) {
    stop_at = 2;
    run(9, 1, square);
    ck_assert_str_eq(reports, "[0][1][4]");
    ck_assert_uint_eq(shared->started, 3);
}

START_TEST(another_child_is_left_to_its_parent) {
    const pid_t other = fork();
    if (other == 0)
        _exit(9);
    siginfo_t end;
    ck_assert(waitid(P_PID, other, &end, WEXITED | WNOWAIT) == 0);
    run(3, 2, square);
    ck_assert(waitid(P_PID, other, &end, WEXITED) == 0 && end.si_status == 9);
}

Suite *test_suite(void) {
    return SUITE_OF("pool", a_job_that_must_wait_is_passed,
                    jobs_are_reported_in_order_though_the_first_ends_last,
                    no_more_run_at_once_than_there_are_workers, no_jobs_give_no_reports,
                    a_job_that_dies_or_exits_takes_down_only_itself,
                    a_job_that_hangs_is_ended_but_the_parent_is_never_timed,
                    with_one_worker_no_job_follows_a_refusal, another_child_is_left_to_its_parent);
}
