// SPDX-License-Identifier: MIT
#include "live/event.h"

#include "base/home.h"
#include "base/memory.h"
#include "font/font.h"
#include "input/keys.h"

#include <stdlib.h>
#include <strings.h>

static const char *const pad_names[TV_CODE_LIMIT - TV_PAD_UP] = {
    "pad_up", "pad_down", "pad_left", "pad_right", "pad_a",      "pad_b",
    "pad_x",  "pad_y",    "pad_l",    "pad_r",     "pad_select", "pad_start"};

const char *tv_code_name(unsigned code) {
    const tv_keyboard_key *key = tv_key_of_usage(code);
    if (code >= TV_PAD_UP && code < TV_CODE_LIMIT)
        return pad_names[code - TV_PAD_UP];
    return key ? key->name : NULL;
}

unsigned tv_code_named(const char *name) {
    for (unsigned i = 0; i < TV_COUNT(pad_names); i++)
        if (strcasecmp(name, pad_names[i]) == 0)
            return TV_PAD_UP + i;
    const tv_keyboard_key *key = tv_key_named(name);
    return key ? key->usage : 0;
}

bool tv_legend_finish(tv_legend *legend, tv_error *error) {
    static const char *const own[][2] = {
        {"p", "pause"}, {"n", "next frame"}, {"s", "screenshot"}, {"q", "quit"}};
    for (size_t i = 0; i < TV_COUNT(own); i++)
        tv_append(legend->text, sizeof legend->text, "%s%s\t%s\n",
                  legend->takes[tv_code_named(own[i][0])] ? "ctrl+shift+" : "", own[i][0],
                  own[i][1]);

    tv_font *font = tv_alloc(1, sizeof *font);
    char *path = tv_home_path("fonts/8x16.txt");
    const bool is_loaded =
        tv_font_load(path, &(tv_font_options){0}, font, &(tv_warnings){0}, error);
    for (unsigned glyph = 0; glyph < TV_LEGEND_GLYPHS; glyph++)
        for (unsigned y = 0; y < TV_LEGEND_CELL_HEIGHT; y++)
            legend->glyphs[glyph][y] = (uint8_t)font->rows[glyph][y];
    free(path);
    free(font);
    return is_loaded;
}
