// SPDX-License-Identifier: MIT
// What the user does with the keyboard or a gamepad, and the legend that says what comes of it.
#ifndef TV_LIVE_EVENT_H
#define TV_LIVE_EVENT_H

#include "live/keys.h"

#include <stdint.h>

/* A key's code is its usage in input/keys.h, or one of these. The left stick gives directions too.
 */
enum {
    TV_PAD_UP = 0x100,
    TV_PAD_DOWN,
    TV_PAD_LEFT,
    TV_PAD_RIGHT,
    TV_PAD_A,
    TV_PAD_B,
    TV_PAD_X,
    TV_PAD_Y,
    TV_PAD_L,
    TV_PAD_R,
    TV_PAD_SELECT,
    TV_PAD_START,
    TV_CODE_LIMIT,
};

typedef enum { TV_EVENT_DOWN, TV_EVENT_REPEAT, TV_EVENT_UP, TV_EVENT_TEXT } tv_event_kind;

typedef struct {
    tv_event_kind kind;
    unsigned code;           // a letter goes by the layout, any other key by its place
    unsigned key, modifiers; // as in keys.h
    char text[32];           // what the key before it typed, by the user's layout
} tv_event;

enum { TV_LEGEND_CELL_WIDTH = 8, TV_LEGEND_CELL_HEIGHT = 16, TV_LEGEND_GLYPHS = 128 };

typedef struct {
    bool takes[TV_CODE_LIMIT]; // the keys that go to the design, even if the window has a use for
                               // them
    char text[4096];           // lines of a key, a tab, and what it does
    uint8_t glyphs[TV_LEGEND_GLYPHS][TV_LEGEND_CELL_HEIGHT];
} tv_legend;

/* Such as "a", "left" or "pad_start". NULL for a code that is no key's. */
const char *tv_code_name(unsigned code);

/* By its name, in any case; or 0. */
unsigned tv_code_named(const char *name);

/* Once the design's keys are in, adds the window's own, and the font. */
bool tv_legend_finish(tv_legend *legend, tv_error *error);

#endif
