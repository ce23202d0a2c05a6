// SPDX-License-Identifier: MIT
// tvram firmware: runs a program on a RISC-V CPU beside a core, and saves or checks the picture.
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "cli/cli.h"
#include "firmware/image.h"
#include "firmware/watcher.h"
#include "view/evidence.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_MS = 250, LONGEST_MS = 600000 };

/* Points into itself, so it may not move. */
typedef struct {
    tv_list files;
    const char *core, *mode_name, *expect, *folder, *png;
    uint32_t milliseconds;

    tv_mode mode;
    tv_choices choices;
    tv_scene scene;
    tv_plan plan;
    tv_screens screens;
    const tv_soc_display *display;
    char *example_scene, *usual_folder, *library;
    tv_list pictures; // the files to write
    char *elf;        // only from source
    tv_image image;
    tv_watcher watcher;
    tv_result result;
} job;

static void parse(int argc, char **argv, job *job) {
    const tv_option table[] = {
        {"--core", "NAME", "bitmap, console or text-vram (the scene's, or bitmap)",
         .text = &job->core},
        {"--mode", "MODE", "800x600@60, say, or an X11 modeline", .text = &job->mode_name},
        {"--font", "FILE", "a font to use in place of the built-in one",
         .text = &job->choices.font},
        {"--expect", "FILE", "a .scene or a text file that states the screen",
         .text = &job->expect},
        {"--ms", "N", "stop the CPU after N simulated milliseconds (250)",
         .number = &job->milliseconds, .minimum = 1, .maximum = LONGEST_MS},
        {"--out", "DIR", "where the pictures and the ELF file go (build/firmware)",
         .text = &job->folder},
        {"--png", "FILE", "one more place for the last picture", .text = &job->png},
        {0},
    };
    job->milliseconds = DEFAULT_MS;
    tv_cli_parse(argc, argv,
                 "tvram firmware [SOURCE... | ELF | BINARY] [OPTION...]\n\n"
                 "Runs firmware on PicoRV32 beside a core, and saves the picture.\n"
                 "With no file, runs and checks the core's example.",
                 table, &job->files);
    for (size_t i = 0; job->files.count > 1 && i < job->files.count; i++)
        if (!tv_firmware_is_source(job->files.items[i]))
            tv_cli_refuse("%s: several files must all be C (.c) or assembly (.S)",
                          job->files.items[i]);
}

static bool load_scene(job *job, tv_error *error) {
    if (!job->expect)
        return tv_scene_parse("tvram firmware", "", 0, &job->scene, error);
    const char *suffix = strrchr(job->expect, '.');
    const bool is_scene = suffix && strcmp(suffix, ".scene") == 0;
    return (is_scene ? tv_scene_load : tv_scene_load_text)(job->expect, NULL, &job->scene, error);
}

static bool choose_example(job *job, tv_error *error) {
    char *folder = tv_home_path("examples");
    const char *example = job->display->example;
    tv_list_add(&job->files, "%s/%s.c", tv_path_shown(folder), example);
    job->example_scene =
        tv_format("%s/%s-%s.scene", tv_path_shown(folder), example, job->display->core);
    free(folder);
    if (job->expect)
        return true;
    job->expect = job->example_scene;
    tv_scene_free(&job->scene);
    return load_scene(job, error);
}

static bool make_plan(job *job, tv_error *error) {
    if (!load_scene(job, error))
        return false;
    const char *core = job->core ? job->core : job->scene.core ? job->scene.core->name : "bitmap";
    if (!tv_core_find(core, &job->choices.core, error) ||
        !(job->display = tv_soc_display_for(job->choices.core, error)))
        return tv_fail_within(error, "tvram firmware: ");
    if (job->mode_name && !tv_mode_parse(job->mode_name, &job->mode, error))
        return tv_fail_within(error, "tvram firmware: --mode: ");
    job->choices.mode = job->mode_name ? &job->mode : NULL;
    job->choices.bus = &tv_wishbone;
    tv_warnings warnings = {0};
    const bool planned = (job->files.count > 0 || choose_example(job, error)) &&
                         tv_plan_make(&job->scene, &job->choices, &job->plan, &warnings, error) &&
                         (!job->expect || tv_screens_state(&job->plan, &job->screens, error));
    tv_cli_warn(&warnings);
    return planned;
}

static bool may_write(const char *path, const tv_list *inputs, tv_error *error) {
    if (!path)
        return true;
    if (!tv_file_can_write(path, error))
        return false;
    return !tv_file_among(path, inputs) ||
           tv_fail(error, "%s: an output would replace this input", path);
}

static bool check_outputs(const job *job, tv_error *error) {
    tv_list inputs = {0};
    tv_list_extend(&inputs, &job->files);
    tv_scene_list_files(&job->scene, &inputs);
    if (job->plan.font_path)
        tv_list_add(&inputs, "%s", job->plan.font_path);
    bool may = true;
    for (size_t i = 0; may && i < job->pictures.count; i++)
        may = may_write(job->pictures.items[i], &inputs, error);
    may = may && may_write(job->elf, &inputs, error) && may_write(job->png, &inputs, error);
    tv_list_free(&inputs);
    return may;
}

static bool name_outputs(job *job, tv_error *error) {
    const char *name = tv_path_name(job->files.items[0]);
    const char *suffix = strrchr(name, '.');
    const int length = (int)(suffix ? (size_t)(suffix - name) : strlen(name));
    job->usual_folder = tv_build_path("firmware");
    const char *folder = job->folder ? job->folder : job->usual_folder;
    char *stem = tv_format("%.*s-%s", length, name, job->display->core);
    job->pictures = tv_evidence_paths(folder, stem);
    job->elf = tv_firmware_is_source(name) ? tv_format("%s/%s.elf", folder, stem) : NULL;
    free(stem);
    return check_outputs(job, error);
}

static const char *program(const job *job) {
    return job->elf ? job->elf : job->files.items[0];
}

static bool make_image(job *job, tv_error *error) {
    tv_buffer remarks = {0};
    const bool compiled =
        !job->elf || tv_firmware_compile(&job->files, job->display, &job->plan.screen, job->elf,
                                         &remarks, error);
    if (compiled && remarks.size > 0)
        fputs(remarks.data, stderr);
    tv_buffer_free(&remarks);
    return compiled && tv_firmware_load(program(job), job->files.items[0], &job->image, error);
}

static void report_crash(job *job, const tv_soc_stop *stop) {
    const tv_plan *plan = &job->plan;
    const uint32_t base = job->display->base;
    char place[400] = "";
    tv_firmware_locate(program(job), stop->pc, place, sizeof place);
    if (stop->cause == TV_SOC_TRAPPED)
        tv_fault_add(&job->result.faults, TV_FAULT_HALTED, 0,
                     "%sthe CPU trapped at pc 0x%08X: a misaligned access, ebreak, ecall, or an "
                     "instruction that is not RV32IM",
                     place, stop->pc);
    else if (stop->cause == TV_SOC_OVERWROTE)
        tv_fault_add(&job->result.faults, TV_FAULT_HALTED, 0,
                     "%sthe store at pc 0x%08X overwrote code or a constant at 0x%08X: a null "
                     "pointer, a string literal, or a stack that outgrew RAM",
                     place, stop->pc, stop->address);
    else
        tv_fault_add(&job->result.faults, TV_FAULT_HALTED, 0,
                     "%sbus error at pc 0x%08X, %s 0x%08X: RAM is 0x00000000 to 0x%08X, and core "
                     "%s is 0x%08X to 0x%08X",
                     place, stop->pc, stop->write ? "writing" : "reading", stop->address,
                     TV_SOC_RAM_BYTES - 1, plan->core->name, base,
                     base + plan->core->golden->size(&plan->screen) - 1);
}

/* After a mismatch, all three pictures are of the frame that was compared. */
static bool save_pictures(const job *job, tv_error *error) {
    const tv_watcher *watcher = &job->watcher;
    const bool differs = watcher->nearest.wrong_pixels > 0;
    return (!job->png || tv_png_write(job->png, &watcher->last, error)) &&
           tv_evidence_save_pictures(&job->pictures, differs ? &watcher->nearest.expected : NULL,
                                     differs ? &watcher->nearest.actual : &watcher->last, error);
}

static void report(const job *job, const tv_soc_stop *stop) {
    const tv_faults *faults = &job->result.faults;
    const char *verdict = faults->count > 0 ? "FAIL" : job->expect ? "PASS" : "RAN ";
    const char *ending = stop->cause == TV_SOC_PARKED        ? "finished"
                         : stop->cause == TV_SOC_OUT_OF_TIME ? "was still running"
                                                             : "crashed";
    printf("%s  %s on %s: %s after %.1f ms%s\n", verdict, job->files.items[0], job->display->core,
           ending, (double)stop->clocks / TV_SOC_CLOCKS_PER_MS,
           stop->cause == TV_SOC_OUT_OF_TIME ? ", the limit (--ms or MS= sets it)" : "");
    for (size_t i = 0; i < faults->count; i++) {
        printf("      %s\n", faults->items[i].message);
        if (*faults->items[i].place)
            printf("      %s\n", faults->items[i].place);
    }
    if (faults->count == 0 && job->expect)
        printf("      every pixel of %zu screen%s is as %s states\n", job->screens.count,
               job->screens.count == 1 ? "" : "s", job->expect);
    printf("      picture: %s\n", tv_path_shown(job->pictures.items[TV_PICTURE_ACTUAL]));
    if (job->watcher.nearest.wrong_pixels > 0)
        printf("      difference: %s\n", tv_path_shown(job->pictures.items[TV_PICTURE_DIFFERENCE]));
}

int tv_cli_firmware(int argc, char **argv) {
    static job job; // lasts until the program exits
    parse(argc, argv, &job);
    tv_error error;
    if (!make_plan(&job, &error) || !name_outputs(&job, &error) || !make_image(&job, &error) ||
        !tv_soc_build(&job.plan, job.display, &job.library, &error) ||
        !tv_watcher_start(&job.watcher, &job.plan, &job.screens, job.library, &error))
        tv_cli_refuse("%s", error.message);

    const tv_soc_stop stop = tv_soc_run(&job.watcher.timeline, &job.image,
                                        (uint64_t)job.milliseconds * TV_SOC_CLOCKS_PER_MS);
    if (stop.cause != TV_SOC_PARKED && stop.cause != TV_SOC_OUT_OF_TIME)
        report_crash(&job, &stop);
    tv_watcher_finish(&job.watcher, &job.result);
    if (!save_pictures(&job, &error))
        tv_cli_refuse("%s", error.message);
    report(&job, &stop);
    tv_watcher_free(&job.watcher);
    return job.result.faults.count > 0 ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}
