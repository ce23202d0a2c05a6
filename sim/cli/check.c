// SPDX-License-Identifier: MIT
// tvram check: anyone's video design, judged by its pins.
#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "cli/cli.h"
#include "cli/design_command.h"
#include "project/manifest.h"
#include "view/picture_files.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    tv_design_command design;
    tv_outputs outputs;
} session; // lasts until the program exits

static const char usage[] =
    "tvram check PATH... [OPTION...]\n\n"
    "Simulates a video design and checks the signal on its pins. PATH is a Verilog, SystemVerilog\n"
    "or VHDL file, a folder, or a project file (.gprj, .qpf, .qsf, .xpr, .f or info.yaml).\n"
    "tvram finds the top module and the ports by itself, and prints what it chose.\n"
    "EXPR is a port, a slice or a concatenation, such as rgb[11:8] or {out[0],out[4]}.";

/* Whether the working directory lies in the project that a folder or a project file stands for. */
static bool is_working_in(const char *path) {
    char *folder = tv_manifest_weight(path) ? tv_path_folder(path) : tv_format("%s", path);
    char *root = realpath(folder, NULL);
    char *here = getcwd(NULL, 0);
    const size_t length = root ? strlen(root) : 0;
    const bool is_inside =
        root && here && strncmp(root, here, length) == 0 && (!here[length] || here[length] == '/');
    free(here);
    free(root);
    free(folder);
    return is_inside;
}

/* Once installed, the build folder is under the working directory, which may be the user's project.
 */
static char *default_folder(const tv_list *paths) {
    char *folder = tv_build_path("check");
    for (size_t i = 0; tv_is_installed() && i < paths->count; i++)
        if (is_working_in(paths->items[i])) {
            tv_hash key = TV_HASH_START;
            tv_hash_text(&key, folder);
            free(folder);
            char *cache = tv_cache_path();
            folder = tv_format("%s/pictures-%016" PRIx64, cache, key);
            free(cache);
            break;
        }
    return folder;
}

static void parse(int argc, char **argv) {
    tv_option *table = tv_check_options(
        &session.design.scene.check,
        (tv_option[]){TV_OUTPUT_OPTIONS(&session.outputs, "build/check, or the cache"),
                      TV_PLAYING_OPTIONS(&session.outputs),
                      {0}});
    tv_cli_parse(argc, argv, usage, table, &session.design.scene.check.request.files);
    free(table);
    tv_error error;
    if (session.design.scene.check.request.files.count == 0)
        tv_cli_refuse("tvram check: give the design's Verilog files, its folder or its project "
                      "file; see tvram check --help");
    if (!tv_check_settle(&session.design.scene.check, &error))
        tv_cli_refuse("tvram check: %s", error.message);
    if (!session.outputs.folder)
        session.outputs.folder = default_folder(&session.design.scene.check.request.files);
}

static void account_for_picture(const tv_outputs *outputs, const tv_result *result) {
    const char *png = outputs->png;
    tv_list paths = tv_picture_files_name(outputs->folder, result->name);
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
    tv_cli_command *command = &session.design.command;
    parse(argc, argv);
    *command =
        (tv_cli_command){argv,
                         outputs,
                         tv_design_scene_job(&session.design.scene),
                         .title = tv_path_name(session.design.scene.check.request.files.items[0]),
                         .frames = session.design.scene.check.setup.frames,
                         .scene = &session.design.scene,
                         .prepare = tv_design_command_prepare,
                         .introduce = tv_design_command_introduce};
    session.design.scene.check.request.is_driven = outputs->live;
    tv_list_extend(&command->inputs, &session.design.scene.check.request.files);
    if (session.design.scene.check.setup.expected_name)
        tv_list_add(&command->inputs, "%s", session.design.scene.check.setup.expected_name);
    tv_outputs_check("check", outputs, &command->inputs);
    if (outputs->live && (outputs->png || outputs->report || outputs->junit || outputs->html ||
                          outputs->gif || outputs->wave)) {
        tv_design_command_prepare(&session.design, NULL, &result,
                                  &result.error); // the window meets any error again
        tv_outputs_check("check", outputs, &command->inputs);
    }
    tv_command_run(command, &result);
    tv_command_report(command, &result, NULL);
    account_for_picture(outputs, &result);
    return tv_outputs_conclude(&result, 1);
}
