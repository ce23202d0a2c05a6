// SPDX-License-Identifier: MIT
// What tvram run does otherwise for a scene with `design`.
#include "base/decode.h"
#include "cli/cli.h"
#include "cli/design_command.h"
#include "cli/run_options.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static void print_update(const char *path, bool is_new) {
    printf("%s %s\n", is_new ? "wrote" : "updated", path);
    fflush(stdout);
}

bool tv_run_options_parse_design(const tv_run_options *options, const char *path,
                                 const tv_buffer *source, tv_design_scene *scene,
                                 tv_warnings *warnings, tv_error *error) {
    if (options->core || options->bus || options->rtl)
        return tv_fail(error, "%s names its own design, so it takes no --core, --bus or --rtl",
                       path);
    scene->on_update = print_update;
    return tv_design_scene_parse(scene, path, source, &options->choices, warnings, error);
}

void tv_run_options_advise_of_design(const tv_run_options *options, const char *path,
                                     tv_result *result) {
    tv_list words = {0};
    tv_list_add(&words, "run");
    tv_list_add(&words, "%s%s", *path == '-' ? "./" : "", path);
    for (char **word = options->words + 1; *word; word++) {
        if (strcmp(*word, "--shard") == 0)
            word++;
        else if (!tv_list_has(&options->names, *word) && strncmp(*word, "--shard=", 8) != 0)
            tv_list_add(&words, "%s", *word);
    }
    tv_command_advise(&(tv_cli_command){words.items, .outputs = &options->outputs}, result);
    tv_list_free(&words);
}

typedef struct {
    tv_design_command design; // first, as the command's hooks get it
    const tv_run_options *options;
    const char *path;
} session;

static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    session *self = context;
    tv_design_scene *scene = &self->design.scene;
    tv_cli_command *command = &self->design.command;
    tv_list_add_once(&command->inputs, self->path);
    tv_live_watch(live, &command->inputs);
    tv_design_scene_free(scene);
    tv_buffer source = {0};
    const bool is_prepared = tv_decode_file(self->path, self->options->encoding, &source, error) &&
                             tv_run_options_parse_design(self->options, self->path, &source, scene,
                                                         &result->warnings, error) &&
                             tv_design_command_prepare(context, live, result, error);
    snprintf(result->name, sizeof result->name, "%s", command->title);
    tv_buffer_free(&source);
    return is_prepared;
}

bool tv_watch_design_scene(const tv_run_options *options, tv_result *result) {
    static session self; // lasts until the program exits
    self.options = options;
    self.path = options->text ? NULL : options->scenes.items[0];
    tv_buffer source = {0};
    struct stat status; // a pipe can be read only once
    const bool has_design = self.path && stat(self.path, &status) == 0 && S_ISREG(status.st_mode) &&
                            tv_decode_file(self.path, options->encoding, &source, &result->error) &&
                            tv_is_design_scene(&source);
    tv_buffer_free(&source);
    if (!has_design)
        return false;
    if (options->choices.updates)
        tv_cli_refuse("tvram run: --update does not go with --live; --record writes a new scene");
    tv_cli_command *command = &self.design.command;
    *command = (tv_cli_command){options->words,
                                &options->outputs,
                                tv_design_scene_job(&self.design.scene),
                                .title = tv_scene_name(self.path),
                                .frames = options->choices.frames,
                                .scene = &self.design.scene,
                                .prepare = prepare,
                                .introduce = tv_design_command_introduce};
    prepare(&self, NULL, result,
            &result->error); // for the inputs; the window meets any error again
    tv_outputs_check("run", command->outputs, &command->inputs);
    tv_command_run(command, result);
    tv_command_report(command, result, NULL);
    return true;
}
