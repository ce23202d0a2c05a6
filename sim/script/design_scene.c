// SPDX-License-Identifier: MIT
#include "script/design_scene.h"
#include "read/fonts.h"

#include "base/file.h"
#include "base/index.h"
#include "base/memory.h"
#include "engine/steady.h"
#include "script/settings.h"

#include <stdlib.h>
#include <string.h>

/* The paths in a scene are as seen from it, with either slash. */
static void rebase(const char *neighbour, char **path) {
    for (char *slash = *path; !tv_file_exists(*path) && (slash = strchr(slash, '\\'));)
        *slash = '/';
    char *beside = tv_path_beside(neighbour, *path);
    free(*path);
    *path = beside;
}

static bool take_options(tv_design_scene *scene, tv_warnings *warnings, tv_error *error) {
    tv_subject_request *request = &scene->check.request;
    tv_option *options = tv_check_options(&scene->check, &(tv_option){0});
    const bool is_read = tv_options_parse(scene->words.items, scene->words.count, options,
                                          &request->files, warnings, error);
    free(options);
    if (!is_read)
        return false;
    if (scene->check.setup.expected_name)
        return tv_fail(error, "in a scene, --expect is the step 'expect picture'");
    if (scene->check.font_path)
        return tv_fail(error, "in a scene, --font is the setting 'font', on a line of its own");
    for (size_t i = 0; i < request->files.count; i++)
        rebase(scene->steps.path, &request->files.items[i]);
    for (size_t i = 0; i < request->include_folders.count; i++)
        rebase(scene->steps.path, &request->include_folders.items[i]);
    return request->files.count || tv_fail(error, "name a file, a folder or a project file");
}

/* The command line prevails. */
static void take_choices(tv_check_session *check, const tv_choices *choices) {
    tv_policy *policy = &check->request.policy;
    policy->strict |= choices->policy.strict;
    policy->contain |= choices->policy.contain;
    policy->simulate_all |= choices->policy.simulate_all;
    policy->allowed |= choices->policy.allowed;
    policy->slack = TV_MAX(policy->slack, choices->policy.slack);
    check->setup.frames = TV_MAX(check->setup.frames, choices->frames);
    if (choices->seed.given)
        check->request.seed = choices->seed.value;
    if (choices->mode) {
        check->mode = *choices->mode;
        check->has_mode = true;
    }
}

static bool load_font(tv_design_scene *scene, const tv_choices *choices, tv_warnings *warnings,
                      tv_error *error) {
    if (scene->font_path)
        rebase(scene->steps.path, &scene->font_path);
    if (!scene->font_path && !choices->font)
        return true;
    scene->check.setup.font = scene->font = tv_alloc(1, sizeof *scene->font);
    if (choices->font)
        return tv_font_load_whole(choices->font, choices->font_options, scene->font, warnings,
                                  error);
    return tv_font_load_whole(scene->font_path, scene->font_options, scene->font, warnings,
                              error) ||
           tv_fail_within(error, "%s:%u: font: ", scene->steps.path, scene->font_line);
}

static bool fail_at_design(const tv_design_scene *scene, tv_error *error) {
    return scene->design_line &&
           tv_fail_within(error, "%s:%u: design: ", scene->steps.path, scene->design_line);
}

bool tv_design_scene_parse(tv_design_scene *scene, const char *path, const tv_buffer *source,
                           const tv_choices *choices, tv_warnings *warnings, tv_error *error) {
    scene->steps.path = path;
    scene->updates = choices->updates;
    tv_buffer_append(&scene->source, source->data, source->size);
    if (!tv_design_scene_read_settings(scene, error) ||
        !tv_steps_list(&scene->steps, &scene->needs, error))
        return false;
    if (!take_options(scene, warnings, error))
        return fail_at_design(scene, error);
    take_choices(&scene->check, choices);
    scene->check.request.is_driven = true;
    tv_list_extend(&scene->check.request.lines, &scene->needs.lines);
    if (scene->updates)
        tv_list_extend(&scene->updatable, &scene->needs.pictures);
    return (tv_check_settle(&scene->check, error) || fail_at_design(scene, error)) &&
           load_font(scene, choices, warnings, error);
}

static bool are_equal(const tv_list *one, const tv_list *other) {
    for (size_t i = 0; i < one->count && one->count == other->count; i++)
        if (strcmp(one->items[i], other->items[i]) != 0)
            return false;
    return one->count == other->count;
}

bool tv_design_scenes_agree(const tv_design_scene *one, const tv_design_scene *other) {
    const tv_subject_request *first = &one->check.request;
    const tv_subject_request *second = &other->check.request;
    return are_equal(&one->words, &other->words) && are_equal(&first->files, &second->files) &&
           are_equal(&first->include_folders, &second->include_folders) &&
           are_equal(&first->lines, &second->lines);
}

void tv_design_scene_yield_pictures(tv_design_scene *scene, const tv_design_scene *earlier) {
    for (size_t i = 0; i < earlier->needs.pictures.count; i++)
        tv_file_strike(earlier->needs.pictures.items[i], &scene->updatable);
}

typedef struct {
    const tv_design_scene *first;
    bool is_at_fault; // a step is, and not the design
} vetting;

static bool vet(void *context, const tv_subject *subject, tv_error *error) {
    vetting *job = context;
    for (const tv_design_scene *scene = job->first; scene && !job->is_at_fault; scene = scene->next)
        job->is_at_fault = !tv_steps_check(&scene->steps, subject, scene->updates, error);
    return !job->is_at_fault;
}

static void gather_needs(const tv_design_scene *scene, tv_subject_request *request,
                         tv_list *inputs) {
    for (const tv_design_scene *each = scene; each; each = each->next) {
        tv_list_extend(&request->signals, &each->needs.signals);
        tv_list_extend(&request->driven_signals, &each->needs.driven_signals);
        if (each->font_path)
            tv_list_add(inputs, "%s", each->font_path);
        tv_list_extend(inputs, &each->needs.pictures);
    }
    tv_list_drop_repeats(&request->signals);
    tv_list_drop_repeats(&request->driven_signals);
}

bool tv_design_scene_discover(tv_design_scene *scene, tv_list *inputs, tv_result *result,
                              tv_error *error) {
    tv_subject_request *request = &scene->check.request;
    vetting job = {scene, false};
    request->vet = vet;
    request->context = &job;
    gather_needs(scene, request, inputs);
    // The second time, the picture's size and the clocks are known too.
    const bool is_right = tv_check_discover(&scene->check, inputs, result, error) &&
                          vet(&job, scene->check.subject, error);
    request->vet = NULL;
    request->context = NULL;
    for (tv_design_scene *each = scene->next; each; each = each->next)
        each->check.setup.subject = scene->check.subject;
    return is_right || (!job.is_at_fault && fail_at_design(scene, error));
}

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    tv_design_scene *scene = context;
    const tv_job check = tv_check_job(&scene->check.setup);
    tv_engine *engine = check.start(check.context, trace, error);
    scene->script = engine ? tv_script_attach(&scene->check.setup, engine) : NULL;
    if (engine && scene->updates)
        tv_script_update(scene->script, &scene->updatable, scene->on_update);
    return engine;
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    tv_design_scene *scene = context;
    if (!tv_script_play(scene->script, &scene->steps, error))
        return false;
    tv_script_finish(scene->script);
    tv_script_play_as_synthesised(scene->script, &scene->steps);
    tv_steady_run(engine, scene->check.setup.frames, TV_NEVER);
    return true;
}

tv_job tv_design_scene_job(tv_design_scene *scene) {
    return (tv_job){scene, start, play};
}

void tv_design_scene_free(tv_design_scene *scene) {
    tv_check_session_free(&scene->check);
    tv_buffer_free(&scene->source);
    tv_list_free(&scene->words);
    tv_list_free(&scene->updatable);
    tv_needs_free(&scene->needs);
    free(scene->font_path);
    free(scene->charset);
    free(scene->font);
    *scene = (tv_design_scene){0};
}
