// SPDX-License-Identifier: MIT
// A plan settles what a scene runs on, from its own settings and the user's choices.
#ifndef TV_RUN_PLAN_H
#define TV_RUN_PLAN_H

#include "run/foreign.h"
#include "scene/scene.h"
#include "verdict/policy.h"

/* From the command line. Zero or NULL where not given. */
typedef struct {
    const tv_core *core;
    const tv_bus_driver *bus;
    const tv_mode *mode;
    const char *font;
    tv_font_options font_options;
    const tv_foreign *foreign; // takes the place of the core's own RTL and built-in font
    tv_setting seed;
    unsigned frames;
    bool main_core_only; // refuse a scene for any other
    bool scenes_prevail; // a scene keeps the mode and font that it names
    tv_policy policy;
    bool updates; // pictures that are missing or have changed are written
} tv_choices;

/* Points into itself, the scene and the choices, so none of them may move. */
typedef struct {
    const tv_scene *scene;
    const tv_choices *choices;
    const tv_core *core;
    tv_font font;
    bool has_font_file;
    const char *font_path; // NULL for the built-in font, even in another cell
    tv_screen screen;
    uint32_t seed;
    unsigned variants;   // builds to run on: variant n has n more clocks of read latency
    const char *lacking; // with no variants, what a foreign design would need
} tv_plan;

/* Also plays the scene with no design, so every mistake in it is found here. */
bool tv_plan_make(const tv_scene *scene, const tv_choices *choices, tv_plan *plan,
                  tv_warnings *warnings, tv_error *error);

/* Whether the scene is to ignore the chosen font. */
bool tv_plan_keeps_own_font(const tv_scene *scene, const tv_choices *choices);

tv_screen tv_plan_screen(const tv_plan *plan, unsigned variant);

/* The design needs tv_design_free, even after an error. */
bool tv_plan_design(const tv_plan *plan, unsigned variant, tv_design *design, tv_error *error);

/* Builds a variant, or finds it in the cache. Release *library with free(). */
bool tv_plan_build(const tv_plan *plan, unsigned variant, bool trace, char **library,
                   tv_error *error);

/* Powers a model of the plan's design on, where it finds its font and its other files. */
bool tv_plan_power_on(const tv_plan *plan, tv_dut *dut, tv_error *error);

#endif
