// SPDX-License-Identifier: MIT
// Which key does what to a design in the window, from flags and from the names of its inputs.
#ifndef TV_SCRIPT_BINDINGS_H
#define TV_SCRIPT_BINDINGS_H

#include "live/event.h"
#include "script/design_scene.h"

/* From the command line. Empty, NULL or 0 where not given. */
typedef struct {
    tv_list keys;                // KEY=PORT
    const char *keyboard, *uart; // CLOCK,DATA; and PORT; either may be "none"
    uint32_t baud;
    bool gamepad;
} tv_binding_request;

/* Something of the design's that is down or up: a pin, a PS/2 key, a button of the gamepad Pmod. */
typedef struct {
    char *name;     // in the legend; NULL for one of many that have a line together
    char *steps[2]; // that let it up, and put it down
    bool toggles;   // as a switch does
    bool is_moved_by[TV_CODE_LIMIT];
} tv_button;

/* Zero-initialise. */
typedef struct {
    tv_button *buttons;
    size_t count, capacity;
    tv_buffer first_steps; // that plug the devices in
    char *typing_step;     // which takes typed text after it; or NULL
    tv_legend legend;      // empty if the design takes no key
} tv_bindings;

/* For --key: refuses what is wrong whatever the design. */
bool tv_binding_option(const char *text, void *unused, tv_error *error);

/* For a scene whose design has been discovered. A device that its steps use stays on its pins.
 * Fails on a flag that does not fit the design. */
bool tv_bindings_choose(const tv_binding_request *request, const tv_design_scene *scene,
                        tv_bindings *bindings, tv_error *error);
void tv_bindings_free(tv_bindings *bindings);

#endif
