// SPDX-License-Identifier: MIT
// The short forms that scene/steps.h and diagnosis/probe.h were released with.
#include "diagnosis/probe.h"
#include "scene/steps.h"

void tv_player_show_text(tv_player *player, const char *name, const tv_buffer *text) {
    tv_error error;
    if (!tv_player_try_text(player, name, text, &error))
        tv_warn(player->stage->warnings, "%s: %s", name, error.message);
}

bool tv_probe_scene(const tv_font *font, tv_scene *scene, tv_error *error) {
    return tv_probe_scene_for(&tv_golden_text_vram, &(tv_screen){.font = font}, scene, error);
}
