// SPDX-License-Identifier: MIT
// What the name of an input suggests that a player does with it.
#ifndef TV_SCRIPT_KEY_NAMES_H
#define TV_SCRIPT_KEY_NAMES_H

typedef enum {
    TV_USE_NONE,
    TV_USE_BUTTON,
    TV_USE_SWITCH,
    TV_USE_UART,
    TV_USE_PS2_CLOCK,
    TV_USE_PS2_DATA,
} tv_use_kind;

enum { TV_USE_PLAYERS = 3 };

typedef struct {
    tv_use_kind kind;
    /* For a button whose name says what it does; NULL otherwise. */
    const char *keys[TV_USE_PLAYERS]; // of which it gets the first that is free
    const char *pad;
} tv_use;

tv_use tv_name_use(const char *name);

#endif
