// SPDX-License-Identifier: MIT
#include "cli/design_command.h"

#include "base/file.h"

#include <stdio.h>

static void watch_sources(const tv_design_command *self, tv_live *live) {
    const tv_subject_request *request = &self->scene.check.request;
    tv_list flags = {0};
    for (size_t i = 0; i < request->include_folders.count; i++)
        tv_list_add(&flags, "-I%s", request->include_folders.items[i]);
    tv_live_watch_verilog(live, &request->files, &flags);
    tv_live_watch(live, &self->command.inputs);
    tv_list_free(&flags);
}

/* A module that is missing may come in a new file of any name. */
static void watch_folders(const tv_design_command *self, tv_live *live) {
    tv_list folders = {0};
    tv_list_extend(&folders, &self->scene.check.request.include_folders);
    for (size_t i = 0; i < self->command.inputs.count; i++)
        tv_add_folder_of(self->command.inputs.items[i], &folders);
    tv_live_watch(live, &folders);
    tv_list_free(&folders);
}

bool tv_design_command_prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    tv_design_command *self = context;
    watch_sources(self, live);
    const bool found = tv_design_scene_discover(&self->scene, &self->command.inputs, result, error);
    tv_live_watch(live, &self->command.inputs);
    if (!found)
        watch_folders(self, live);
    return found;
}

void tv_design_command_introduce(void *context) {
    tv_buffer text = {0};
    tv_subject_describe(((const tv_check_setup *)context)->subject, &text);
    fputs(text.data, stdout);
    tv_buffer_free(&text);
}
