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
    tv_cli_command command;
    tv_run_options options;
    tv_firmware_sources program;
    const char *core, *expect, *board;
    uint32_t milliseconds;
    tv_scene scene;
    tv_plan plan;
    char *example_scene;
    char *stem, *elf; // of the files to write; only from source
} session;

static void choose_board(session *self) {
    const tv_outputs *outputs = &self->options.outputs;
    if (self->core && strcmp(self->core, TV_BOARD_CORE) != 0)
        tv_cli_refuse("--core %s: on the board, firmware has the " TV_BOARD_CORE " core only",
                      self->core);
    if (self->options.choices.mode || self->options.choices.font)
        tv_cli_refuse("--board takes no --mode or --font: on the board, firmware has 640x480@60 "
                      "and the built-in font");
    if (self->expect || self->milliseconds || outputs->live || outputs->png || outputs->gif ||
        outputs->wave || outputs->report || outputs->junit || outputs->html)
        tv_cli_refuse("--board runs nothing, so it takes no option about a run; to simulate the "
                      "project, give its folder to tvram check");
    self->core = TV_BOARD_CORE;
    self->program.system = &tv_soc_on_board;
    if (!outputs->folder)
        self->options.outputs.folder = self->board;
}

static void parse(int argc, char **argv, session *self) {
    const tv_option table[] = {
        {"--core", "NAME", "bitmap, console or text-vram (default: the scene's, or bitmap)",
         .text = &self->core},
        TV_MODE_OPTION(&self->options),
        TV_FONT_OPTION(&self->options),
        {"--expect", "FILE", "require the screen that this .scene file or text file describes",
         .text = &self->expect},
        {"--ms", "N", "stop the CPU after N simulated milliseconds (default: 250)",
         .number = &self->milliseconds, .minimum = 1, .maximum = LONGEST_MS},
        {"-I", "DIR", "search this folder for headers", .list = &self->program.include_folders},
        {"-D", "NAME=VALUE", "define a macro", .list = &self->program.defines},
        {"--board", "DIR", "run nothing: write a Tang Nano 9K project that holds the firmware",
         .text = &self->board},
        TV_POLICY_OPTIONS(&self->options.choices.policy),
        TV_OUTPUT_OPTIONS(&self->options.outputs, "build/firmware"),
        {0},
    };
    tv_cli_parse(
        argc, argv,
        "tvram firmware [SOURCE... | ELF | BINARY] [OPTION...]\n\n"
        "Runs firmware on a simulated PicoRV32 CPU beside a core, and saves the picture.\n"
        "SOURCE is C (.c) or assembly (.S). With no file, runs and checks the core's example.",
        table, &self->program.files);
    for (size_t i = 0; self->program.files.count > 1 && i < self->program.files.count; i++)
        if (!tv_firmware_is_source(self->program.files.items[i]))
            tv_cli_refuse("%s: several files must all be C (.c) or assembly (.S)",
                          self->program.files.items[i]);
    tv_run_options_choose("firmware", &self->options);
    self->program.system = &tv_soc_simulated;
    if (self->board)
        choose_board(self);
}

static bool load_scene(session *self, tv_error *error) {
    tv_scene_free(&self->scene);
    if (!self->expect)
        return tv_scene_parse("tvram firmware", "", 0, &self->scene, error);
    const bool is_scene = strcmp(tv_path_extension(self->expect), ".scene") == 0;
    return (is_scene ? tv_scene_load : tv_scene_load_text)(self->expect, NULL, &self->scene, error);
}

static bool choose_example(session *self, tv_error *error) {
    char *folder = tv_home_path("examples");
    const char *example = self->firmware.display->example;
    tv_list_add(&self->program.files, "%s/%s.c", tv_path_shown(folder), example);
    self->example_scene =
        tv_format("%s/%s-%s.scene", tv_path_shown(folder), example, self->firmware.display->core);
    free(folder);
    if (self->expect)
        return true;
    self->expect = self->example_scene;
    return load_scene(self, error);
}

static bool make_plan(session *self, tv_error *error) {
    tv_screens_free(&self->firmware.screens);
    if (!load_scene(self, error))
        return false;
    const char *core = self->core         ? self->core
                       : self->scene.core ? self->scene.core->name
                                          : "bitmap";
    if (!tv_core_find(core, &self->options.choices.core, error) ||
        !(self->firmware.display = tv_soc_display_for(self->options.choices.core, error)))
        return tv_fail_within(error, "tvram firmware: ");
    self->options.choices.bus = &tv_wishbone;
    tv_warnings warnings = {0};
    const bool planned =
        (self->program.files.count > 0 || choose_example(self, error)) &&
        tv_plan_make(&self->scene, &self->options.choices, &self->plan, &warnings, error) &&
        (!self->expect || tv_screens_state(&self->plan, &self->firmware.screens, error));
    tv_cli_warn(&warnings);
    return planned;
}

static void name_outputs(session *self) {
    const char *name = tv_path_name(self->program.files.items[0]);
    const int length = (int)(tv_path_extension(name) - name);
    if (!self->options.outputs.folder)
        self->options.outputs.folder = tv_build_path("firmware");
    self->stem = tv_format("%.*s-%s", length, name, self->firmware.display->core);
    self->elf = tv_firmware_is_source(name)
                    ? tv_format("%s/%s.elf", self->options.outputs.folder, self->stem)
                    : NULL;
    if (!self->elf && self->program.include_folders.count + self->program.defines.count > 0)
        tv_cli_refuse("%s is compiled already: -I and -D are for sources",
                      self->program.files.items[0]);
    self->firmware.program = self->elf ? self->elf : self->program.files.items[0];
}

static void list_inputs(session *self) {
    tv_list *inputs = &self->command.inputs;
    tv_list_extend(inputs, &self->program.files);
    if (self->expect)
        tv_scene_list_files(&self->scene, inputs);
    if (self->plan.font_path)
        tv_list_add(inputs, "%s", self->plan.font_path);
}

static void check_outputs(const session *self) {
    const char *const paths[] = {self->elf, self->options.outputs.png};
    for (size_t i = 0; i < 2; i++)
        if (paths[i] && tv_file_among(paths[i], &self->command.inputs))
            tv_cli_refuse("%s: an output would replace this input", paths[i]);
    tv_outputs_check_paths("firmware", paths, 2, &self->command.inputs);
    tv_outputs_check("firmware", &self->options.outputs, &self->command.inputs);
}

static bool make_image(session *self, tv_error *error) {
    tv_firmware *firmware = &self->firmware;
    tv_buffer remarks = {0};
    const bool compiled =
        !self->elf || tv_firmware_compile(&self->program, firmware->display, &self->plan.screen,
                                          self->elf, &remarks, error);
    if (compiled && remarks.size > 0)
        fputs(remarks.data, stderr);
    tv_buffer_free(&remarks);
    return compiled && tv_firmware_load(firmware->program, self->program.files.items[0],
                                        self->program.system, &firmware->image, error);
}

/* In a window, stated screens are judged first, as they can be only once the program has ended. */
static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    session *self = context;
    tv_live_watch(live, &self->command.inputs);
    if (self->options.outputs.live && !make_plan(self, error))
        return false;
    snprintf(result->name, sizeof result->name, "%s", self->stem);
    if (!make_image(self, error))
        return false;
    if (!live || !self->expect)
        return true;
    tv_engine *engine = tv_job_run(&self->command.job, result);
    const bool ran = engine && tv_command_illustrate(&self->command, engine, result);
    tv_engine_close(engine);
    return ran || tv_fail(error, "%s", result->error.message);
}

static void print_verdict(void *context, const tv_result *result) {
    const session *self = context;
    const tv_faults *faults = &result->faults;
    const size_t screens = self->firmware.screens.count;
    printf("%s  %s on %s: %s",
           faults->count > 0 ? "FAIL"
           : self->expect    ? "PASS"
                             : "RAN ",
           self->program.files.items[0], self->firmware.display->core,
           *result->summary ? result->summary : "did not end\n");
    for (const tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        printf("      %s: %s\n", tv_fault_name(fault->kind), fault->message);
        if (*fault->place)
            printf("      %s\n", fault->place);
    }
    if (faults->count == 0 && self->expect)
        printf("      every pixel of %zu screen%s is as %s states\n", screens,
               screens == 1 ? "" : "s", self->expect);
    tv_list paths = tv_picture_files_name(self->options.outputs.folder, self->stem);
    if (result->has_picture)
        printf("      picture: %s\n", tv_path_shown(paths.items[TV_PICTURE_ACTUAL]));
    if (result->has_difference)
        printf("      difference: %s\n", tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]));
    tv_list_free(&paths);
}

static int write_board(session *self, tv_error *error) {
    tv_list paths = {0};
    tv_board_list_files(self->board, &paths);
    tv_outputs_check_paths("firmware", (const char *const *)paths.items, paths.count,
                           &self->command.inputs);
    tv_list_free(&paths);
    if (!make_image(self, error) || !tv_board_write(self->board, &self->firmware.image, error))
        tv_cli_refuse("%s", error->message);
    printf("%s: a Tang Nano 9K project with %s, %zu bytes of code and data in %u of RAM\n",
           self->board, self->program.files.items[0], self->firmware.image.bytes.size,
           self->program.system->ram_bytes);
    return TV_EXIT_PASSED;
}

int tv_cli_firmware(int argc, char **argv) {
    static session self; // lasts until the program exits
    static tv_result result;
    parse(argc, argv, &self);
    if (!make_plan(&self, &result.error))
        tv_cli_refuse("%s", result.error.message);
    const uint32_t usual_ms = self.options.outputs.live && !self.expect ? LONGEST_MS : DEFAULT_MS;
    self.firmware.plan = &self.plan;
    self.firmware.most_clocks =
        (uint64_t)(self.milliseconds ? self.milliseconds : usual_ms) * TV_SOC_CLOCKS_PER_MS;
    name_outputs(&self);
    self.command = (tv_cli_command){argv,
                                    &self.options.outputs,
                                    tv_firmware_job(&self.firmware),
                                    .title = self.stem,
                                    .frames = self.milliseconds > 0,
                                    .prepare = prepare};
    list_inputs(&self);
    check_outputs(&self);
    if (self.board)
        return write_board(&self, &result.error);
    tv_command_run(&self.command, &result);
    tv_command_report(&self.command, &result, print_verdict);
    return result.faults.count > 0 ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}
