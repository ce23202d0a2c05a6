// SPDX-License-Identifier: MIT
// Loads a scene and reads the settings at its head.
#include "base/decode.h"
#include "base/file.h"
#include "scene/settings.h"
#include "scene/steps.h"

#include <stdlib.h>
#include <strings.h>

static bool read_setting(tv_words *words, const char *what, uint32_t minimum, uint32_t maximum,
                         tv_setting *setting) {
    setting->given = true;
    return tv_words_number(words, what, minimum, maximum, &setting->value);
}

static bool read_core(void *context, tv_words *words) {
    tv_scene *scene = context;
    tv_buffer name = {0};
    const bool known = tv_words_name(words, "a core's name", &name) &&
                       tv_core_find(name.data, &scene->core, words->error);
    tv_buffer_free(&name);
    return known;
}

static bool read_bus(void *context, tv_words *words) {
    tv_scene *scene = context;
    tv_buffer name = {0};
    const bool known = tv_words_name(words, "a bus's name", &name) &&
                       tv_bus_find(name.data, &scene->bus, words->error);
    tv_buffer_free(&name);
    return known;
}

static bool read_stalls(void *context, tv_words *words) {
    tv_scene *scene = context;
    scene->no_stalls = tv_words_take(words, "off");
    return scene->no_stalls || tv_words_take(words, "on") ||
           tv_words_expected(words, "'on' or 'off'");
}

static bool read_reference(void *context, tv_words *words) {
    tv_scene *scene = context;
    scene->verbatim_line = scene->steps_line;
    return tv_words_take(words, "verbatim") || tv_words_expected(words, "'verbatim'");
}

static bool read_mode(void *context, tv_words *words) {
    tv_scene *scene = context;
    tv_buffer text = {0};
    scene->mode_is_optional = tv_words_take(words, "preferably");
    tv_words_rest(words, &text);
    const bool known = tv_mode_parse(text.data, &scene->mode, words->error);
    tv_buffer_free(&text);
    return known;
}

static bool read_font(void *context, tv_words *words) {
    tv_scene *scene = context;
    tv_buffer name = {0};
    if (!tv_words_name(words, "a font file", &name))
        return false;
    free(scene->font);
    scene->font_line = scene->steps_line;
    scene->font = strcasecmp(name.data, "built-in") == 0 ? tv_format("%s", "")
                                                         : tv_path_beside(scene->path, name.data);
    tv_buffer_free(&name);
    return true;
}

static bool read_charset(void *context, tv_words *words) {
    tv_scene *scene = context;
    return tv_setting_name(words, "a charset's name", &scene->charset);
}

static bool read_cell(void *context, tv_words *words) {
    tv_scene *scene = context;
    return tv_setting_cell(words, &scene->cell_width, &scene->cell_height);
}

static bool read_glyphs(void *context, tv_words *words) {
    tv_scene *scene = context;
    const bool few = tv_words_take(words, "128");
    scene->glyphs = (tv_setting){true, few ? 128 : 256};
    return few || tv_words_take(words, "256") || tv_words_expected(words, "128 or 256");
}

static bool read_seed(void *context, tv_words *words) {
    tv_scene *scene = context;
    return read_setting(words, "a seed", 0, UINT32_MAX, &scene->seed);
}

static bool read_parameter(void *context, tv_words *words) {
    tv_scene *scene = context;
    const bool is_columns = tv_words_take(words, "COLS");
    if (is_columns || tv_words_take(words, "ROWS")) {
        *(is_columns ? &scene->columns_line : &scene->rows_line) = scene->steps_line;
        return read_setting(words, "a count", 1, TV_MODE_MAX_TOTAL,
                            is_columns ? &scene->columns : &scene->rows);
    }
    if (tv_words_take(words, "ADDR_WIDTH")) {
        scene->address_line = scene->steps_line;
        return read_setting(words, "a width", 2, 24, &scene->address_bits);
    }
    if (tv_words_take(words, "CPU_READ_LATENCY"))
        return read_setting(words, "a latency", 0, 1, &scene->read_latency);
    if (tv_words_take(words, "CONTENTS")) {
        scene->contents_line = scene->steps_line;
        return tv_words_take(words, "random") || tv_words_expected(words, "'random'");
    }
    if (tv_words_take(words, "RGB_BITS")) {
        const bool few = tv_words_take(words, "16");
        scene->colour_bits = (tv_setting){true, few ? 16 : 24};
        return few || tv_words_take(words, "24") || tv_words_expected(words, "16 or 24");
    }
    return tv_words_expected(words,
                             "CONTENTS, COLS, ROWS, ADDR_WIDTH, CPU_READ_LATENCY or RGB_BITS");
}

static const tv_setting_row settings[] = {
    {"core", read_core},       {"mode", read_mode},           {"font", read_font},
    {"charset", read_charset}, {"cell", read_cell},           {"glyphs", read_glyphs},
    {"seed", read_seed},       {"param", read_parameter},     {"bus", read_bus},
    {"stalls", read_stalls},   {"reference", read_reference}, {0},
};

bool tv_scene_is_setting(tv_words words) {
    return tv_setting_take(settings, &words) != NULL;
}

static bool read_settings(tv_scene *scene, tv_error *error) {
    return tv_read_scene_settings(settings, scene, scene->path, &scene->source,
                                  &scene->steps_offset, &scene->steps_line, error);
}

bool tv_scene_load(const char *path, const char *encoding, tv_scene *scene, tv_error *error) {
    *scene = (tv_scene){.path = tv_format("%s", path), .encoding = encoding};
    return tv_decode_file(path, encoding, &scene->source, error) && read_settings(scene, error);
}

bool tv_scene_parse(const char *path, const void *bytes, size_t size, tv_scene *scene,
                    tv_error *error) {
    *scene = (tv_scene){.path = tv_format("%s", path)};
    return tv_decode(path, bytes, size, NULL, &scene->source, error) && read_settings(scene, error);
}

bool tv_scene_load_text(const char *path, const char *encoding, tv_scene *scene, tv_error *error) {
    *scene = (tv_scene){.path = tv_format("%s", path), .is_text = true};
    return tv_decode_file(path, encoding, &scene->source, error);
}

char *tv_scene_take_path(const tv_scene *scene, tv_words *words, const char *what) {
    tv_buffer name = {0};
    char *path = tv_words_name(words, what, &name) ? tv_path_beside(scene->path, name.data) : NULL;
    tv_buffer_free(&name);
    return path;
}

void tv_scene_list_files(const tv_scene *scene, tv_list *paths) {
    tv_list_add(paths, "%s", scene->path);
    if (scene->font && *scene->font)
        tv_list_add(paths, "%s", scene->font);
    if (scene->is_text || !scene->source.data)
        return;

    const char *cursor = scene->source.data;
    const char *end = cursor + scene->source.size;
    tv_error ignored; // playing the scene meets it again
    for (tv_words words = {.error = &ignored}; tv_words_next_line(&words, &cursor, end);) {
        if (tv_words_take(&words, "send") && tv_words_take(&words, "under"))
            tv_words_take(&words, "beam");
        char *path =
            tv_words_take(&words, "file") ? tv_scene_take_path(scene, &words, "a file") : NULL;
        if (path)
            tv_list_add(paths, "%s", path);
        free(path);
    }
}

void tv_scene_free(tv_scene *scene) {
    free(scene->path);
    free(scene->font);
    free(scene->charset);
    tv_buffer_free(&scene->source);
    *scene = (tv_scene){0};
}
