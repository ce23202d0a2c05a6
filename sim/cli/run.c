// SPDX-License-Identifier: MIT
// tvram run: scenes or a text file on a core, or else the regression.
#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "cli/run_options.h"
#include "run/trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_run_options options;
    size_t count;
    tv_scene *scenes;
    tv_plan *plans;
    tv_trial *trials;
    int name_width;
} session;

/* Numbered if an earlier scene has the name too. */
static void name_trial(const session *session, tv_trial *trial) {
    char *stem = tv_scene_name(trial->plan->scene->path);
    char *name = trial->result.name;
    snprintf(name, sizeof trial->result.name, "%s", stem);
    unsigned number = 1;
    for (const tv_trial *other = session->trials; other < trial; other++)
        if (strcmp(other->result.name, name) == 0)
            snprintf(name, sizeof trial->result.name, "%s-%u", stem, ++number);
    free(stem);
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
    trial->folder = options->outputs.folder;
    name_trial(session, trial);
    session->name_width = TV_MAX(session->name_width, (int)strlen(trial->result.name));
    session->count++;
    tv_cli_warn(&trial->result.warnings);
}

static void check_outputs(const session *session) {
    const tv_run_options *options = &session->options;
    tv_list inputs = {0};
    if (options->font)
        tv_list_add(&inputs, "%s", options->font);
    tv_list_extend(&inputs, &options->foreign.inputs);
    for (size_t i = 0; i < session->count; i++)
        tv_scene_list_files(&session->scenes[i], &inputs);
    tv_outputs_check("run", &options->outputs, &inputs);
    tv_list_free(&inputs);

    char *picture = tv_format("%s/%s.png", options->outputs.folder, session->trials[0].result.name);
    tv_error error;
    if (!tv_file_can_write(picture, &error))
        tv_cli_refuse("%s; give --out another folder", error.message);
    free(picture);
}

static void print_verdict(void *context, tv_trial *trial) {
    const session *session = context;
    tv_result *result = &trial->result;
    if (result->status == TV_FAILED)
        tv_run_options_advise(&session->options, trial->plan->scene, result);
    tv_cli_warn(&result->warnings);
    tv_outputs_print_verdict(result, session->name_width);
}

static tv_trial *first_with(const session *session, tv_status status) {
    for (size_t i = 0; i < session->count; i++)
        if (session->trials[i].result.status == status)
            return &session->trials[i];
    return NULL;
}

static int conclude(const session *session) {
    const tv_run_options *options = &session->options;
    tv_trial *to_record =
        first_with(session, first_with(session, TV_FAILED) ? TV_FAILED : TV_PASSED);
    if (!to_record)
        tv_cli_refuse("tvram run: every scene was skipped, so nothing was checked");
    tv_result *results = tv_alloc(session->count, sizeof *results);
    for (size_t i = 0; i < session->count; i++)
        results[i] = session->trials[i].result;
    tv_outputs_write_reports(&options->outputs, results, session->count);
    const tv_job job = tv_trial_job(to_record);
    tv_outputs_record(&options->outputs, &job, &to_record->result);

    if (session->count == 1 && results->status == TV_PASSED && !options->outputs.png)
        printf("the picture is in %s/%s.png\n", tv_path_shown(options->outputs.folder),
               results->name);
    if (!first_with(session, TV_FAILED) && (options->font || options->mode_name) && !options->rtl)
        tv_cli_print_instance(&session->plans[0], options->outputs.folder);
    const int status = tv_outputs_conclude(results, session->count);
    free(results);
    return status;
}

int tv_cli_run(int argc, char **argv) {
    static session session; // lasts until the program exits
    tv_run_options *options = &session.options;
    tv_run_options_parse(argc, argv, options);
    if (options->outputs.live) {
        static tv_result result;
        tv_run_scene(argv, options, &result);
        return tv_outputs_conclude(&result, 1);
    }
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
    session.trials[session.count - 1].png = options->outputs.png;
    check_outputs(&session);

    const tv_batch batch = {session.trials, session.count, options->jobs, print_verdict, &session};
    tv_error error;
    if (!tv_batch_run(&batch, &error))
        tv_cli_refuse("%s", error.message);
    return conclude(&session);
}
