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
} session;

/* The name goes into Verilog strings and tools' scripts, which have no common way to escape. */
static bool is_plain_name(const char *name) {
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("._-", *at))
            return false;
    return *name != '\0';
}

static void parse(int argc, char **argv, session *self) {
    tv_run_options *options = &self->options;
    tv_list names = {0};
    const tv_option table[] = {
        {"-o", "PREFIX", "the start of each file's path, such as build/screen",
         .text = &self->prefix},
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
    if (!self->prefix)
        tv_cli_refuse("tvram contents: say where the files go, with -o PREFIX");
    if (!is_plain_name(tv_path_name(self->prefix)))
        tv_cli_refuse("tvram contents: -o: '%s' must end in a name of letters, digits, '.', '_' "
                      "and '-', such as build/screen",
                      self->prefix);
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
    const session *self = context;
    const tv_transfer *transfer = &action->transfer;
    if (action->kind == TV_DO_TRANSFER && transfer->write)
        self->plan.core->golden->write(&self->plan.screen, self->memory, transfer->address,
                                       transfer->value);
}

static bool play(session *self, tv_warnings *warnings, tv_error *error) {
    tv_plan *plan = &self->plan;
    self->options.choices.bus = &tv_cpu_port;
    self->options.choices.main_core_only = true;
    if (!tv_plan_make(&self->scene, &self->options.choices, plan, warnings, error))
        return false;
    self->memory = tv_golden_create(plan->core->golden, &plan->screen);
    const tv_stage stage = {plan->core, &plan->screen, plan->seed, store, .context = self};
    return tv_scene_play(&self->scene, &stage, error);
}

/* Takes over the text. */
static void add_file(session *self, const char *suffix, const tv_buffer *text) {
    self->texts[self->paths.count] = *text;
    tv_list_add(&self->paths, "%s.%s", self->prefix, suffix);
}

static void add_pages(session *self) {
    tv_contents_file files[TV_MOST_CONTENTS_FILES];
    const size_t count = tv_contents_files(&self->plan.screen, self->memory, files);
    for (size_t i = 0; i < count; i++)
        add_file(self, files[i].suffix, &files[i].text);
}

static void add_font(session *self) {
    tv_buffer words = {0};
    tv_font_write_memh(&self->plan.font, &words);
    add_file(self, "font.memh", &words);
}

static void add_parameters(session *self) {
    const char *name = tv_path_name(self->prefix);
    char *font_file = self->plan.has_font_file ? tv_format("%s.font.memh", name) : NULL;
    tv_screen screen = self->plan.screen;
    screen.read_latency = 1; // as block RAM needs
    tv_list parameters = {0};
    self->plan.core->parameters(&screen, font_file, false, &parameters);
    tv_list_add(&parameters, "CONTENTS=\"%s\"", name);

    tv_buffer text = {0};
    for (size_t i = 0; i < parameters.count; i++)
        tv_buffer_printf(&text, "%s\n", parameters.items[i]);
    add_file(self, "parameters", &text);
    tv_list_free(&parameters);
    free(font_file);
}

static void write_files(const session *self) {
    tv_list inputs = {0};
    tv_scene_list_files(&self->scene, &inputs);
    if (self->options.font)
        tv_list_add(&inputs, "%s", self->options.font);
    tv_outputs_check_paths("contents", (const char *const *)self->paths.items, self->paths.count,
                           &inputs);
    tv_list_free(&inputs);

    tv_error error;
    for (size_t i = 0; i < self->paths.count; i++)
        if (!tv_file_write(self->paths.items[i], self->texts[i].data, self->texts[i].size, &error))
            tv_cli_refuse("%s", error.message);
}

int tv_cli_contents(int argc, char **argv) {
    static session self; // lasts until the program exits
    parse(argc, argv, &self);
    tv_warnings warnings = {0};
    tv_error error;
    if (!tv_run_options_load(&self.options, &self.scene, &error) || !play(&self, &warnings, &error))
        tv_cli_refuse("%s", error.message);
    tv_cli_warn(&warnings);

    add_pages(&self);
    if (self.plan.has_font_file)
        add_font(&self);
    add_parameters(&self); // last, so that make can take it to stand for them all
    write_files(&self);
    return TV_EXIT_PASSED;
}
