// SPDX-License-Identifier: MIT
// The keys of a US keyboard, by the names that scenes give them.
#ifndef TV_INPUT_KEYS_H
#define TV_INPUT_KEYS_H

#include "base/buffer.h"

#include <stdint.h>

typedef struct {
    const char *name;
    const char *types; // its character, then the one with shift; may be short or empty
    uint16_t code;     // in scan code set 2, with E0 in the high byte of an extended key
    uint8_t usage;     // in USB's keyboard page, which SDL calls a scancode
} tv_keyboard_key;

/* Each is NULL if there is no such key. A name may be in any case. */
const tv_keyboard_key *tv_key_named(const char *name);
const tv_keyboard_key *tv_key_of_usage(unsigned usage);
const tv_keyboard_key *tv_key_typing(char character, bool *needs_shift);

void tv_key_names(tv_list *names);

#endif
