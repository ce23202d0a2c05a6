// SPDX-License-Identifier: MIT
#include "script/rewrite.h"

#include "base/file.h"
#include "base/memory.h"
#include "scene/words.h"

#include <stdlib.h>
#include <string.h>

void tv_rewrite_word(const char *word, tv_buffer *text) {
    const char *quote = word[strcspn(word, " \t\f\v#\"\\")] ? "\"" : "";
    tv_buffer_printf(text, " %s", quote);
    for (; *word; word++)
        tv_buffer_printf(text, "%s%c", strchr("\"\\", *word) ? "\\" : "", *word);
    tv_buffer_printf(text, "%s", quote);
}

/* With links followed as far as its folder, and a slash at the end. Release with free(). */
static char *full_path(const char *path) {
    char *folder = tv_path_folder(path);
    const char *name = tv_path_name(path);
    const bool is_dots = strspn(name, ".") == strlen(name);
    char *real = realpath(is_dots ? path : folder, NULL);
    const char *start = !real ? folder : strcmp(real, "/") == 0 ? "" : real;
    char *full = is_dots ? tv_format("%s/", start) : tv_format("%s/%s/", start, name);
    free(real);
    free(folder);
    return full;
}

/* The way to `target` from the folder of `path`. Release with free(). */
static char *path_from(const char *path, const char *target) {
    char *from = full_path(path);
    char *to = full_path(target);
    from[strlen(from) - 1] = '\0';
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        shared = from[i] == '/' ? i + 1 : shared;
    tv_buffer way = {0};
    for (const char *slash = from + shared; (slash = strchr(slash, '/')); slash++)
        tv_buffer_printf(&way, "../");
    const bool needs_dot = !way.size && (!to[shared] || to[shared] == '-');
    tv_buffer_printf(&way, "%s%s", needs_dot ? "./" : "", to + shared);
    way.data[way.size - 1] = '\0';
    free(from);
    free(to);
    return way.data;
}

typedef struct {
    const char *path;
    tv_buffer *text;
    bool has_line_break;
} writer;

static void add_word(writer *out, const char *word) {
    out->has_line_break = out->has_line_break || strpbrk(word, "\r\n");
    tv_rewrite_word(word, out->text);
}

static void add_path(writer *out, const char *target) {
    char *way = path_from(out->path, target);
    add_word(out, way);
    free(way);
}

typedef struct {
    writer *out;
    const char *name;
    bool is_given;
} flag;

static bool add_flag(const char *value, void *to, tv_error *error) {
    (void)error;
    const flag *self = to;
    add_word(self->out, self->name);
    add_word(self->out, value);
    return true;
}

/* Reads the words with check's own table, rigged to write each flag out rather than obey it. */
static void add_flags(writer *out, char *const *words) {
    static const char *const left_out[] = {"-I", "--expect", "--frames", "--still"};
    tv_check_session *unused = tv_alloc(1, sizeof *unused);
    tv_option *table = tv_check_options(unused, &(tv_option){0});
    size_t count = 0;
    while (table[count].name)
        count++;
    flag *flags = tv_alloc(count, sizeof *flags);
    for (size_t i = 0; i < count; i++) {
        bool is_kept = true;
        for (size_t j = 0; j < TV_COUNT(left_out); j++)
            is_kept = is_kept && strcmp(table[i].name, left_out[j]) != 0;
        flags[i] = (flag){out, table[i].name, false};
        table[i] = (tv_option){table[i].name, table[i].value, .to = &flags[i],
                               .flag = is_kept ? &flags[i].is_given : NULL,
                               .parse = is_kept ? add_flag : NULL};
    }
    size_t word_count = 0;
    while (words && words[word_count])
        word_count++;
    tv_options_parse(words, word_count, table, NULL, &(tv_warnings){0}, &(tv_error){0});
    for (size_t i = 0; i < count; i++)
        if (flags[i].is_given && !table[i].value)
            add_word(out, flags[i].name);
    free(flags);
    free(table);
    free(unused);
}

static void add_font(writer *out, const tv_design_scene *scene) {
    const tv_font_options *options = &scene->font_options;
    if (scene->font_path) {
        tv_buffer_printf(out->text, "\nfont");
        add_path(out, scene->font_path);
    }
    if (options->charset) {
        tv_buffer_printf(out->text, "\ncharset");
        add_word(out, options->charset);
    }
    if (options->width)
        tv_buffer_printf(out->text, "\ncell %ux%u", options->width, options->height);
}

static void add_steps(writer *out, const tv_steps *steps) {
    const char *cursor = steps->text ? steps->text : "";
    const char *end = cursor + strlen(cursor);
    tv_error ignored; // the steps have been read before
    for (tv_words words = {.error = &ignored}; tv_words_next_line(&words, &cursor, end);) {
        const char *rest = words.at;
        tv_buffer name = {0};
        if (tv_words_take(&words, "expect") && tv_words_take(&words, "picture") &&
            tv_words_name(&words, "a PNG file", &name)) {
            char *picture = tv_path_beside(steps->path, name.data);
            tv_buffer_printf(out->text, "expect picture");
            add_path(out, picture);
            free(picture);
            rest = words.at;
        }
        tv_buffer_printf(out->text, "%.*s\n", (int)(words.end - rest), rest);
        tv_buffer_free(&name);
    }
}

bool tv_design_scene_rewrite(const tv_design_scene *scene, char *const *command, const char *path,
                             tv_buffer *text, tv_error *error) {
    const tv_subject_request *request = &scene->check.request;
    writer out = {path, text, false};
    tv_buffer_printf(text, "design");
    for (size_t i = 0; i < request->files.count; i++)
        add_path(&out, request->files.items[i]);
    for (size_t i = 0; i < request->include_folders.count; i++) {
        add_word(&out, "-I");
        add_path(&out, request->include_folders.items[i]);
    }
    add_flags(&out, scene->words.items);
    add_flags(&out, command);
    add_font(&out, scene);
    tv_buffer_printf(text, "\n");
    add_steps(&out, &scene->steps);
    return !out.has_line_break ||
           tv_fail(error, "%s: a scene cannot hold a path or a flag with a line break", path);
}
