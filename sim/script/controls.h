// SPDX-License-Identifier: MIT
// Turns what the user does in the window into steps of a scene, a frame's worth at a time.
#ifndef TV_SCRIPT_CONTROLS_H
#define TV_SCRIPT_CONTROLS_H

#include "script/bindings.h"

/* A button stays as it is for so many frames, so that the shortest tap outlasts a debouncer. */
enum { TV_LEAST_FRAMES_HELD = 2 };

/* Set the first field and zero the rest. */
typedef struct {
    const tv_bindings *bindings;
    tv_buffer events; // the tv_events that are yet to act: append to it

    struct tv_button_state *buttons;
    uint64_t frame;
    bool is_down[TV_CODE_LIMIT];
    bool last_key_types; // it moves no button, so the text that follows it counts
} tv_controls;

/* Call it once a frame. Appends whole lines. Events keep their order: one that must wait holds back
 * those after it. */
void tv_controls_take_turn(tv_controls *controls, tv_buffer *steps);

void tv_controls_free(tv_controls *controls);

#endif
