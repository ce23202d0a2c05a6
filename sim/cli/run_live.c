// SPDX-License-Identifier: MIT
#include "cli/run_live.h"

#include "base/file.h"
#include "base/home.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "live/live.h"
#include "run/batch.h"
#include "run/replay.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* From `live` on, it is filled in only in the simulation's process, afresh each time. */
typedef struct {
    tv_run_options *options;
    const char *name, *path;
    tv_live *live;
    tv_scene scene;
    tv_plan plan;
    tv_trial *trial;
    unsigned shown;
    bool advised;
} session;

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

static bool load_scene(const session *session, tv_scene *scene, tv_error *error) {
    const tv_run_options *options = session->options;
    return (options->text ? tv_scene_load_text : tv_scene_load)(session->path, options->encoding,
                                                                scene, error);
}

static bool watch_and_load_scene(session *session, tv_error *error) {
    tv_list paths = {0};
    list_given_files(session, &paths);
    tv_live_watch(session->live, &paths);
    const bool loaded = load_scene(session, &session->scene, error);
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

static void advise(session *session, tv_result *verdict) {
    if (verdict->status != TV_FAILED || session->advised)
        return;
    session->advised = true;
    // A fault that came after the scene needs as many frames to come again.
    session->options->choices.frames = session->shown ? session->shown + 1 : 0;
    tv_run_options_wave_command(session->options, &session->scene, verdict->advice,
                                sizeof verdict->advice);
}

static void take_verdict(void *context, tv_trial *trial) {
    advise(context, &trial->result);
}

static bool show(void *context, const tv_picture *frame, tv_result *verdict) {
    session *session = context;
    const tv_mode *mode = &session->plan.screen.mode;
    const double rate = mode->mhz * 1e6 / tv_axis_total(&mode->h) / tv_axis_total(&mode->v);
    advise(session, verdict);
    session->shown++;
    return tv_live_show(session->live, frame, rate, verdict);
}

/* The very run that there would be with no window, so that the first frame has the true verdict. */
static bool run_trial(session *session, tv_error *error) {
    const tv_run_options *options = session->options;
    tv_trial *trial = session->trial = tv_pool_share(1, sizeof *trial);
    *trial = (tv_trial){.plan = &session->plan, .folder = options->folder};
    snprintf(trial->result.name, sizeof trial->result.name, "%s", session->name);
    if (!tv_plan_make(&session->scene, &options->choices, &session->plan, &trial->result.warnings,
                      error))
        return false;
    tv_cli_warn(&trial->result.warnings);
    watch_core(session);
    return tv_batch_run(&(tv_batch){trial, 1, options->jobs, take_verdict, session}, error) &&
           (trial->result.status != TV_SKIPPED ||
            tv_fail(error, "%s: %s", session->path, trial->result.error.message));
}

static bool simulate(void *context, tv_live *live, tv_error *error) {
    session *session = context;
    tv_run_options *options = session->options;
    const unsigned frames = options->choices.frames;
    options->choices.frames = 0; // they are for the replay
    session->live = live;
    if (!watch_and_load_scene(session, error) ||
        (options->rtl && !watch_and_survey_rtl(session, error)) || !run_trial(session, error))
        return false;

    tv_result *verdict = &session->trial->result;
    if (tv_fault_has(&verdict->faults, TV_FAULT_HALTED) && verdict->clocks == 0) {
        show(session, NULL, verdict); // it would only hang or crash again
        return true;
    }
    return tv_replay_run(&(tv_replay){session->trial, frames, show, session}, error);
}

static void print_news(void *context, const tv_result *result) {
    const session *session = context;
    if (result->status != TV_REFUSED)
        tv_outputs_print_verdict(result, (int)strlen(result->name));
    else if (!session->options->choices.frames) // or else the window closes, and it is said then
        tv_cli_tell(result->error.message);
}

static void print_remark(void *context, const char *text) {
    (void)context;
    tv_cli_tell(text);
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
    load_scene(session, &scene, &error);
    tv_scene_list_files(&scene, &inputs);
    tv_outputs_check("run", &options->outputs, &inputs);
    tv_scene_free(&scene);
    tv_list_free(&inputs);
}

int tv_run_live(tv_run_options *options, const char *name) {
    session session = {options, name,
                       .path = options->text ? options->text : options->scenes.items[0]};
    check_files(&session);
    const tv_live_setup setup = {name,
                                 simulate,
                                 print_news,
                                 &session,
                                 .closes_when_done = options->choices.frames > 0,
                                 .png = options->outputs.png,
                                 .folder = options->folder,
                                 .on_remark = print_remark};
    tv_result last;
    tv_error error;
    if (!tv_live_run(&setup, &last, &error))
        tv_cli_refuse("%s", error.message);
    if (last.status == TV_REFUSED)
        tv_cli_refuse("%s", last.error.message);
    if (last.status == TV_PASSED) // again, with all that was checked since
        print_news(&session, &last);
    tv_outputs_write_reports(&options->outputs, &last, 1);
    return tv_outputs_conclude(&last, 1);
}
