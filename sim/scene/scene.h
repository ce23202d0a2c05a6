// SPDX-License-Identifier: MIT
// A scene: settings that pick the design, then steps to play on it. See docs/reference/scenes.md.
#ifndef TV_SCENE_SCENE_H
#define TV_SCENE_SCENE_H

#include "core/core.h"
#include "text/action.h"

typedef struct {
    bool given;
    uint32_t value;
} tv_setting;

typedef struct {
    char *path;
    const char *encoding; // also of the files that it shows
    tv_buffer source;
    bool is_text; // a text file to show, with no settings or steps
    size_t steps_offset;
    unsigned steps_line;

    const tv_core *core;      // NULL where not given
    const tv_bus_driver *bus; // likewise
    bool no_stalls;
    unsigned verbatim_line; // of `reference verbatim`, or 0
    tv_mode mode;           // mhz is 0 where not given
    char *font;             // a path; NULL where not given, "" for the core's built-in font
    char *charset;
    unsigned cell_width, cell_height; // 0 where not given
    tv_setting glyphs, seed;
    unsigned font_line, columns_line, rows_line, address_line; // for messages; 0 where not given
    tv_setting columns, rows, address_bits, read_latency, colour_bits;
    bool mode_is_optional;  // it only saves time
    unsigned contents_line; // of `param CONTENTS random`, or 0
} tv_scene;

/* Reads a scene's file and its settings. The scene needs tv_scene_free, even after an error. */
bool tv_scene_load(const char *path, const char *encoding, tv_scene *scene, tv_error *error);

/* The same for a scene in memory; `path` is for messages and for the files that it names. */
bool tv_scene_parse(const char *path, const void *bytes, size_t size, tv_scene *scene,
                    tv_error *error);

/* Makes a scene that shows a text file. */
bool tv_scene_load_text(const char *path, const char *encoding, tv_scene *scene, tv_error *error);

/* Adds the scene's own file and every file that it names. */
void tv_scene_list_files(const tv_scene *scene, tv_list *paths);

void tv_scene_free(tv_scene *scene);

typedef struct {
    const tv_core *core;
    const tv_screen *screen;
    uint32_t seed;
    tv_performer *perform; // NULL only checks the steps
    void *context;
    tv_warnings *warnings;
    tv_word_performer *perform_word; // if NULL, `perform` gets each word as bytes
    /* May be NULL. Does `sweep` at one address more quickly, and leaves memory as it was. Returns
     * false if it cannot. */
    bool (*sweep)(void *context, uint32_t address, uint8_t stored);
} tv_stage;

/* Turns the steps into actions, stopping at the first step that is wrong. */
bool tv_scene_play(const tv_scene *scene, const tv_stage *stage, tv_error *error);

#endif
