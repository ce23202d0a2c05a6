// SPDX-License-Identifier: MIT
// tvram run: scenes or a text file on a core, or else the regression.
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "cli/cli.h"
#include "cli/instance.h"
#include "cli/run_options.h"
#include "run/batch.h"
#include "run/pool.h"
#include "verdict/report.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    tv_run_options options;
    size_t count;
    tv_scene *scenes;
    tv_plan *plans;
    tv_trial *trials;
    int name_width;
    bool colour;
} session;

/* The file's name without its extension, numbered if an earlier scene has it too. */
static void name_trial(const session *session, tv_trial *trial) {
    const char *file = tv_path_name(trial->plan->scene->path);
    const char *dot = strrchr(file, '.');
    const int length = (int)TV_MIN(dot && dot > file ? (size_t)(dot - file) : strlen(file), 200);
    char *name = trial->result.name;
    snprintf(name, sizeof trial->result.name, "%.*s", length, file);
    unsigned number = 1;
    for (const tv_trial *other = session->trials; other < trial; other++)
        if (strcmp(other->result.name, name) == 0)
            snprintf(name, sizeof trial->result.name, "%.*s-%u", length, file, ++number);
}

static void add_trial(session *session, const char *path, bool is_text) {
    const tv_run_options *options = &session->options;
    tv_scene *scene = &session->scenes[session->count];
    tv_plan *plan = &session->plans[session->count];
    tv_trial *trial = &session->trials[session->count];
    const bool regression = options->choices.scenes_prevail;
    tv_error error;
    if (!(is_text ? tv_scene_load_text : tv_scene_load)(path, regression ? NULL : options->encoding,
                                                        scene, &error))
        tv_cli_refuse("%s", error.message);
    if (!tv_plan_make(scene, &options->choices, plan, &trial->result.warnings, &error))
        tv_cli_refuse("%s", error.message);

    trial->plan = plan;
    trial->folder = options->folder;
    name_trial(session, trial);
    session->name_width = TV_MAX(session->name_width, (int)strlen(trial->result.name));
    session->count++;
    tv_cli_warn(&trial->result.warnings);
}

/* Release with free(). */
static char *save_file_for(const char *waveform) {
    const char *dot = strrchr(tv_path_name(waveform), '.');
    const bool has_suffix = dot && strcmp(dot, ".fst") == 0;
    return tv_format("%.*s.gtkw", (int)strlen(waveform) - (has_suffix ? 4 : 0), waveform);
}

static void spare_input(const char *output, const char *input) {
    if (input && *input && tv_file_same(output, input))
        tv_cli_refuse("%s: the output would replace the input %s; give it another name", output,
                      input);
}

static void spare_inputs(const session *session, const char *output) {
    const tv_run_options *options = &session->options;
    const tv_list *sources = &options->foreign.sources.files;
    spare_input(output, options->font);
    for (size_t i = 0; i < sources->count; i++)
        spare_input(output, sources->items[i]);
    for (size_t i = 0; i < session->count; i++) {
        spare_input(output, session->scenes[i].path);
        spare_input(output, session->scenes[i].font);
    }
}

/* Before anything is simulated or replaced, so that a slip costs neither time nor a file. */
static void check_outputs(const session *session) {
    const tv_run_options *options = &session->options;
    char *save_file = options->wave ? save_file_for(options->wave) : NULL;
    char *picture = tv_format("%s/%s.png", options->folder, session->trials[0].result.name);
    const char *outputs[] = {options->png, options->report, options->junit, options->wave,
                             save_file};
    tv_error error;
    for (size_t i = 0; i < TV_COUNT(outputs); i++) {
        if (!outputs[i])
            continue;
        if (strcmp(outputs[i], "-") == 0)
            tv_cli_refuse("tvram run: an output needs a file's name, not '-'");
        if (!tv_file_can_write(outputs[i], &error))
            tv_cli_refuse("%s", error.message);
        spare_inputs(session, outputs[i]);
        for (size_t earlier = 0; earlier < i; earlier++)
            if (outputs[earlier] && tv_file_same(outputs[earlier], outputs[i]))
                tv_cli_refuse("%s: two outputs have this name; give each its own", outputs[i]);
    }
    if (!tv_file_can_write(picture, &error))
        tv_cli_refuse("%s; give --out another folder", error.message);
    free(picture);
    free(save_file);
}

static void print_verdict(void *context, tv_trial *trial) {
    const session *session = context;
    tv_result *result = &trial->result;
    if (result->status == TV_FAILED)
        tv_run_options_wave_command(&session->options, trial->plan->scene, result->advice,
                                    sizeof result->advice);
    tv_buffer text = {0};
    tv_report_text(result, session->name_width, session->colour, &text);
    fputs(text.data, stdout);
    fflush(stdout);
    tv_buffer_free(&text);
}

static const tv_trial *first_with(const session *session, tv_status status) {
    for (size_t i = 0; i < session->count; i++)
        if (session->trials[i].result.status == status)
            return &session->trials[i];
    return NULL;
}

static void record_waveform(const session *session) {
    const tv_trial *trial = first_with(session, TV_FAILED);
    trial = trial ? trial : first_with(session, TV_PASSED);
    if (tv_fault_has(&trial->result.faults, TV_FAULT_HALTED) && trial->result.clocks == 0) {
        printf("no waveform: %s hangs or crashes the simulation\n", trial->result.name);
        return;
    }

    const char *waveform = session->options.wave;
    char *save_file = save_file_for(waveform);
    tv_error error;
    if (!tv_trial_record(trial, waveform, save_file, &error))
        tv_cli_refuse("%s", error.message);
    char command[4096] = "gtkwave ";
    tv_cli_quote(waveform, command, sizeof command);
    tv_append(command, sizeof command, " ");
    tv_cli_quote(save_file, command, sizeof command);
    printf("recorded %s; to open it: %s\n", trial->result.name, command);
    free(save_file);
}

typedef void reporter(const tv_result *results, size_t count, tv_buffer *output);

/* A path of "-" is the standard output. */
static void write_report(const session *session, reporter *report, const char *path) {
    if (!path)
        return;
    tv_result *results = tv_alloc(session->count, sizeof *results);
    for (size_t i = 0; i < session->count; i++)
        results[i] = session->trials[i].result;
    tv_buffer text = {0};
    tv_error error;
    report(results, session->count, &text);
    if (strcmp(path, "-") == 0)
        fputs(text.data, stdout);
    else if (!tv_file_write(path, text.data, text.size, &error))
        tv_cli_refuse("%s", error.message);
    tv_buffer_free(&text);
    free(results);
}

static int conclude(const session *session) {
    const tv_run_options *options = &session->options;
    if (!first_with(session, TV_FAILED) && !first_with(session, TV_PASSED))
        tv_cli_refuse("tvram run: every scene was skipped, so nothing was checked");
    write_report(session, tv_report_json, options->report);
    write_report(session, tv_report_junit, options->junit);
    if (options->wave)
        record_waveform(session);

    const bool failed = first_with(session, TV_FAILED) != NULL;
    if (session->count == 1 && session->trials[0].result.status == TV_PASSED && !options->png)
        printf("the picture is in %s/%s.png\n", tv_path_shown(options->folder),
               session->trials[0].result.name);
    if (!failed && (options->font || options->mode_name) && !options->rtl)
        tv_cli_print_instance(&session->plans[0], options->folder);
    write_report(session, tv_report_totals, "-");
    if (fflush(stdout) != 0)
        tv_cli_refuse("standard output: cannot write: %s", strerror(errno));
    return failed ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}

int tv_cli_run(int argc, char **argv) {
    static session session; // lasts until the program exits
    tv_run_options *options = &session.options;
    tv_run_options_parse(argc, argv, options);
    session.colour = tv_cli_wants_colour();

    const size_t most = options->scenes.count + 1;
    session.scenes = tv_alloc(most, sizeof(tv_scene));
    session.plans = tv_alloc(most, sizeof(tv_plan));
    session.trials = tv_pool_share(most, sizeof(tv_trial));
    for (size_t i = 0; i < options->scenes.count; i++)
        add_trial(&session, options->scenes.items[i], false);
    if (options->text)
        add_trial(&session, options->text, true);
    if (session.count == 0)
        tv_cli_refuse("tvram run: there are no scenes to run");
    session.trials[session.count - 1].png = options->png;
    check_outputs(&session);

    const tv_batch batch = {session.trials, session.count, options->jobs, print_verdict, &session};
    tv_error error;
    if (!tv_batch_run(&batch, &error))
        tv_cli_refuse("%s", error.message);
    return conclude(&session);
}
