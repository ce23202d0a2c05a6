// SPDX-License-Identifier: MIT
// tvram contents: the screen that a scene or a text leaves, as files for a core to power on with.
#include "core/contents.h"
#include "base/file.h"
#include "cli/cli.h"
#include "cli/run_options.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FILES = TV_MOST_CONTENTS_FILES + 2 };

/* Points into itself, so it may not move. */
typedef struct {
    tv_run_options options;
    const char *prefix;
    tv_scene scene;
    tv_plan plan;
    uint8_t *memory;
    tv_list paths; // of the files to write
    tv_buffer texts[MOST_FILES];
} job;

/* The name goes into Verilog strings and tools' scripts, which have no common way to escape. */
static bool is_plain_name(const char *name) {
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("._-", *at))
            return false;
    return *name != '\0';
}

static void parse(int argc, char **argv, job *job) {
    tv_run_options *options = &job->options;
    tv_list names = {0};
    const tv_option table[] = {
        {"-o", "PREFIX", "the start of each file's path, such as build/screen",
         .text = &job->prefix},
        TV_TEXT_OPTIONS(options),
        TV_MODE_OPTION(options),
        TV_FONT_OPTION(options),
        TV_GLYPH_OPTIONS(options),
        {0},
    };
    tv_cli_parse(
        argc, argv,
        "tvram contents [SCENE | --text FILE] [OPTION...] -o PREFIX\n\n"
        "Writes the screen that a scene or a text leaves, for the text-vram core to show at\n"
        "power-on. The files are PREFIX.page*.memh, PREFIX.parameters and, with another font,\n"
        "PREFIX.font.memh. With no scene and no --text, it writes the welcome screen.",
        table, &names);
    if (names.count + (options->text != NULL) > 1)
        tv_cli_refuse("tvram contents: give one scene or one --text, not several");
    if (!job->prefix)
        tv_cli_refuse("tvram contents: say where the files go, with -o PREFIX");
    if (!is_plain_name(tv_path_name(job->prefix)))
        tv_cli_refuse("tvram contents: -o: '%s' must end in a name of letters, digits, '.', '_' "
                      "and '-', such as build/screen",
                      job->prefix);
    tv_run_options_choose("contents", options);

    // A bare name that is no file may be one of the main core's scenes.
    const char *name = names.count > 0 ? names.items[0] : "welcome";
    char *ours = tv_regression_scene(&tv_core_text_vram, name);
    const bool is_ours = names.count == 0 || (!tv_file_exists(name) && tv_file_exists(ours));
    tv_list_add(&options->scenes, "%s", is_ours ? tv_path_shown(ours) : name);
    free(ours);
    tv_list_free(&names);
}

static void store(void *context, const tv_action *action) {
    const job *job = context;
    const tv_transfer *transfer = &action->transfer;
    if (action->kind == TV_DO_TRANSFER && transfer->write)
        job->plan.core->golden->write(&job->plan.screen, job->memory, transfer->address,
                                      transfer->value);
}

static bool play(job *job, tv_warnings *warnings, tv_error *error) {
    tv_plan *plan = &job->plan;
    job->options.choices.bus = &tv_cpu_port;
    job->options.choices.main_core_only = true;
    if (!tv_plan_make(&job->scene, &job->options.choices, plan, warnings, error))
        return false;
    job->memory = tv_golden_create(plan->core->golden, &plan->screen);
    const tv_stage stage = {plan->core, &plan->screen, plan->seed, store, .context = job};
    return tv_scene_play(&job->scene, &stage, error);
}

/* Takes over the text. */
static void add_file(job *job, const char *suffix, const tv_buffer *text) {
    job->texts[job->paths.count] = *text;
    tv_list_add(&job->paths, "%s.%s", job->prefix, suffix);
}

static void add_pages(job *job) {
    tv_contents_file files[TV_MOST_CONTENTS_FILES];
    const size_t count = tv_contents_files(&job->plan.screen, job->memory, files);
    for (size_t i = 0; i < count; i++)
        add_file(job, files[i].suffix, &files[i].text);
}

static void add_font(job *job) {
    tv_buffer words = {0};
    tv_font_write_memh(&job->plan.font, &words);
    add_file(job, "font.memh", &words);
}

static void add_parameters(job *job) {
    const char *name = tv_path_name(job->prefix);
    char *font_file = job->plan.has_font_file ? tv_format("%s.font.memh", name) : NULL;
    tv_screen screen = job->plan.screen;
    screen.read_latency = 1; // as block RAM needs
    tv_list parameters = {0};
    job->plan.core->parameters(&screen, font_file, false, &parameters);
    tv_list_add(&parameters, "CONTENTS=\"%s\"", name);

    tv_buffer text = {0};
    for (size_t i = 0; i < parameters.count; i++)
        tv_buffer_printf(&text, "%s\n", parameters.items[i]);
    add_file(job, "parameters", &text);
    tv_list_free(&parameters);
    free(font_file);
}

static void write_files(const job *job) {
    tv_list inputs = {0};
    tv_scene_list_files(&job->scene, &inputs);
    if (job->options.font)
        tv_list_add(&inputs, "%s", job->options.font);
    tv_outputs_check_paths("contents", (const char *const *)job->paths.items, job->paths.count,
                           &inputs);
    tv_list_free(&inputs);

    tv_error error;
    for (size_t i = 0; i < job->paths.count; i++)
        if (!tv_file_write(job->paths.items[i], job->texts[i].data, job->texts[i].size, &error))
            tv_cli_refuse("%s", error.message);
}

int tv_cli_contents(int argc, char **argv) {
    static job job; // lasts until the program exits
    parse(argc, argv, &job);
    tv_warnings warnings = {0};
    tv_error error;
    if (!tv_run_options_load(&job.options, &job.scene, &error) || !play(&job, &warnings, &error))
        tv_cli_refuse("%s", error.message);
    tv_cli_warn(&warnings);

    add_pages(&job);
    if (job.plan.has_font_file)
        add_font(&job);
    add_parameters(&job); // last, so that make can take it to stand for them all
    write_files(&job);
    return TV_EXIT_PASSED;
}
