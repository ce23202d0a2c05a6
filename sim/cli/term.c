// SPDX-License-Identifier: MIT
// tvram term: runs a program, or plays a file, on the simulated terminal.
#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "base/signals.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "cli/term_options.h"

#include <stdio.h>

enum { FIRST_FRAME_BYTES = 1024, MOST_FRAME_BYTES = 64 * 1024 };
static const double frame_rate = 25.175e6 / 800 / 525, hint_seconds = 2;

typedef struct {
    tv_term_options options;
    tv_live *live;
    double started;
    bool is_replay;
} job;

/* In shared memory, since the simulation is another process. */
static struct {
    volatile sig_atomic_t interrupted;
    char ending[64];
    char screen[TV_SESSION_TEXT_SIZE]; // after a script's unmet wait
    tv_warnings warnings;
} * outcome;

static void interrupt(int number) {
    outcome->interrupted = number;
}

static bool is_out_of_time(const job *job) {
    return job->options.timeout && tv_seconds_now() - job->started >= job->options.timeout;
}

/* A frame costs as much as many kilobytes, so they grow rarer in a long stream. */
static bool frame_is_due(const tv_session *session, bool output_paused) {
    const uint64_t unseen = session->bytes - session->bytes_shown;
    const uint64_t most = TV_MIN(TV_MAX(session->bytes_shown, FIRST_FRAME_BYTES), MOST_FRAME_BYTES);
    return unseen >= (output_paused ? 1 : most);
}

/* Says why a silent program may never end, if there is a reason to think so. */
static bool hint(const job *job, tv_engine *engine) {
    tv_result so_far = {0};
    tv_engine_judge(engine, &so_far);
    if (so_far.status == TV_FAILED)
        tv_cli_tell("The design has already failed, and the program may be waiting for a reply. "
                    "Ctrl-C gives the verdict.");
    else if (!job->options.keys && tv_program_lacks_keys(&job->options.session.program))
        tv_cli_tell("The program may be waiting for keys. Ctrl-C saves the screen and stops; "
                    "or see --live, --keys and --timeout.");
    else
        return false;
    return true;
}

static bool run_unseen(job *job, tv_engine *engine, tv_error *error) {
    tv_session *session = &job->options.session;
    bool may_hint = !job->options.timeout && !job->options.input;
    while (!session->program.ended && !outcome->interrupted && !is_out_of_time(job)) {
        const uint64_t before = session->bytes;
        tv_pool_heartbeat();
        if (!tv_session_step(session, true, error))
            return false;
        const bool paused = session->bytes == before;
        if (frame_is_due(session, paused))
            tv_session_show(session);
        if (may_hint && paused && tv_seconds_now() - job->started > hint_seconds)
            may_hint = !hint(job, engine);
    }
    if (session->bytes == 0 || session->bytes > session->bytes_shown)
        tv_session_show(session);
    return true;
}

/* Passes on output until it pauses, or for a frame's time. */
static bool catch_up(tv_session *session, tv_error *error) {
    const double limit = tv_seconds_now() + 1 / frame_rate;
    uint64_t before = 0;
    do {
        before = session->bytes;
        if (!tv_session_step(session, false, error))
            return false;
    } while (session->bytes > before && tv_seconds_now() < limit);
    return true;
}

/* The window outlasts a command, so that its output can be read; a shell's closes with it. */
static bool run_seen(job *job, const tv_engine *engine, tv_error *error) {
    tv_session *session = &job->options.session;
    do {
        tv_live_take_keys(job->live, &session->program.typed);
        if (!catch_up(session, error))
            return false;
        tv_session_show(session);
    } while (!tv_engine_has_stopped(engine) && !is_out_of_time(job) &&
             !(job->options.is_shell && session->program.ended));
    return true;
}

static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    (void)error;
    job *job = context;
    job->live = live;
    if (!job->options.outputs.live)
        tv_signals_catch(interrupt);
    snprintf(result->name, sizeof result->name, "%s", job->options.name);
    return true;
}

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    job *job = context;
    job->is_replay = trace != NULL;
    return tv_session_start(&job->options.session, trace, error);
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    job *job = context;
    job->started = tv_seconds_now();
    if (job->is_replay)
        return tv_session_replay(&job->options.session, error);
    return job->live ? run_seen(job, engine, error) : run_unseen(job, engine, error);
}

static bool write_files(const tv_term_options *options, tv_error *error) {
    const tv_session *session = &options->session;
    const tv_session_log *log = session->log;
    if (options->record && log->size < session->bytes)
        tv_warn(&outcome->warnings, "%s: holds only the first %d MiB", options->record,
                TV_RECORD_LIMIT_MIB);
    tv_buffer text = {0};
    tv_session_text(session, true, &text);
    const bool written =
        (!options->screen || tv_file_write(options->screen, text.data, text.size, error)) &&
        (!options->record || tv_file_write(options->record, log->bytes, log->size, error));
    tv_buffer_free(&text);
    return written;
}

/* A wrong design may be why the program did not do as the script expects. */
static bool conclude(void *context, const tv_result *result, tv_error *error) {
    const tv_term_options *options = &((const job *)context)->options;
    const char *ending = options->session.program.ending;
    if (!options->input)
        snprintf(outcome->ending, sizeof outcome->ending, "%s",
                 *ending ? ending : "was still running, and was hung up");
    return (result->status == TV_FAILED || outcome->interrupted ||
            tv_session_check_script(&options->session, outcome->screen, error)) &&
           write_files(options, error);
}

int tv_cli_term(int argc, char **argv) {
    static job job; // lasts until the program exits
    static tv_result result;
    tv_term_options_parse(argc, argv, &job.options);
    outcome = tv_pool_share(1, sizeof *outcome);
    tv_command command = {argv,
                          &job.options.outputs,
                          {&job, start, play},
                          .title = job.options.name,
                          .pictures = TV_TERM_PICTURE,
                          .frames = 1,
                          .takes_keys = true,
                          .prepare = prepare,
                          .conclude = conclude};
    tv_command_run(&command, &result);
    tv_cli_warn(&outcome->warnings);
    if (*outcome->ending)
        printf("The program %s.\n", outcome->ending);
    if (*outcome->screen) {
        tv_cli_tell(result.error.message);
        tv_cli_refuse("%s", outcome->screen);
    }
    tv_command_report(&command, &result, NULL);
    return tv_outputs_conclude(&result, 1);
}
