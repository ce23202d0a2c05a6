// SPDX-License-Identifier: MIT
// Keys, and the bytes that a terminal's keyboard sends for them.
#ifndef TV_LIVE_KEYS_H
#define TV_LIVE_KEYS_H

#include "base/buffer.h"

enum { TV_SHIFT = 1, TV_CTRL = 2, TV_ALT = 4 };

/* Any other key is the ASCII character on it, unshifted. */
enum {
    TV_KEY_BACKSPACE = '\b',
    TV_KEY_TAB = '\t',
    TV_KEY_ENTER = '\r',
    TV_KEY_ESCAPE = 0x1B,
    TV_KEY_UP = 0x100,
    TV_KEY_DOWN,
    TV_KEY_RIGHT,
    TV_KEY_LEFT,
    TV_KEY_HOME,
    TV_KEY_END,
    TV_KEY_INSERT,
    TV_KEY_DELETE,
    TV_KEY_PAGE_UP,
    TV_KEY_PAGE_DOWN,
    TV_KEY_F1, // and the eleven after it
};

/* Appends nothing for a key that types a character: that comes as text, by the user's layout. */
void tv_keys_press(unsigned key, unsigned modifiers, tv_buffer *bytes);

/* Appends nothing with Ctrl held: that came as a press. */
void tv_keys_type(const char *text, unsigned modifiers, tv_buffer *bytes);

#endif
