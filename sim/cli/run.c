// SPDX-License-Identifier: MIT
// tvram run: scenes or a text file on a core, or else the regression.
#include "base/decode.h"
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
    const char **paths;
    tv_design_scene *design_scenes; // a trial has one of these, or else a scene and a plan
    tv_scene *scenes;
    tv_plan *plans;
    tv_trial *trials;
    tv_list inputs;
    int name_width;
} session;

/* Numbered if an earlier scene has the name too. */
static void name_trial(const session *session, tv_trial *trial) {
    char *stem = tv_scene_name(session->paths[trial - session->trials]);
    char *name = trial->result.name;
    snprintf(name, sizeof trial->result.name, "%s", stem);
    unsigned number = 1;
    for (const tv_trial *other = session->trials; other < trial; other++)
        if (strcmp(other->result.name, name) == 0)
            snprintf(name, sizeof trial->result.name, "%s-%u", stem, ++number);
    free(stem);
}

static bool plan_trial(session *session, const tv_buffer *source, bool is_text, tv_error *error) {
    tv_scene *scene = &session->scenes[session->count];
    tv_plan *plan = &session->plans[session->count];
    tv_trial *trial = &session->trials[session->count];
    const tv_run_options *options = &session->options;
    const char *path = session->paths[session->count];
    trial->plan = plan;
    if (!(is_text ? tv_scene_load_text(path, options->encoding, scene, error)
                  : tv_scene_parse(path, source->data, source->size, scene, error)))
        return false;
    scene->encoding = is_text ? NULL : tv_run_options_scene_encoding(options);
    tv_scene_list_files(scene, &session->inputs);
    return tv_plan_make(scene, &options->choices, plan, &trial->result.warnings, error);
}

/* It joins the first scene on the same design, if there is one. */
static bool read_design_scene(session *session, const tv_buffer *source, tv_error *error) {
    tv_design_scene *scene = &session->design_scenes[session->count];
    tv_trial *trial = &session->trials[session->count];
    trial->job = tv_design_scene_job(scene);
    if (!tv_run_options_parse_design(&session->options, session->paths[session->count], source,
                                     scene, &trial->result.warnings, error))
        return false;
    tv_design_scene *last_alike = NULL;
    for (tv_design_scene *earlier = session->design_scenes; earlier < scene; earlier++) {
        last_alike = tv_design_scenes_agree(earlier, scene) ? earlier : last_alike;
        tv_design_scene_yield_pictures(scene, earlier);
    }
    trial->has_effects = !last_alike;
    if (last_alike)
        last_alike->next = scene;
    trial->result.seed = scene->check.request.seed;
    tv_list_add(&session->inputs, "%s", scene->steps.path);
    return true;
}

static void add_trial(session *session, const char *path, bool is_text) {
    const tv_run_options *options = &session->options;
    tv_trial *trial = &session->trials[session->count];
    session->paths[session->count] = path;
    tv_buffer source = {0};
    tv_error error;
    if ((!is_text &&
         !tv_decode_file(path, tv_run_options_scene_encoding(options), &source, &error)) ||
        !(tv_is_design_scene(&source) ? read_design_scene(session, &source, &error)
                                      : plan_trial(session, &source, is_text, &error)))
        tv_cli_refuse("%s", error.message);
    tv_buffer_free(&source);

    trial->folder = options->outputs.folder;
    name_trial(session, trial);
    session->name_width = TV_MAX(session->name_width, (int)strlen(trial->result.name));
    session->count++;
    tv_cli_warn(&trial->result.warnings);
}

static void discover_designs(session *session) {
    for (size_t i = 0; i < session->count; i++) {
        static tv_result found;
        if (!session->trials[i].has_effects)
            continue;
        found = (tv_result){0};
        const bool is_found = tv_design_scene_discover(&session->design_scenes[i], &session->inputs,
                                                       &found, &found.error);
        tv_cli_warn(&found.warnings); // they may explain the error
        if (!is_found)
            tv_cli_refuse("%s", found.error.message);
        for (const tv_design_scene *scene = &session->design_scenes[i]; scene; scene = scene->next)
            tv_warn_again(&session->trials[scene - session->design_scenes].result.warnings,
                          &found.warnings);
    }
}

static void check_outputs(session *session) {
    const tv_run_options *options = &session->options;
    tv_list *inputs = &session->inputs;
    if (options->font)
        tv_list_add(inputs, "%s", options->font);
    tv_list_extend(inputs, &options->foreign.inputs);
    tv_outputs_check("run", &options->outputs, inputs);
    tv_error error;
    for (size_t i = 0; i < session->count; i++)
        if ((i == 0 || !session->trials[i].plan) &&
            !tv_outputs_check_pictures(&options->outputs, session->trials[i].result.name, inputs,
                                       &error))
            tv_cli_refuse("%s", error.message);
}

static void print_verdict(void *context, tv_trial *trial) {
    const session *session = context;
    tv_result *result = &trial->result;
    if (result->status == TV_FAILED && !trial->plan)
        tv_run_options_advise_of_design(&session->options, session->paths[trial - session->trials],
                                        result);
    else if (result->status == TV_FAILED)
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
    if (!first_with(session, TV_FAILED) && (options->font || options->mode_name) && !options->rtl &&
        session->trials[0].plan)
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
        if (!tv_watch_design_scene(options, &result))
            tv_run_scene(argv, options, &result);
        return tv_outputs_conclude(&result, 1);
    }
    const size_t most = options->scenes.count + 1;
    session.paths = tv_alloc(most, sizeof(char *));
    session.design_scenes = tv_alloc(most, sizeof(tv_design_scene));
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
    discover_designs(&session);
    check_outputs(&session);

    // A later scene may expect a picture that an earlier one writes.
    const unsigned workers = options->choices.updates ? 1 : options->jobs;
    const tv_batch batch = {session.trials, session.count, workers, print_verdict, &session};
    tv_error error;
    if (!tv_batch_run(&batch, &error))
        tv_cli_refuse("%s", error.message);
    return conclude(&session);
}
