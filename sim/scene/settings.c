// SPDX-License-Identifier: MIT
#include "scene/settings.h"

#include "font/font.h"

#include <stdlib.h>

const tv_setting_row *tv_setting_take(const tv_setting_row *table, tv_words *words) {
    while (table->keyword && !tv_words_take(words, table->keyword))
        table++;
    return table->keyword ? table : NULL;
}

bool tv_read_scene_settings(const tv_setting_row *table, void *scene, const char *path,
                            const tv_buffer *source, size_t *offset, unsigned *line,
                            tv_error *error) {
    const char *cursor = source->data;
    tv_words words = {.error = error};
    for (*line = 1; tv_words_next_line(&words, &cursor, source->data + source->size); ++*line) {
        if (!tv_words_done(&words)) {
            const tv_setting_row *row = tv_setting_take(table, &words);
            if (!row)
                break;
            if (!row->read(scene, &words) || !tv_words_end(&words))
                return tv_fail_within(error, "%s:%u: %s: ", path, *line, row->keyword);
        }
        *offset = (size_t)(cursor - source->data);
    }
    return true;
}

bool tv_setting_name(tv_words *words, const char *what, char **name) {
    tv_buffer text = {0};
    const bool is_read = tv_words_name(words, what, &text);
    free(*name);
    *name = text.data;
    return is_read;
}

bool tv_setting_cell(tv_words *words, unsigned *width, unsigned *height) {
    tv_buffer size = {0};
    const bool is_read = tv_words_name(words, "a size such as 8x16", &size) &&
                         tv_font_parse_cell(size.data, width, height, words->error);
    tv_buffer_free(&size);
    return is_read;
}
