// SPDX-License-Identifier: MIT
// Runs one scene or text as a command.
#include "cli/run_options.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "run/trial.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* From `live` on, it is filled in afresh after each change. */
typedef struct {
    tv_trial trial; // first, as the command's hooks get it
    tv_run_options *options;
    const char *name, *path;
    tv_live *live;
    tv_scene scene;
    tv_plan plan;
} session;

char *tv_scene_name(const char *path) {
    const char *file = tv_path_name(path);
    const char *dot = strrchr(file, '.');
    const int length = (int)TV_MIN(dot && dot > file ? (size_t)(dot - file) : strlen(file), 200);
    return tv_format("%.*s", length, file);
}

static void list_given_files(const session *session, tv_list *paths) {
    tv_list_add(paths, "%s", session->path);
    if (session->options->font)
        tv_list_add(paths, "%s", session->options->font);
}

static void list_rtl(const char *folder, tv_list *paths) {
    tv_error ignored; // the survey meets it again
    tv_folder_list(folder, ".v", paths, &ignored);
    tv_folder_list(folder, ".sv", paths, &ignored);
}

static bool watch_and_load_scene(session *session, tv_error *error) {
    tv_list paths = {0};
    list_given_files(session, &paths);
    tv_live_watch(session->live, &paths);
    const bool loaded = tv_run_options_load(session->options, &session->scene, error);
    tv_scene_list_files(&session->scene, &paths);
    tv_live_watch(session->live, &paths);
    tv_list_free(&paths);
    return loaded;
}

static bool watch_and_survey_rtl(const session *session, tv_error *error) {
    tv_list paths = {0};
    tv_list_add(&paths, "%s", session->options->rtl);
    list_rtl(session->options->rtl, &paths);
    tv_live_watch_verilog(session->live, &paths, NULL);
    tv_list_free(&paths);
    return tv_run_options_try_rtl(session->options, error);
}

static void watch_core(const session *session) {
    tv_design design = {0};
    tv_error ignored; // the trial meets it again
    tv_plan_design(&session->plan, 0, &design, &ignored);
    char *font = tv_home_path(session->plan.core->font);
    tv_list_add(&design.data_files, "%s", font);
    tv_live_watch(session->live, &design.data_files);
    tv_live_watch_verilog(session->live, &design.sources, &design.flags);
    free(font);
    tv_design_free(&design);
}

/* A fault that came after the scene needs as many frames to come again. */
static void advise_of_late_fault(void *context, tv_result *result) {
    const session *session = context;
    session->options->choices.frames = result->frames + 1;
    tv_run_options_advise(session->options, &session->scene, result);
}

static void take_verdict(void *context, tv_trial *trial) {
    session *session = context;
    session->trial = *trial;
    if (trial->result.status == TV_FAILED)
        tv_run_options_advise(session->options, &session->scene, &session->trial.result);
}

/* The very run that there would be with no window, so that the first frame has the true verdict. */
static bool run_trial(session *session, tv_error *error) {
    const tv_run_options *options = session->options;
    tv_trial *trial = tv_pool_share(1, sizeof *trial);
    *trial = (tv_trial){.plan = &session->plan, .folder = options->outputs.folder};
    snprintf(trial->result.name, sizeof trial->result.name, "%s", session->name);
    if (!tv_plan_make(&session->scene, &options->choices, &session->plan, &trial->result.warnings,
                      error))
        return false;
    watch_core(session);
    return tv_batch_run(&(tv_batch){trial, 1, options->jobs, take_verdict, session}, error) &&
           (trial->result.status != TV_SKIPPED ||
            tv_fail(error, "%s: %s", session->path, trial->result.error.message));
}

static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    session *session = context;
    session->live = live;
    if (!watch_and_load_scene(session, error) ||
        (session->options->rtl && !watch_and_survey_rtl(session, error)) ||
        !run_trial(session, error))
        return false;
    *result = session->trial.result;
    return true;
}

/* A slip in the command line cannot be mended by saving a file, so it is refused at once. */
static void check_files(const session *session) {
    const tv_run_options *options = session->options;
    tv_list inputs = {0};
    tv_error error;
    list_given_files(session, &inputs);
    for (size_t i = 0; i < inputs.count; i++) {
        struct stat status;
        if (stat(inputs.items[i], &status) != 0)
            tv_cli_refuse("%s: cannot read: %s", inputs.items[i], strerror(errno));
        if (!S_ISREG(status.st_mode))
            tv_cli_refuse("%s: --live needs a plain file, to read it again", inputs.items[i]);
    }
    if (options->rtl && !tv_folder_list(options->rtl, ".v", &inputs, &error))
        tv_cli_refuse("%s", error.message);
    if (options->rtl)
        list_rtl(options->rtl, &inputs);
    tv_scene scene = {0};
    tv_run_options_load(options, &scene, &error);
    tv_scene_list_files(&scene, &inputs);
    tv_outputs_check("run", &options->outputs, &inputs);
    tv_scene_free(&scene);
    tv_list_free(&inputs);
}

void tv_run_scene(char **words, tv_run_options *options, tv_result *result) {
    static session session; // lasts until the program exits
    session.options = options;
    session.trial.plan = &session.plan; // which makes its job that of a core
    session.path = options->text ? options->text : options->scenes.items[0];
    session.name = tv_scene_name(session.path);
    check_files(&session);
    tv_cli_command command = {words,
                              &options->outputs,
                              tv_trial_job(&session.trial),
                              .title = session.name,
                              .frames = options->choices.frames,
                              .prepare = prepare,
                              .advise = advise_of_late_fault};
    options->choices.frames = 0; // they are the window's
    tv_command_run(&command, result);
    tv_command_report(&command, result, NULL);
}
