// SPDX-License-Identifier: MIT
// The screens that a scene states. It is played to the golden model alone, and sees no design.
#ifndef TV_FIRMWARE_SCREENS_H
#define TV_FIRMWARE_SCREENS_H

#include "run/plan.h"

typedef struct {
    uint8_t *memory; // the golden model's
    unsigned line;   // of the scene; 0 for its end
} tv_stated_screen;

/* Zero-initialise, which states nothing. */
typedef struct {
    const tv_plan *plan;
    tv_stated_screen *items;
    size_t count, capacity;
} tv_screens;

/* Takes a screen at each `show` or `expect` of the plan's scene, and at its end. Needs
 * tv_screens_free, even after an error. */
bool tv_screens_state(const tv_plan *plan, tv_screens *screens, tv_error *error);

/* `frame` counts from the video's reset, for whatever blinks. */
void tv_screens_render(const tv_screens *screens, size_t index, unsigned frame,
                       tv_picture *picture);

void tv_screens_free(tv_screens *screens);

#endif
