// SPDX-License-Identifier: MIT
// Inside script/: the state while the window's keys are being bound to inputs.
#ifndef TV_SCRIPT_CHOOSER_H
#define TV_SCRIPT_CHOOSER_H

#include "check/bench.h"
#include "script/bindings.h"
#include "script/key_names.h"

typedef struct {
    const tv_binding_request *request;
    const tv_subject *subject;
    const tv_pinout *pinout;
    const char *steps; // of the scene
    tv_bindings *bindings;
    tv_list wired; // the pins that a device has
    bool is_typed_on, is_bound[TV_CODE_LIMIT];
} tv_chooser;

/* The first free input of one bit whose name suggests this use, or NULL. */
const char *tv_chooser_find_pin(const tv_chooser *self, tv_use_kind kind);

bool tv_chooser_wire(tv_chooser *self, const char *name, tv_error *error);

tv_button *tv_chooser_add_button(tv_chooser *self, const char *step, const char *name,
                                 const char *up, const char *down);

void tv_chooser_bind_key(tv_chooser *self, tv_button *button, unsigned code);

/* Where the user types, a key that types something is not to be had. */
bool tv_chooser_is_spare(const tv_chooser *self, const char *key);

// devices.c: each finds its pins by flag, by the scene or by their names.

bool tv_choose_keyboard(tv_chooser *self, tv_error *error);
bool tv_choose_uart(tv_chooser *self, tv_error *error);
bool tv_choose_gamepad(tv_chooser *self, tv_error *error);

#endif
