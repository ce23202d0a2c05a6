// SPDX-License-Identifier: MIT
// The head of a scene with `design`, which becomes options of tvram check.
#include "script/settings.h"

#include "scene/settings.h"

static bool read_design(void *context, tv_words *words) {
    tv_design_scene *scene = context;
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

static bool read_parameter(void *scene, tv_words *words) {
    tv_buffer name = {0};
    const bool is_read = tv_words_name(words, "a parameter's name", &name) &&
                         (tv_buffer_printf(&name, "="), read_option(scene, words, "-G", name.data));
    tv_buffer_free(&name);
    return is_read;
}

static bool read_mode(void *scene, tv_words *words) {
    return read_option(scene, words, "--mode", "");
}

static bool read_seed(void *scene, tv_words *words) {
    return read_option(scene, words, "--seed", "");
}

static bool read_font(void *context, tv_words *words) {
    tv_design_scene *scene = context;
    scene->font_line = scene->steps.first_line;
    return tv_setting_name(words, "a font file", &scene->font_path);
}

static bool read_charset(void *context, tv_words *words) {
    tv_design_scene *scene = context;
    const bool is_read = tv_setting_name(words, "a charset's name", &scene->charset);
    scene->font_options.charset = scene->charset;
    return is_read;
}

static bool read_cell(void *context, tv_words *words) {
    tv_design_scene *scene = context;
    return tv_setting_cell(words, &scene->font_options.width, &scene->font_options.height);
}

static const tv_setting_row settings[] = {
    {"design", read_design}, {"param", read_parameter}, {"mode", read_mode}, {"seed", read_seed},
    {"font", read_font},     {"charset", read_charset}, {"cell", read_cell}, {0},
};

bool tv_is_design_scene(const tv_buffer *source) {
    const char *cursor = source->data;
    for (tv_words words = {0}; tv_words_next_line(&words, &cursor, source->data + source->size);)
        if (tv_words_take(&words, "design"))
            return true;
    return false;
}

bool tv_is_design_setting(tv_words words) {
    return tv_setting_take(settings, &words) != NULL;
}

void tv_list_design_settings(tv_list *keywords) {
    for (size_t i = 0; settings[i].keyword; i++)
        tv_list_add(keywords, "%s", settings[i].keyword);
}

/* The steps are played as a string, which would end there. */
static bool refuse_nul(const char *path, const tv_buffer *source, tv_error *error) {
    unsigned line = 1;
    for (size_t i = 0; i < source->size; line += source->data[i++] == '\n')
        if (source->data[i] == '\0')
            return tv_fail(error, "%s:%u: a scene cannot hold a NUL byte", path, line);
    return true;
}

bool tv_design_scene_read_settings(tv_design_scene *scene, tv_error *error) {
    tv_steps *steps = &scene->steps;
    if (!refuse_nul(steps->path, &scene->source, error))
        return false;
    size_t offset = 0;
    const bool is_read = tv_read_scene_settings(settings, scene, steps->path, &scene->source,
                                                &offset, &steps->first_line, error);
    steps->text = scene->source.data + offset;
    return is_read;
}
