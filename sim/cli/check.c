// SPDX-License-Identifier: MIT
// tvram check: anyone's video design, judged by its pins.
#include "base/file.h"
#include "cli/check_options.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "view/evidence.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    tv_check_options options;
    tv_command command;
    tv_picture expected;
    tv_subject *subject;
} session; // lasts until the program exits

static bool read_expected(tv_error *error) {
    tv_check_setup *setup = &session.options.setup;
    const tv_picture *picture = &session.expected;
    const tv_mode *mode = setup->mode;
    if (!setup->expected_name)
        return true;
    free(picture->pixels);
    if (!tv_png_read(setup->expected_name, &session.expected, error))
        return false;
    setup->expected = picture;
    if (mode && (picture->width != mode->h.active || picture->height != mode->v.active))
        return tv_fail(error, "%s: the picture is %ux%u, but --mode shows %ux%u",
                       setup->expected_name, picture->width, picture->height, mode->h.active,
                       mode->v.active);
    return true;
}

static void watch_sources(tv_live *live) {
    const tv_subject_request *request = &session.options.request;
    tv_list flags = {0};
    for (size_t i = 0; i < request->include_folders.count; i++)
        tv_list_add(&flags, "-I%s", request->include_folders.items[i]);
    tv_live_watch_verilog(live, &request->files, &flags);
    tv_live_watch(live, &session.command.inputs);
    tv_list_free(&flags);
}

/* A module that is missing may come in a new file of any name. */
static void watch_folders(tv_live *live) {
    tv_list folders = {0};
    tv_list_extend(&folders, &session.options.request.include_folders);
    for (size_t i = 0; i < session.command.inputs.count; i++)
        tv_add_folder_of(session.command.inputs.items[i], &folders);
    tv_live_watch(live, &folders);
    tv_list_free(&folders);
}

static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    tv_check_setup *setup = context;
    watch_sources(live);
    if (!read_expected(error))
        return false;
    tv_subject_free(session.subject);
    setup->subject = session.subject = tv_subject_discover(
        &session.options.request, &session.command.inputs, &result->warnings, error);
    tv_live_watch(live, &session.command.inputs);
    if (!session.subject) {
        watch_folders(live);
        return false;
    }
    result->seed = session.options.request.seed;
    snprintf(result->name, sizeof result->name, "%.200s", tv_subject_design(session.subject)->top);
    for (char *slash = NULL; (slash = strchr(result->name, '/'));)
        *slash = '_'; // an escaped identifier may have one, and a file's name may not
    return true;
}

static void print_choices(void *context) {
    tv_buffer text = {0};
    tv_subject_describe(((const tv_check_setup *)context)->subject, &text);
    fputs(text.data, stdout);
    tv_buffer_free(&text);
}

static void account_for_picture(const tv_outputs *outputs, const tv_result *result) {
    const char *png = outputs->png;
    tv_list paths = tv_evidence_paths(outputs->folder, result->name);
    if (result->has_picture) {
        printf("the picture is in %s\n", png ? png : tv_path_shown(paths.items[TV_PICTURE_ACTUAL]));
    } else {
        printf("no picture%s%s: no whole frame was captured\n", png ? " for " : "", png ? png : "");
        for (size_t i = 0; i < paths.count; i++)
            if (!png || !tv_file_same(png, paths.items[i]))
                unlink(paths.items[i]); // an earlier run's would pass for this one's
    }
    tv_list_free(&paths);
}

int tv_cli_check(int argc, char **argv) {
    static tv_result result;
    tv_check_options *options = &session.options;
    const tv_outputs *outputs = &options->outputs;
    tv_command *command = &session.command;
    tv_check_options_parse(argc, argv, options);
    *command = (tv_command){argv,
                            outputs,
                            tv_check_job(&options->setup),
                            .title = tv_path_name(options->request.files.items[0]),
                            .frames = options->setup.frames,
                            .prepare = prepare,
                            .introduce = print_choices};
    tv_list_extend(&command->inputs, &options->request.files);
    if (options->setup.expected_name)
        tv_list_add(&command->inputs, "%s", options->setup.expected_name);
    tv_outputs_check("check", outputs, &command->inputs);
    if (!read_expected(&result.error))
        tv_cli_refuse("%s", result.error.message);
    if (outputs->live && (outputs->png || outputs->report || outputs->junit || outputs->wave)) {
        prepare(&options->setup, NULL, &result, &result.error); // the window meets any error again
        tv_outputs_check("check", outputs, &command->inputs);
    }
    tv_command_run(command, &result);
    tv_command_report(command, &result, NULL);
    account_for_picture(outputs, &result);
    return tv_outputs_conclude(&result, 1);
}
