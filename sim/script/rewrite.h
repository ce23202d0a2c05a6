// SPDX-License-Identifier: MIT
// Writes a scene out again, to be kept in any folder.
#ifndef TV_SCRIPT_REWRITE_H
#define TV_SCRIPT_REWRITE_H

#include "script/design_scene.h"

/* Appends its settings and its steps, as a scene at `path` would give them. Of the `command`'s
 * words, which end in NULL, it takes in the flags that a scene can hold. Fails on a word with a
 * line break. */
bool tv_design_scene_rewrite(const tv_design_scene *scene, char *const *command, const char *path,
                             tv_buffer *text, tv_error *error);

/* Appends a space and a word, in quotes if it needs them. */
void tv_rewrite_word(const char *word, tv_buffer *text);

#endif
