// SPDX-License-Identifier: MIT
// tvram term: runs a program, or plays a file, on the simulated terminal.
#include "base/clock.h"
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "base/signals.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "term/program_session.h"
#include "view/picture_files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_FRAME_BYTES = 1024, MOST_FRAME_BYTES = 64 * 1024 };
static const double frame_rate = 25.175e6 / 800 / 525, hint_seconds = 2;

/* The session points into this, so it may not move. */
typedef struct {
    tv_list command, environment;
    const char *input, *keys, *record, *screen, *encoding, *type;
    tv_outputs outputs;
    const char *name; // of the verdict
    uint32_t timeout; // in seconds; 0 for none
    bool is_shell;
    tv_session session; // ready to open
} term_options;

/* The pictures in the folder. */
#define PICTURES_NAME "term"

typedef struct {
    term_options options;
    tv_live *live;
    double started;
    bool is_replay;
} run;

/* In shared memory, since the simulation is another process. */
static struct {
    volatile sig_atomic_t interrupted;
    char ending[64];
    char screen[TV_SESSION_TEXT_SIZE]; // after a script's unmet wait
    tv_warnings warnings;
} * outcome;

static void parse(int argc, char **argv, term_options *options) {
    tv_outputs *outputs = &options->outputs;
    tv_terminal_setup *setup = &options->session.setup;
    const tv_option table[] = {
        {"--input", "FILE", "send this file's bytes in place of a program's; - is standard input",
         .text = &options->input},
        {"--encoding", "NAME",
         "the encoding of the bytes, such as cp437 for ANSI art (default: UTF-8)",
         .text = &options->encoding},
        {"--term", "NAME", "the program's TERM, such as linux or vt100 (default: textvram)",
         .text = &options->type},
        {"--keys", "FILE", "type into the program from this script of keys and waits",
         .text = &options->keys},
        {"--timeout", "SECONDS", "hang up on the program after this long",
         .number = &options->timeout, .minimum = 1, .maximum = UINT32_MAX},
        {"--verbatim", NULL, "give libvterm the raw bytes, even where it is known to differ",
         .flag = &setup->verbatim},
        {"--seed", "N", "the seed of power-on values (default: 1)", .number = &setup->seed,
         .maximum = UINT32_MAX},
        {"--screen", "FILE", "write the last screen as text", .text = &options->screen},
        {"--record", "FILE", "write the bytes that the terminal got, for --input",
         .text = &options->record},
        TV_OUTPUT_OPTIONS(outputs, "build/term"),
        {0},
    };
    setup->seed = 1;
    tv_cli_parse(
        argc, argv,
        "tvram term [OPTION...] -- COMMAND [ARGUMENT...]\n"
        "   or: tvram term [OPTION...] --input FILE\n\n"
        "Runs a program on the simulated terminal core, and checks the picture on its pins\n"
        "against libvterm's screen. With --live you type into the window, and COMMAND\n"
        "defaults to your shell.",
        table, &options->command);
    if (!outputs->folder)
        outputs->folder = tv_build_path("term");
}

static void choose_source(term_options *options) {
    if (options->input && options->command.count > 0)
        tv_cli_refuse("tvram term: give --input or a command, not both");
    if (options->input && options->keys)
        tv_cli_refuse("tvram term: --keys needs a command to type into, not --input");
    if (options->input && options->type)
        tv_cli_refuse("tvram term: --term needs a command whose TERM it can set, not --input");
    options->is_shell = !options->input && options->command.count == 0;
    if (options->is_shell && !options->outputs.live)
        tv_cli_refuse("tvram term: give -- COMMAND, --input FILE or --live; see tvram term --help");
    const char *shell = getenv("SHELL");
    if (options->is_shell)
        tv_list_add(&options->command, "%s", shell && *shell ? shell : "/bin/sh");
    const char *path = options->input ? options->input : options->command.items[0];
    if (!*path)
        tv_cli_refuse("tvram term: the command's name is empty");
    options->name = strcmp(path, "-") == 0 ? "stdin" : tv_path_name(path);
}

/* A command's arguments may well be files that it reads. */
static void check_outputs(const term_options *options) {
    tv_list inputs = {0};
    for (size_t i = 0; i < options->command.count; i++)
        if (tv_file_exists(options->command.items[i]))
            tv_list_add(&inputs, "%s", options->command.items[i]);
    if (options->input)
        tv_list_add(&inputs, "%s", options->input);
    if (options->keys)
        tv_list_add(&inputs, "%s", options->keys);
    tv_list_add(&inputs, "/dev/stdin");

    const tv_outputs *outputs = &options->outputs;
    const char *paths[] = {outputs->png, outputs->report, outputs->junit, outputs->html,
                           outputs->gif, options->screen, options->record};
    tv_outputs_check_paths("term", paths, TV_COUNT(paths), &inputs);
    tv_outputs_check("term", outputs, &inputs);
    tv_list pictures = tv_picture_files_name(options->outputs.folder, PICTURES_NAME);
    tv_outputs_check_paths("term", (const char *const *)pictures.items, pictures.count, &inputs);
    tv_list_free(&pictures);
    tv_list_free(&inputs);
}

/* A terminal is not read: whoever sat at it could not see what they typed into. */
static int piped_input(void) {
    struct stat status;
    const bool readable =
        fstat(STDIN_FILENO, &status) == 0 && (fcntl(STDIN_FILENO, F_GETFL) & O_ACCMODE) != O_WRONLY;
    return readable && !isatty(STDIN_FILENO) ? STDIN_FILENO : -1;
}

static void open_input(const term_options *options, tv_program *program) {
    const bool is_file = options->input && strcmp(options->input, "-") != 0;
    program->input_name = is_file ? options->input : "standard input";
    if (!options->input) {
        program->input = options->outputs.live || options->keys ? -1 : piped_input();
        return;
    }
    program->input = is_file ? open(options->input, O_RDONLY | O_CLOEXEC)
                             : fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    if (program->input < 0)
        tv_cli_refuse("%s: cannot read: %s", program->input_name, strerror(errno));
}

static void set_up(int argc, char **argv, term_options *options) {
    tv_session *session = &options->session;
    tv_error error;
    parse(argc, argv, options);
    choose_source(options);
    open_input(options, &session->program);
    if (options->keys && !tv_key_script_load(options->keys, &session->script, &error))
        tv_cli_refuse("%s", error.message);
    if (options->encoding &&
        !tv_encoding_open(&session->encoding, options->encoding, options->input != NULL, &error))
        tv_cli_refuse("tvram term: --encoding: %s", error.message);
    check_outputs(options);
    if (!options->input && !tv_terminfo_environment(options->type, &options->environment, &error))
        tv_cli_refuse("%s", error.message);
    session->program.command = options->input ? NULL : &options->command;
    session->program.environment = &options->environment;
    session->has_keyboard = options->outputs.live;
    session->log = tv_pool_share(1, sizeof *session->log);
}

static void interrupt(int number) {
    outcome->interrupted = number;
}

static bool is_out_of_time(const run *self) {
    return self->options.timeout && tv_seconds_now() - self->started >= self->options.timeout;
}

/* A frame costs as much as many kilobytes, so they grow rarer in a long stream. */
static bool frame_is_due(const tv_session *session, bool output_paused) {
    const uint64_t unseen = session->bytes - session->bytes_shown;
    const uint64_t most = TV_MIN(TV_MAX(session->bytes_shown, FIRST_FRAME_BYTES), MOST_FRAME_BYTES);
    return unseen >= (output_paused ? 1 : most);
}

/* Says why a silent program may never end, if there is a reason to think so. */
static bool hint(const run *self, tv_engine *engine) {
    tv_result so_far = {0};
    tv_engine_judge(engine, &so_far);
    if (so_far.status == TV_FAILED)
        tv_cli_tell("The design has already failed, and the program may be waiting for a reply. "
                    "Ctrl-C gives the verdict.");
    else if (!self->options.keys && tv_program_lacks_keys(&self->options.session.program))
        tv_cli_tell("The program may be waiting for keys. Ctrl-C saves the screen and stops; "
                    "or see --live, --keys and --timeout.");
    else
        return false;
    return true;
}

static bool run_unseen(run *self, tv_engine *engine, tv_error *error) {
    tv_session *session = &self->options.session;
    bool may_hint = !self->options.timeout && !self->options.input;
    while (!session->program.ended && !outcome->interrupted && !is_out_of_time(self)) {
        const uint64_t before = session->bytes;
        tv_pool_heartbeat();
        if (!tv_session_step(session, true, error))
            return false;
        const bool paused = session->bytes == before;
        if (frame_is_due(session, paused))
            tv_session_show(session);
        if (may_hint && paused && tv_seconds_now() - self->started > hint_seconds)
            may_hint = !hint(self, engine);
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
static bool run_seen(run *self, const tv_engine *engine, tv_error *error) {
    tv_session *session = &self->options.session;
    do {
        tv_live_take_keys(self->live, &session->program.typed);
        if (!catch_up(session, error))
            return false;
        tv_session_show(session);
    } while (!tv_engine_has_stopped(engine) && !is_out_of_time(self) &&
             !(self->options.is_shell && session->program.ended));
    return true;
}

static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    (void)error;
    run *self = context;
    self->live = live;
    if (!self->options.outputs.live)
        tv_signals_catch(interrupt);
    snprintf(result->name, sizeof result->name, "%s", self->options.name);
    return true;
}

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    run *self = context;
    self->is_replay = trace != NULL;
    return tv_session_start(&self->options.session, trace, error);
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    run *self = context;
    self->started = tv_seconds_now();
    if (self->is_replay)
        return tv_session_replay(&self->options.session, error);
    return self->live ? run_seen(self, engine, error) : run_unseen(self, engine, error);
}

static bool write_files(const term_options *options, tv_error *error) {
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
    const term_options *options = &((const run *)context)->options;
    const char *ending = options->session.program.ending;
    tv_skipped_warn(options->session.skipped, &outcome->warnings);
    if (!options->input)
        snprintf(outcome->ending, sizeof outcome->ending, "%s",
                 *ending ? ending : "was still running, and was hung up");
    return (result->status == TV_FAILED || outcome->interrupted ||
            tv_session_check_script(&options->session, outcome->screen, error)) &&
           write_files(options, error);
}

int tv_cli_term(int argc, char **argv) {
    static run self; // lasts until the program exits
    static tv_result result;
    set_up(argc, argv, &self.options);
    outcome = tv_pool_share(1, sizeof *outcome);
    tv_cli_command command = {argv,
                              &self.options.outputs,
                              {&self, start, play},
                              .title = self.options.name,
                              .pictures = PICTURES_NAME,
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
