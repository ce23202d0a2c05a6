// SPDX-License-Identifier: MIT
// The head of a scene with `design`, which becomes options of tvram check.
#include "script/settings.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

static bool read_design(tv_design_scene *scene, tv_words *words) {
    if (scene->design_line)
        return tv_fail(words->error, "line %u has already named one", scene->design_line);
    scene->design_line = scene->steps.first_line;
    bool is_read = true;
    do {
        tv_buffer word = {0};
        is_read = tv_words_name(words, "a file, a folder or a project file", &word);
        if (is_read)
            tv_list_add(&scene->words, "%s", word.data);
        tv_buffer_free(&word);
    } while (is_read && !tv_words_done(words));
    return is_read;
}

/* A value in quotes is a string of Verilog's, and keeps them. */
static bool read_value(tv_words *words, const char *what, tv_buffer *value) {
    tv_words inside = {0};
    if (!tv_words_at_quote(words)) {
        tv_words_rest(words, value);
        return value->size || tv_words_expected(words, what);
    }
    if (!tv_words_quoted(words, &inside))
        return false;
    tv_buffer_printf(value, "\"%.*s\"", (int)(inside.end - inside.at), inside.at);
    return true;
}

static bool read_option(tv_design_scene *scene, tv_words *words, const char *option,
                        const char *prefix) {
    tv_buffer value = {0};
    const bool is_read = read_value(words, "a value", &value);
    if (is_read) {
        tv_list_add(&scene->words, "%s", option);
        tv_list_add(&scene->words, "%s%s", prefix, value.data);
    }
    tv_buffer_free(&value);
    return is_read;
}

static bool read_parameter(tv_design_scene *scene, tv_words *words) {
    tv_buffer name = {0};
    const bool is_read = tv_words_name(words, "a parameter's name", &name) &&
                         (tv_buffer_printf(&name, "="), read_option(scene, words, "-G", name.data));
    tv_buffer_free(&name);
    return is_read;
}

static bool read_mode(tv_design_scene *scene, tv_words *words) {
    return read_option(scene, words, "--mode", "");
}

static bool read_seed(tv_design_scene *scene, tv_words *words) {
    return read_option(scene, words, "--seed", "");
}

static bool read_name(tv_words *words, const char *what, char **name) {
    tv_buffer text = {0};
    const bool is_read = tv_words_name(words, what, &text);
    free(*name);
    *name = text.data;
    return is_read;
}

static bool read_font(tv_design_scene *scene, tv_words *words) {
    scene->font_line = scene->steps.first_line;
    return read_name(words, "a font file", &scene->font_path);
}

static bool read_charset(tv_design_scene *scene, tv_words *words) {
    const bool is_read = read_name(words, "a charset's name", &scene->charset);
    scene->font_options.charset = scene->charset;
    return is_read;
}

static bool read_cell(tv_design_scene *scene, tv_words *words) {
    tv_font_options *options = &scene->font_options;
    char *size = NULL;
    const bool is_read = read_name(words, "a size such as 8x16", &size) &&
                         tv_font_parse_cell(size, &options->width, &options->height, words->error);
    free(size);
    return is_read;
}

static const struct {
    const char *keyword;
    bool (*read)(tv_design_scene *scene, tv_words *words);
} settings[] = {
    {"design", read_design}, {"param", read_parameter}, {"mode", read_mode}, {"seed", read_seed},
    {"font", read_font},     {"charset", read_charset}, {"cell", read_cell},
};

/* Takes a setting's keyword and returns its index, or else the number of settings. */
static size_t take_keyword(tv_words *words) {
    size_t i = 0;
    while (i < TV_COUNT(settings) && !tv_words_take(words, settings[i].keyword))
        i++;
    return i;
}

bool tv_is_design_scene(const tv_buffer *source) {
    const char *cursor = source->data;
    for (tv_words words = {0}; tv_words_next_line(&words, &cursor, source->data + source->size);)
        if (tv_words_take(&words, "design"))
            return true;
    return false;
}

bool tv_is_design_setting(tv_words words) {
    return take_keyword(&words) < TV_COUNT(settings);
}

void tv_list_design_settings(tv_list *keywords) {
    for (size_t i = 0; i < TV_COUNT(settings); i++)
        tv_list_add(keywords, "%s", settings[i].keyword);
}

bool tv_design_scene_read_settings(tv_design_scene *scene, tv_error *error) {
    tv_steps *steps = &scene->steps;
    const char *cursor = steps->text = scene->source.data;
    const char *end = cursor + scene->source.size;
    tv_words words = {.error = error};
    for (steps->first_line = 1; tv_words_next_line(&words, &cursor, end); steps->first_line++) {
        if (!tv_words_done(&words)) {
            const size_t i = take_keyword(&words);
            if (i == TV_COUNT(settings))
                break;
            if (!settings[i].read(scene, &words) ||
                !(tv_words_done(&words) || tv_words_expected(&words, "the end of the line")))
                return tv_fail_within(error, "%s:%u: %s: ", steps->path, steps->first_line,
                                      settings[i].keyword);
        }
        steps->text = cursor;
    }
    return true;
}
