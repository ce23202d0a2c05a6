// SPDX-License-Identifier: MIT
// Inside script/: the lines before a scene's first step.
#ifndef TV_SCRIPT_SETTINGS_H
#define TV_SCRIPT_SETTINGS_H

#include "scene/words.h"
#include "script/design_scene.h"

/* Reads them from the scene's source, and makes its steps all that follows. */
bool tv_design_scene_read_settings(tv_design_scene *scene, tv_error *error);

bool tv_is_design_setting(tv_words words);
void tv_list_design_settings(tv_list *keywords);

#endif
