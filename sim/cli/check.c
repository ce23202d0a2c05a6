// SPDX-License-Identifier: MIT
// tvram check: anyone's video design, judged by its pins.
#include "check/check.h"
#include "base/file.h"
#include "base/home.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "view/evidence.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    tv_subject_request request;
    tv_check_setup setup;
    tv_mode mode;
    tv_outputs outputs;
    tv_command command;
    tv_picture expected;
    tv_subject *subject;
} session; // lasts until the program exits

static const char usage[] =
    "tvram check FILE.v... [OPTION...]\n\n"
    "Simulates a video design and checks the signal on its pins. It finds the top module and the\n"
    "ports by itself, and prints what it chose. EXPR is a port, a slice or a concatenation:\n"
    "rgb[11:8], {out[0],out[4]}.";

static double parse_mhz(const char *text) {
    char *end = NULL;
    const double mhz = strtod(text, &end);
    if (*end || text[strspn(text, "0123456789.")] || mhz < 0.001 || mhz > 10000)
        tv_cli_refuse("tvram check: --clock-mhz takes a number from 0.001 to 10000, such as "
                      "25.175, not '%s'",
                      text);
    return mhz;
}

static void parse(int argc, char **argv) {
    tv_subject_request *request = &session.request;
    tv_probe *probe = &request->probe;
    tv_check_setup *setup = &session.setup;
    const char *mode = NULL;
    const char *mhz = NULL;
    const tv_option table[] = {
        {"--top", "NAME", "the top module", .text = &request->top},
        {"--clock", "PORT", "the clock", .text = &request->clock},
        {"--clock-mhz", "F", "its rate", .text = &mhz},
        {"--reset", "PORT", "the reset; PORT=0 or PORT=1 gives its sense; or none",
         .text = &request->reset},
        {"--hsync", "EXPR", "the horizontal sync", .text = &probe->hsync},
        {"--vsync", "EXPR", "the vertical sync", .text = &probe->vsync},
        {"--de", "EXPR", "the data enable, or none", .text = &probe->enable},
        {"--de-blanks", NULL, "the display ignores colour while the enable is low",
         .flag = &setup->enable_blanks},
        {"--red", "EXPR", "red, top bit first", .text = &probe->red},
        {"--green", "EXPR", "green", .text = &probe->green},
        {"--blue", "EXPR", "blue", .text = &probe->blue},
        {"--tie", "PORT=VALUE", "hold an input at this value (0)", .list = &request->ties},
        {"-I", "DIR", "look here for includes", .list = &request->include_folders},
        {"-D", "NAME=V", "define a macro", .list = &request->defines},
        {"-G", "NAME=V", "set a parameter of the top module", .list = &request->parameters},
        {"--mode", "MODE", "demand a mode: 800x600@60, or an X11 modeline", .text = &mode},
        {"--expect", "PNG", "demand this picture", .text = &setup->expected_name},
        {"--frames", "N", "check at least N frames; --expect is then of the last",
         .number = &setup->frames, 1, 10000000},
        {"--still", NULL, "even with --frames, the expected picture must stay once it shows",
         .flag = &setup->still},
        {"--seed", "N", "for power-on values", .number = &request->seed, 0, UINT32_MAX},
        TV_OUTPUT_OPTIONS(&session.outputs, "check"),
        {0},
    };
    tv_cli_parse(argc, argv, usage, table, &request->files);
    if (request->files.count == 0)
        tv_cli_refuse("tvram check: give the design's Verilog files; see tvram check --help");
    if (setup->still && !setup->expected_name)
        tv_cli_refuse("tvram check: --still needs a picture: give --expect PNG");

    tv_error error;
    if (mode && !tv_mode_parse(mode, &session.mode, &error))
        tv_cli_refuse("tvram check: --mode: %s", error.message);
    setup->mode = mode ? &session.mode : NULL;
    setup->clock_mhz = mhz ? parse_mhz(mhz) : 0;
    setup->still = setup->still || setup->frames == 0;
    if (!session.outputs.folder)
        session.outputs.folder = tv_build_path("check");
}

static bool read_expected(tv_error *error) {
    tv_check_setup *setup = &session.setup;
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
    const tv_subject_request *request = &session.request;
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
    tv_list_extend(&folders, &session.request.include_folders);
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
    setup->subject = session.subject =
        tv_subject_discover(&session.request, &session.command.inputs, &result->warnings, error);
    tv_live_watch(live, &session.command.inputs);
    if (!session.subject) {
        watch_folders(live);
        return false;
    }
    result->seed = session.request.seed;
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
    const tv_outputs *outputs = &session.outputs;
    tv_command *command = &session.command;
    parse(argc, argv);
    *command = (tv_command){argv,
                            outputs,
                            tv_check_job(&session.setup),
                            .title = tv_path_name(session.request.files.items[0]),
                            .frames = session.setup.frames,
                            .prepare = prepare,
                            .introduce = print_choices};
    tv_list_extend(&command->inputs, &session.request.files);
    if (session.setup.expected_name)
        tv_list_add(&command->inputs, "%s", session.setup.expected_name);
    tv_outputs_check("check", outputs, &command->inputs);
    if (!read_expected(&result.error))
        tv_cli_refuse("%s", result.error.message);
    if (outputs->live && (outputs->png || outputs->report || outputs->junit || outputs->wave)) {
        prepare(&session.setup, NULL, &result, &result.error); // the window meets any error again
        tv_outputs_check("check", outputs, &command->inputs);
    }
    tv_command_run(command, &result);
    tv_command_report(command, &result, NULL);
    account_for_picture(outputs, &result);
    return tv_outputs_conclude(&result, 1);
}
