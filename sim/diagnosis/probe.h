// SPDX-License-Identifier: MIT
// The probe: a scene made to tell faults apart, which a user's own scene seldom is.
#ifndef TV_DIAGNOSIS_PROBE_H
#define TV_DIAGNOSIS_PROBE_H

#include "golden/golden.h"
#include "scene/scene.h"

/* Gives every cell a random lit glyph and random colours, or places a lone glyph; reads all back
 * and shows one steady frame. The scene needs tv_scene_free, even after an error. */
bool tv_probe_scene_for(const tv_golden *golden, const tv_screen *screen, tv_scene *scene,
                        tv_error *error);

/* The same for the main core. */
bool tv_probe_scene(const tv_font *font, tv_scene *scene, tv_error *error);

/* One frame shows too few colours to tell how they are wired, unless each cell has its own. This
 * is how many times to play the scene below after the probe, each with another seed. */
size_t tv_swatch_count(const tv_golden *golden);

/* Changes the colours and nothing else, reads them back, and shows a frame. */
bool tv_swatch_scene(const tv_golden *golden, tv_scene *scene, tv_error *error);

#endif
