// SPDX-License-Identifier: MIT
// tvram term: runs a program, or plays a file, on the simulated terminal.
#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "base/signals.h"
#include "cli/cli.h"
#include "cli/term_options.h"
#include "live/live.h"
#include "view/png.h"

#include <stdio.h>
#include <string.h>

enum { FIRST_FRAME_BYTES = 1024, MOST_FRAME_BYTES = 64 * 1024 };
static const double frame_rate = 25.175e6 / 800 / 525, hint_seconds = 2;

/* In shared memory, since with a window the simulation is another process. */
typedef struct {
    tv_result result;
    bool concluded;
    char ending[64];
    char screen[TV_SESSION_TEXT_SIZE]; // after a script's unmet wait
} outcome;

typedef struct {
    tv_term_options options;
    outcome *outcome;
    double started;
} job;

static volatile sig_atomic_t interrupted;

static void interrupt(int number) {
    interrupted = number;
}

static bool is_out_of_time(const job *job) {
    return job->options.timeout && tv_seconds_now() - job->started >= job->options.timeout;
}

static const tv_result *judge(job *job) {
    tv_result *result = &job->outcome->result;
    tv_terminal_judge(job->options.session.terminal, result);
    snprintf(result->name, sizeof result->name, "%s", job->options.name);
    result->seconds = tv_seconds_now() - job->started;
    return result;
}

static bool write_files(const tv_term_options *options, tv_error *error) {
    const tv_session *session = &options->session;
    const tv_buffer *record = &session->record;
    tv_buffer text = {0};
    tv_session_text(session, true, &text);
    const bool written =
        (!options->outputs.png || tv_png_write(options->outputs.png, session->picture, error)) &&
        (!options->screen || tv_file_write(options->screen, text.data, text.size, error)) &&
        (!options->record || tv_file_write(options->record, record->data, record->size, error));
    tv_buffer_free(&text);
    return written;
}

static bool check_script(job *job, tv_error *error) {
    return tv_session_check_script(&job->options.session, job->outcome->screen, error);
}

/* Saves the pictures and files, and fills in the outcome. */
static void conclude(job *job) {
    tv_term_options *options = &job->options;
    tv_session *session = &options->session;
    tv_result *result = &job->outcome->result;
    const char *ending = session->program.ending;
    if (!options->input)
        snprintf(job->outcome->ending, sizeof job->outcome->ending, "%s",
                 *ending ? ending : "was still running, and was hung up");
    if (!session->picture || session->bytes > session->bytes_shown)
        tv_session_show(session);
    const bool failed = judge(job)->status == TV_FAILED;
    if (options->record && session->record.size < session->bytes)
        tv_warn(&result->warnings, "%s: holds only the first %d MiB", options->record,
                TV_RECORD_LIMIT_MIB);
    // A wrong design may be why the program did not do as the script expects.
    if (!tv_terminal_save_pictures(session->terminal, options->folder, TV_TERM_PICTURE,
                                   &result->error) ||
        !(failed || interrupted || check_script(job, &result->error)) ||
        !write_files(options, &result->error))
        result->status = TV_REFUSED;
    if (failed)
        snprintf(result->advice, sizeof result->advice, "see the pictures in %s",
                 tv_path_shown(options->folder));
    job->outcome->concluded = true;
}

/* A frame costs as much as many kilobytes, so they grow rarer in a long stream. */
static bool frame_is_due(const tv_session *session, bool output_paused) {
    const uint64_t unseen = session->bytes - session->bytes_shown;
    const uint64_t most = TV_MIN(TV_MAX(session->bytes_shown, FIRST_FRAME_BYTES), MOST_FRAME_BYTES);
    return unseen >= (output_paused ? 1 : most);
}

/* Says why a silent program may never end, if there is a reason to think so. */
static bool hint(job *job) {
    if (judge(job)->status == TV_FAILED)
        tv_cli_tell("The design has already failed, and the program may be waiting for a reply. "
                    "Ctrl-C gives the verdict.");
    else if (!job->options.keys && tv_program_lacks_keys(&job->options.session.program))
        tv_cli_tell("The program may be waiting for keys. Ctrl-C saves the screen and stops; "
                    "or see --live, --keys and --timeout.");
    else
        return false;
    return true;
}

static bool run_unseen(job *job, tv_error *error) {
    tv_session *session = &job->options.session;
    if (!tv_session_open(session, error))
        return false;
    tv_signals_catch(interrupt);
    job->started = tv_seconds_now();
    bool may_hint = !job->options.timeout && !job->options.input;
    while (!session->program.ended && !interrupted && !is_out_of_time(job)) {
        const uint64_t before = session->bytes;
        if (!tv_session_step(session, true, error))
            return false;
        const bool paused = session->bytes == before;
        if (frame_is_due(session, paused))
            tv_session_show(session);
        if (may_hint && paused && tv_seconds_now() - job->started > hint_seconds)
            may_hint = !hint(job);
    }
    conclude(job);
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
static bool run_seen(job *job, tv_live *live, tv_error *error) {
    tv_session *session = &job->options.session;
    if (!tv_session_open(session, error))
        return false;
    job->started = tv_seconds_now();
    do {
        tv_live_take_keys(live, &session->program.typed);
        if (!catch_up(session, error))
            return false;
        tv_session_show(session);
    } while (tv_live_show(live, session->picture, frame_rate, judge(job)) && !is_out_of_time(job) &&
             !(job->options.is_shell && session->program.ended));
    conclude(job);
    return true;
}

static bool simulate(void *context, tv_live *live, tv_error *error) {
    job *job = context;
    const bool ran = live ? run_seen(job, live, error) : run_unseen(job, error);
    tv_session_close(&job->options.session);
    return ran;
}

static void print_failure(void *context, const tv_result *result) {
    (void)context;
    if (result->status == TV_FAILED)
        tv_outputs_print_verdict(result, (int)strlen(result->name));
}

static void print_remark(void *context, const char *text) {
    (void)context;
    tv_cli_tell(text);
}

static bool open_window(job *job, tv_error *error) {
    const tv_live_setup setup = {job->options.name,
                                 simulate,
                                 print_failure,
                                 job,
                                 .takes_keys = true,
                                 .closes_when_done = true,
                                 .folder = job->options.folder,
                                 .on_remark = print_remark};
    tv_result last;
    if (!tv_live_run(&setup, &last, error))
        return false;
    if (!job->outcome->concluded)
        job->outcome->result = last;
    return true;
}

int tv_cli_term(int argc, char **argv) {
    static job job; // lasts until the program exits
    tv_term_options_parse(argc, argv, &job.options);
    job.outcome = tv_pool_share(1, sizeof *job.outcome);
    const tv_result *result = &job.outcome->result;
    tv_error error;
    if (!(job.options.live ? open_window(&job, &error) : simulate(&job, NULL, &error)))
        tv_cli_refuse("%s", error.message);

    tv_cli_warn(&result->warnings);
    if (*job.outcome->ending)
        printf("The program %s.\n", job.outcome->ending);
    if (*job.outcome->screen) {
        tv_cli_tell(result->error.message);
        tv_cli_refuse("%s", job.outcome->screen);
    }
    if (result->status == TV_REFUSED)
        tv_cli_refuse("%s", result->error.message);
    tv_outputs_print_verdict(result, (int)strlen(result->name));
    tv_outputs_write_reports(&job.options.outputs, result, 1);
    return tv_outputs_conclude(result, 1);
}
