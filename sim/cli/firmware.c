// SPDX-License-Identifier: MIT
// tvram firmware: runs a program on a RISC-V CPU beside a core, and saves or checks the picture.
#include "base/file.h"
#include "base/home.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "cli/run_options.h"
#include "firmware/board.h"
#include "view/picture_files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_MS = 250, LONGEST_MS = 600000 };

/* Points into itself, so it may not move. */
typedef struct {
    tv_firmware firmware; // first, as the command's hooks get it
    tv_command command;
    tv_run_options options;
    tv_program program;
    const char *core, *expect, *board;
    uint32_t milliseconds;
    tv_scene scene;
    tv_plan plan;
    char *example_scene;
    char *stem, *elf; // of the files to write; only from source
} job;

static void choose_board(job *job) {
    const tv_outputs *outputs = &job->options.outputs;
    if (!*job->board)
        tv_cli_refuse("--board: name a folder");
    if (job->core && strcmp(job->core, TV_BOARD_CORE) != 0)
        tv_cli_refuse("--core %s: on the board, firmware has the " TV_BOARD_CORE, job->core);
    if (job->options.choices.mode || job->options.choices.font)
        tv_cli_refuse("on the board, firmware has 640x480@60 and the built-in font");
    if (job->expect || job->milliseconds || outputs->live || outputs->png || outputs->gif ||
        outputs->wave || outputs->report || outputs->junit || outputs->html)
        tv_cli_refuse(
            "--board runs nothing: give its folder to tvram check, or to a scene's design");
    job->core = TV_BOARD_CORE;
    job->program.system = &tv_soc_on_board;
    if (!outputs->folder)
        job->options.outputs.folder = job->board;
}

static void parse(int argc, char **argv, job *job) {
    const tv_option table[] = {
        {"--core", "NAME", "bitmap, console or text-vram (default: the scene's, or bitmap)",
         .text = &job->core},
        TV_MODE_OPTION(&job->options),
        TV_FONT_OPTION(&job->options),
        {"--expect", "FILE", "require the screen that this .scene file or text file describes",
         .text = &job->expect},
        {"--ms", "N", "stop the CPU after N simulated milliseconds (default: 250)",
         .number = &job->milliseconds, .minimum = 1, .maximum = LONGEST_MS},
        {"-I", "DIR", "search this folder for headers", .list = &job->program.include_folders},
        {"-D", "NAME=VALUE", "define a macro", .list = &job->program.defines},
        {"--board", "DIR", "run nothing: write a Tang Nano 9K project that holds the firmware",
         .text = &job->board},
        TV_POLICY_OPTIONS(&job->options.choices.policy),
        TV_OUTPUT_OPTIONS(&job->options.outputs, "build/firmware"),
        {0},
    };
    tv_cli_parse(
        argc, argv,
        "tvram firmware [SOURCE... | ELF | BINARY] [OPTION...]\n\n"
        "Runs firmware on a simulated PicoRV32 CPU beside a core, and saves the picture.\n"
        "SOURCE is C (.c) or assembly (.S). With no file, runs and checks the core's example.",
        table, &job->program.files);
    for (size_t i = 0; job->program.files.count > 1 && i < job->program.files.count; i++)
        if (!tv_firmware_is_source(job->program.files.items[i]))
            tv_cli_refuse("%s: several files must all be C (.c) or assembly (.S)",
                          job->program.files.items[i]);
    tv_run_options_choose("firmware", &job->options);
    job->program.system = &tv_soc_simulated;
    if (job->board)
        choose_board(job);
}

static bool load_scene(job *job, tv_error *error) {
    tv_scene_free(&job->scene);
    if (!job->expect)
        return tv_scene_parse("tvram firmware", "", 0, &job->scene, error);
    const char *suffix = strrchr(job->expect, '.');
    const bool is_scene = suffix && strcmp(suffix, ".scene") == 0;
    return (is_scene ? tv_scene_load : tv_scene_load_text)(job->expect, NULL, &job->scene, error);
}

static bool choose_example(job *job, tv_error *error) {
    char *folder = tv_home_path("examples");
    const char *example = job->firmware.display->example;
    tv_list_add(&job->program.files, "%s/%s.c", tv_path_shown(folder), example);
    job->example_scene =
        tv_format("%s/%s-%s.scene", tv_path_shown(folder), example, job->firmware.display->core);
    free(folder);
    if (job->expect)
        return true;
    job->expect = job->example_scene;
    return load_scene(job, error);
}

static bool make_plan(job *job, tv_error *error) {
    tv_screens_free(&job->firmware.screens);
    if (!load_scene(job, error))
        return false;
    const char *core = job->core ? job->core : job->scene.core ? job->scene.core->name : "bitmap";
    if (!tv_core_find(core, &job->options.choices.core, error) ||
        !(job->firmware.display = tv_soc_display_for(job->options.choices.core, error)))
        return tv_fail_within(error, "tvram firmware: ");
    job->options.choices.bus = &tv_wishbone;
    tv_warnings warnings = {0};
    const bool planned =
        (job->program.files.count > 0 || choose_example(job, error)) &&
        tv_plan_make(&job->scene, &job->options.choices, &job->plan, &warnings, error) &&
        (!job->expect || tv_screens_state(&job->plan, &job->firmware.screens, error));
    tv_cli_warn(&warnings);
    return planned;
}

static void name_outputs(job *job) {
    const char *name = tv_path_name(job->program.files.items[0]);
    const char *suffix = strrchr(name, '.');
    const int length = (int)(suffix ? (size_t)(suffix - name) : strlen(name));
    if (!job->options.outputs.folder)
        job->options.outputs.folder = tv_build_path("firmware");
    job->stem = tv_format("%.*s-%s", length, name, job->firmware.display->core);
    job->elf = tv_firmware_is_source(name)
                   ? tv_format("%s/%s.elf", job->options.outputs.folder, job->stem)
                   : NULL;
    if (!job->elf && job->program.include_folders.count + job->program.defines.count > 0)
        tv_cli_refuse("%s is compiled already: -I and -D are for sources",
                      job->program.files.items[0]);
    job->firmware.program = job->elf ? job->elf : job->program.files.items[0];
}

static void list_inputs(job *job) {
    tv_list *inputs = &job->command.inputs;
    tv_list_extend(inputs, &job->program.files);
    if (job->expect)
        tv_scene_list_files(&job->scene, inputs);
    if (job->plan.font_path)
        tv_list_add(inputs, "%s", job->plan.font_path);
}

static void check_outputs(const job *job) {
    const char *const paths[] = {job->elf, job->options.outputs.png};
    for (size_t i = 0; i < 2; i++)
        if (paths[i] && tv_file_among(paths[i], &job->command.inputs))
            tv_cli_refuse("%s: an output would replace this input", paths[i]);
    tv_outputs_check_paths("firmware", paths, 2, &job->command.inputs);
    tv_outputs_check("firmware", &job->options.outputs, &job->command.inputs);
}

static bool make_image(job *job, tv_error *error) {
    tv_firmware *firmware = &job->firmware;
    tv_buffer remarks = {0};
    const bool compiled =
        !job->elf || tv_firmware_compile(&job->program, firmware->display, &job->plan.screen,
                                         job->elf, &remarks, error);
    if (compiled && remarks.size > 0)
        fputs(remarks.data, stderr);
    tv_buffer_free(&remarks);
    return compiled && tv_firmware_load(firmware->program, job->program.files.items[0],
                                        job->program.system, &firmware->image, error);
}

/* In a window, stated screens are judged first, as they can be only once the program has ended. */
static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    job *job = context;
    tv_live_watch(live, &job->command.inputs);
    if (job->options.outputs.live && !make_plan(job, error))
        return false;
    snprintf(result->name, sizeof result->name, "%s", job->stem);
    if (!make_image(job, error))
        return false;
    if (!live || !job->expect)
        return true;
    tv_engine *engine = tv_job_run(&job->command.job, result);
    const bool ran = engine && tv_command_illustrate(&job->command, engine, result);
    tv_engine_close(engine);
    return ran || tv_fail(error, "%s", result->error.message);
}

static void print_verdict(void *context, const tv_result *result) {
    const job *job = context;
    const tv_faults *faults = &result->faults;
    const size_t screens = job->firmware.screens.count;
    printf("%s  %s on %s: %s",
           faults->count > 0 ? "FAIL"
           : job->expect     ? "PASS"
                             : "RAN ",
           job->program.files.items[0], job->firmware.display->core,
           *result->summary ? result->summary : "did not end\n");
    for (const tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        printf("      %s: %s\n", tv_fault_name(fault->kind), fault->message);
        if (*fault->place)
            printf("      %s\n", fault->place);
    }
    if (faults->count == 0 && job->expect)
        printf("      every pixel of %zu screen%s is as %s states\n", screens,
               screens == 1 ? "" : "s", job->expect);
    tv_list paths = tv_picture_files_name(job->options.outputs.folder, job->stem);
    if (result->has_picture)
        printf("      picture: %s\n", tv_path_shown(paths.items[TV_PICTURE_ACTUAL]));
    if (result->has_difference)
        printf("      difference: %s\n", tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]));
    tv_list_free(&paths);
}

static int write_board(job *job, tv_error *error) {
    tv_list paths = {0};
    tv_board_list_files(job->board, &paths);
    tv_outputs_check_paths("firmware", (const char *const *)paths.items, paths.count,
                           &job->command.inputs);
    tv_list_free(&paths);
    if (!make_image(job, error) || !tv_board_write(job->board, &job->firmware.image, error))
        tv_cli_refuse("%s", error->message);
    printf("%s: a Tang Nano 9K project with %s, %zu bytes of code and data in %u of RAM\n",
           job->board, job->program.files.items[0], job->firmware.image.bytes.size,
           job->program.system->ram_bytes);
    return TV_EXIT_PASSED;
}

int tv_cli_firmware(int argc, char **argv) {
    static job job; // lasts until the program exits
    static tv_result result;
    parse(argc, argv, &job);
    if (!make_plan(&job, &result.error))
        tv_cli_refuse("%s", result.error.message);
    const uint32_t usual_ms = job.options.outputs.live && !job.expect ? LONGEST_MS : DEFAULT_MS;
    job.firmware.plan = &job.plan;
    job.firmware.most_clocks =
        (uint64_t)(job.milliseconds ? job.milliseconds : usual_ms) * TV_SOC_CLOCKS_PER_MS;
    name_outputs(&job);
    job.command = (tv_command){argv,
                               &job.options.outputs,
                               tv_firmware_job(&job.firmware),
                               .title = job.stem,
                               .frames = job.milliseconds > 0,
                               .prepare = prepare};
    list_inputs(&job);
    check_outputs(&job);
    if (job.board)
        return write_board(&job, &result.error);
    tv_command_run(&job.command, &result);
    tv_command_report(&job.command, &result, print_verdict);
    return result.faults.count > 0 ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}
