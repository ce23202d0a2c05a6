// SPDX-License-Identifier: MIT
#include "cli/term_options.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "term/terminfo.h"
#include "view/evidence.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void parse(int argc, char **argv, tv_term_options *options) {
    tv_outputs *outputs = &options->outputs;
    tv_terminal_setup *setup = &options->session.setup;
    const tv_option table[] = {
        {"--input", "FILE", "play these bytes as they are; - is standard input",
         .text = &options->input},
        {"--keys", "FILE", "type what this script says, as the screen gets ready",
         .text = &options->keys},
        {"--timeout", "SECONDS", "hang up on the program after this long",
         .number = &options->timeout, .minimum = 1, .maximum = UINT32_MAX},
        {"--verbatim", NULL, "give libvterm the raw bytes, even where it is known to differ",
         .flag = &setup->verbatim},
        {"--seed", "N", "for power-on values (1)", .number = &setup->seed, .maximum = UINT32_MAX},
        {"--screen", "FILE", "write the last screen as text", .text = &options->screen},
        {"--record", "FILE", "write the bytes that the terminal got, for --input",
         .text = &options->record},
        TV_OUTPUT_OPTIONS(outputs, "term"),
        {0},
    };
    setup->seed = 1;
    tv_cli_parse(argc, argv,
                 "tvram term [OPTION...] -- COMMAND [ARGUMENT...]\n"
                 "   or: tvram term [OPTION...] --input FILE\n\n"
                 "Runs a program on the simulated terminal, and checks the pins against libvterm.\n"
                 "With --live you type into the window; with no command, it runs your shell.",
                 table, &options->command);
    if (!outputs->folder)
        outputs->folder = tv_build_path("term");
}

static void choose_source(tv_term_options *options) {
    if (options->input && options->command.count > 0)
        tv_cli_refuse("tvram term: give --input or a command, not both");
    if (options->input && options->keys)
        tv_cli_refuse("tvram term: --keys needs a command to type into, not --input");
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
static void check_outputs(const tv_term_options *options) {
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
    const char *paths[] = {outputs->png, outputs->report, outputs->junit, options->screen,
                           options->record};
    tv_outputs_check_paths("term", paths, TV_COUNT(paths), &inputs);
    tv_outputs_check("term", outputs, &inputs);
    tv_list pictures = tv_evidence_paths(options->outputs.folder, TV_TERM_PICTURE);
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

static void open_input(const tv_term_options *options, tv_program *program) {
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

void tv_term_options_parse(int argc, char **argv, tv_term_options *options) {
    tv_session *session = &options->session;
    tv_error error;
    parse(argc, argv, options);
    choose_source(options);
    open_input(options, &session->program);
    if (options->keys && !tv_key_script_load(options->keys, &session->script, &error))
        tv_cli_refuse("%s", error.message);
    check_outputs(options);
    if (!options->input && !tv_terminfo_environment(&options->environment, &error))
        tv_cli_refuse("%s", error.message);
    session->program.command = options->input ? NULL : &options->command;
    session->program.environment = &options->environment;
    session->has_keyboard = options->outputs.live;
    session->log = tv_pool_share(1, sizeof *session->log);
}
