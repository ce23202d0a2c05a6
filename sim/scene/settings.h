// SPDX-License-Identifier: MIT
// The settings at the head of a scene of either kind, read by that kind's table.
#ifndef TV_SCENE_SETTINGS_H
#define TV_SCENE_SETTINGS_H

#include "scene/words.h"

/* A table ends in a row of zeros. */
typedef struct {
    const char *keyword;
    bool (*read)(void *scene, tv_words *words);
} tv_setting_row;

/* Takes a setting's keyword, if one is next; or else returns NULL. */
const tv_setting_row *tv_setting_take(const tv_setting_row *table, tv_words *words);

/* Reads lines up to the first that is no setting, whose place it leaves in *offset and *line.
 * Meanwhile *line is that of the setting being read. */
bool tv_read_scene_settings(const tv_setting_row *table, void *scene, const char *path,
                            const tv_buffer *source, size_t *offset, unsigned *line,
                            tv_error *error);

/* Takes a name in place of *name, which needs free(). */
bool tv_setting_name(tv_words *words, const char *what, char **name);

bool tv_setting_cell(tv_words *words, unsigned *width, unsigned *height);

#endif
