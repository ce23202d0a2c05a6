// SPDX-License-Identifier: MIT
// A scene with `design`: the options of tvram check, and then steps.
#ifndef TV_SCRIPT_DESIGN_SCENE_H
#define TV_SCRIPT_DESIGN_SCENE_H

#include "check/session.h"
#include "run/plan.h"
#include "script/script.h"

/* Zero-initialise. With no file, it is the check alone, and steps may come from elsewhere. Points
 * into itself, so it may not move. */
typedef struct tv_design_scene {
    tv_check_session check; // first, as the job's hooks get it
    tv_buffer source;
    tv_list words; // of `design` and the other settings, as options of tvram check
    unsigned design_line, font_line;
    tv_steps steps;
    tv_needs needs;
    char *font_path, *charset;
    tv_font_options font_options;
    tv_font *font;

    bool updates;
    tv_list updatable; // the pictures that no earlier scene names
    void (*on_update)(const char *path, bool is_new);

    struct tv_design_scene *next; // one more scene on the same design, which is read only once
    tv_script *script;            // while the job runs
} tv_design_scene;

/* Whether the text of a scene has a line with `design`. */
bool tv_is_design_scene(const tv_buffer *source);

/* Reads the settings, and finds each mistake that shows without the design. `path` must outlive the
 * scene, which needs tv_design_scene_free even after an error. */
bool tv_design_scene_parse(tv_design_scene *scene, const char *path, const tv_buffer *source,
                           const tv_choices *choices, tv_warnings *warnings, tv_error *error);

/* Whether the two are on the same design, wired in the same way. */
bool tv_design_scenes_agree(const tv_design_scene *one, const tv_design_scene *other);

/* Leaves the pictures that an earlier scene names for that one to write. */
void tv_design_scene_yield_pictures(tv_design_scene *scene, const tv_design_scene *earlier);

/* As tv_check_discover, for this scene and each `next`. Their steps are held to the design's ports
 * before it is run at all. */
bool tv_design_scene_discover(tv_design_scene *scene, tv_list *inputs, tv_result *result,
                              tv_error *error);

tv_job tv_design_scene_job(tv_design_scene *scene);

void tv_design_scene_free(tv_design_scene *scene);

#endif
