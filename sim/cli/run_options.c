// SPDX-License-Identifier: MIT
#include "cli/run_options.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "base/shard.h"
#include "cli/cli.h"
#include "view/picture_files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The main core's scenes are at the top, and each other core has a folder. Release with free(). */
static char *scene_folder(const tv_core *core) {
    char *name =
        core == &tv_core_text_vram ? tv_format("tb/scenes") : tv_format("tb/scenes/%s", core->name);
    char *folder = tv_home_path(name);
    free(name);
    return folder;
}

/* The classic scene comes first: it is the one to look at when everything fails. */
static void list_scenes(const tv_core *core, tv_list *scenes) {
    char *folder = scene_folder(core);
    tv_list all = {0};
    tv_error error;
    if (!tv_folder_list(folder, ".scene", &all, &error))
        tv_cli_refuse("%s", error.message);
    for (int later = 0; later < 2; later++)
        for (size_t i = 0; i < all.count; i++)
            if ((strcmp(tv_path_name(all.items[i]), "classic.scene") != 0) == later)
                tv_list_add(scenes, "%s", tv_path_shown(all.items[i]));
    tv_list_free(&all);
    free(folder);
}

/* Only the main core takes any bus, mode and font, so to choose one is to choose that core. */
static void list_regression(const tv_choices *choices, tv_list *scenes) {
    const tv_font_options *font = &choices->font_options;
    const bool is_varied = choices->bus || choices->mode || choices->font || font->width ||
                           font->glyph_count || font->charset;
    if (choices->core || is_varied)
        list_scenes(choices->core ? choices->core : &tv_core_text_vram, scenes);
    else
        for (size_t i = 0; tv_core_at(i); i++)
            list_scenes(tv_core_at(i), scenes);
}

char *tv_regression_scene(const tv_core *core, const char *name) {
    char *folder = scene_folder(core);
    char *path = tv_format("%s/%s.scene", folder, name);
    free(folder);
    return path;
}

void tv_run_options_add_scene(tv_list *scenes, const char *name) {
    const size_t before = scenes->count;
    for (size_t i = 0; tv_core_at(i) && scenes->count == before && !tv_file_exists(name); i++) {
        char *ours = tv_regression_scene(tv_core_at(i), name);
        if (tv_file_exists(ours))
            tv_list_add(scenes, "%s", tv_path_shown(ours));
        free(ours);
    }
    if (scenes->count == before)
        tv_list_add(scenes, "%s", name);
}

bool tv_run_options_load(const tv_run_options *options, tv_scene *scene, tv_error *error) {
    return options->text ? tv_scene_load_text(options->text, options->encoding, scene, error)
                         : tv_scene_load(options->scenes.items[0], options->encoding, scene, error);
}

/* --font tells what glyphs the design has, unless they would only fit by way of its FONT_FILE. */
static bool take_font_as_its_own(tv_run_options *options, tv_warnings *warnings, tv_error *error) {
    tv_choices *choices = &options->choices;
    tv_font *its_own = &options->foreign.font;
    static tv_font given;
    if (!tv_core_font(choices->core, NULL, its_own, error) ||
        !tv_font_load(choices->font, &choices->font_options, &given, warnings, error))
        return false;
    if (given.width == its_own->width && given.height == its_own->height &&
        given.glyph_count == its_own->glyph_count) {
        *its_own = given;
        choices->font = NULL;
        choices->font_options = (tv_font_options){0};
        return true;
    }
    return tv_foreign_read_font(&options->foreign, choices->core, NULL, error);
}

static void choose_foreign_core(tv_choices *choices) {
    choices->core = choices->core ? choices->core : &tv_core_text_vram;
    if (choices->core != &tv_core_text_vram)
        tv_cli_refuse("--rtl can replace only the text-vram core, not core %s",
                      choices->core->name);
}

bool tv_run_options_try_rtl(tv_run_options *options, tv_error *error) {
    tv_choices *choices = &options->choices;
    tv_foreign *foreign = &options->foreign;
    choose_foreign_core(choices);
    choices->foreign = foreign;
    tv_warnings warnings = {0};
    bool surveyed = tv_foreign_survey(options->rtl, choices->core, foreign, &warnings, error);
    foreign->contain = choices->policy.contain;
    surveyed = surveyed &&
               (choices->font ? take_font_as_its_own(options, &warnings, error)
                              : tv_foreign_read_font(foreign, choices->core, &warnings, error));
    tv_cli_warn(&warnings); // they may explain the error
    return surveyed;
}

void tv_run_options_survey_rtl(tv_run_options *options) {
    tv_error error;
    if (!tv_run_options_try_rtl(options, &error))
        tv_cli_refuse("%s", error.message);
}

/* Adds the scene of the core that is best to look at. */
static void add_welcome(const tv_core *core, tv_list *scenes) {
    static const char *const hints[] = {"welcome.", "reference.", "full-size.", ""};
    tv_list all = {0};
    list_scenes(core, &all);
    for (size_t hint = 0; hint < TV_COUNT(hints); hint++)
        for (size_t i = 0; i < all.count && scenes->count == 0; i++)
            if (strstr(tv_path_name(all.items[i]), hints[hint]))
                tv_list_add(scenes, "%s", all.items[i]);
    tv_list_free(&all);
}

/* The RTL is left to be surveyed after each change. */
static void settle_live(tv_run_options *options) {
    const tv_core *core = options->choices.core;
    if (options->rtl)
        choose_foreign_core(&options->choices);
    if (options->scenes.count == 0 && !options->text)
        add_welcome(core ? core : &tv_core_text_vram, &options->scenes);
    const size_t count = options->scenes.count + (options->text != NULL);
    if (count != 1)
        tv_cli_refuse("tvram run: --live shows one scene or one text, not %zu", count);
}

/* A shard with nothing in it would pass whatever the design. */
static void keep_shard(tv_run_options *options, const char *text) {
    tv_shard shard = {0};
    tv_error error;
    if (!tv_shard_parse(text, &shard, &error))
        tv_cli_refuse("tvram run: --shard: %s", error.message);
    tv_list all = options->scenes;
    const size_t count = all.count + (options->text != NULL);
    if (shard.count > count)
        tv_cli_refuse("tvram run: --shard %s: %zu %s too few for %u shards", text, count,
                      count == 1 ? "scene is" : "scenes are", shard.count);
    options->scenes = (tv_list){0};
    for (size_t i = 0; i < all.count; i++)
        if (tv_shard_has(shard, i))
            tv_list_add(&options->scenes, "%s", all.items[i]);
    if (!tv_shard_has(shard, all.count))
        options->text = NULL;
    tv_list_free(&all);
}

void tv_run_options_choose(const char *command, tv_run_options *options) {
    tv_choices *choices = &options->choices;
    tv_error error;
    if (options->core && !tv_core_find(options->core, &choices->core, &error))
        tv_cli_refuse("tvram %s: --core: %s", command, error.message);
    if (options->bus && !tv_bus_find(options->bus, &choices->bus, &error))
        tv_cli_refuse("tvram %s: --bus: %s", command, error.message);
    if (options->mode_name && !tv_mode_parse(options->mode_name, &options->mode, &error))
        tv_cli_refuse("tvram %s: --mode: %s", command, error.message);
    choices->mode = options->mode_name ? &options->mode : NULL;
    choices->font = options->font;
    tv_cli_font_size(command, options->cell, options->glyphs, &choices->font_options);
}

void tv_run_options_parse(int argc, char **argv, tv_run_options *options) {
    tv_choices *choices = &options->choices;
    const tv_list *names = &options->names;
    options->words = argv;
    const char *shard = NULL;
    options->jobs = tv_pool_processors();
    const tv_option table[] = {
        TV_TEXT_OPTIONS(options),
        {"--core", "NAME", "text-vram (the default), console, bitmap, overlay or terminal",
         .text = &options->core},
        {"--bus", "NAME", "cpu (the core's own port), wishbone, wishbone-pipelined, axi or ahb",
         .text = &options->bus},
        TV_MODE_OPTION(options),
        TV_FONT_OPTION(options),
        TV_GLYPH_OPTIONS(options),
        TV_RTL_OPTION(options),
        {"--frames", "N", "check at least N frames", .number = &choices->frames, 1, 10000000},
        {"--seed", "N", "the seed of random steps and power-on values (default: the scene's, or 1)",
         .number = &choices->seed.value, 0, UINT32_MAX, &choices->seed.given},
        {"--jobs", "N", "how many scenes to run at once (default: one per processor)",
         .number = &options->jobs, 1, 1024},
        {"--shard", "I/N", "run only every Nth scene, starting with the Ith", .text = &shard},
        {"--update", NULL, "write the pictures of 'expect picture' that are missing or changed",
         .flag = &choices->updates},
        TV_POLICY_OPTIONS(&choices->policy),
        TV_OUTPUT_OPTIONS(&options->outputs, "build/sim"),
        TV_PLAYING_OPTIONS(&options->outputs),
        {0},
    };
    tv_cli_parse(
        argc, argv,
        "tvram run [SCENE...] [OPTION...]\n\n"
        "A scene is a script of what to put on the screen and what to expect. SCENE is its\n"
        "file, or the name of a built-in one such as welcome. A scene that begins with\n"
        "'design PATH' tests your own design. Any other runs on one of the cores, and every\n"
        "pixel is checked. With no scene and no --text, all the built-in scenes run.",
        table, &options->names);

    tv_run_options_choose("run", options);
    if (options->rtl && !options->outputs.live)
        tv_run_options_survey_rtl(options);
    if (!options->outputs.folder)
        options->outputs.folder = tv_build_path("sim");

    for (size_t i = 0; i < names->count; i++)
        tv_run_options_add_scene(&options->scenes, names->items[i]);
    choices->scenes_prevail = names->count == 0 && !options->text && !options->outputs.live;
    if (options->outputs.live)
        settle_live(options);
    if (choices->scenes_prevail)
        list_regression(choices, &options->scenes);
    if (shard)
        keep_shard(options, shard);
}

/* A make variable, or for an installed tvram, the option that it stands for. */
static void add_variable(const char *name, const char *value, char *text, size_t size) {
    if (!value)
        return;
    if (!tv_is_installed()) {
        tv_append(text, size, " %s=", name);
    } else if (strcmp(name, "SCENE") == 0) {
        tv_append(text, size, *value == '-' ? " ./" : " ");
    } else {
        tv_append(text, size, " --");
        for (const char *at = name; *at; at++)
            tv_append(text, size, "%c", tolower((unsigned char)*at));
        if (strcmp(name, "CROP") == 0)
            return;
        tv_append(text, size, " ");
    }
    tv_append_quoted(text, size, value);
}

static void add_number(const char *name, unsigned value, char *text, size_t size) {
    char digits[16] = "";
    tv_append(digits, sizeof digits, "%u", value);
    add_variable(name, digits, text, size);
}

void tv_run_options_repeat_command(const tv_run_options *options, const char *scene, char *text,
                                   size_t size) {
    tv_append(text, size, tv_is_installed() ? "tvram run" : "make sim");
    add_variable("SCENE", scene, text, size);
    add_variable("RTL", options->rtl, text, size);
}

void tv_run_options_advise(const tv_run_options *options, const tv_scene *scene,
                           tv_result *result) {
    char *text = result->advice;
    const size_t size = sizeof result->advice;
    if (result->has_difference) {
        tv_list paths = tv_picture_files_name(options->outputs.folder, result->name);
        tv_append(text, size, "see %s, or: ", tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]));
        tv_list_free(&paths);
    }
    const tv_choices *choices = &options->choices;
    const bool keeps_mode = choices->scenes_prevail && scene->mode.mhz > 0;
    const bool keeps_font = !options->rtl && tv_plan_keeps_own_font(scene, choices);
    tv_append(text, size, tv_is_installed() ? "tvram run --wave build/sim/wave.fst" : "make wave");
    add_variable(scene->is_text ? "TEXT" : "SCENE", scene->path, text, size);
    add_variable("ENCODING", options->encoding, text, size);
    add_variable("CORE", options->core, text, size);
    add_variable("BUS", options->bus, text, size);
    add_variable("MODE", keeps_mode ? NULL : options->mode_name, text, size);
    if (!keeps_font) {
        add_variable("FONT", options->font, text, size);
        add_variable("CELL", options->cell, text, size);
        add_variable("GLYPHS", options->glyphs, text, size);
        add_variable("CHARSET", choices->font_options.charset, text, size);
        add_variable("CROP", choices->font_options.crop ? "1" : NULL, text, size);
    }
    add_variable("RTL", options->rtl, text, size);
    if (choices->seed.given)
        add_number("SEED", choices->seed.value, text, size);
    if (choices->frames > 0)
        add_number("FRAMES", choices->frames, text, size);
}
