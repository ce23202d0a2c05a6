// SPDX-License-Identifier: MIT
// A file of what to type into a program, and what to wait for on the screen in between.
#ifndef TV_TERM_PROGRAM_KEYS_H
#define TV_TERM_PROGRAM_KEYS_H

#include "base/buffer.h"

typedef struct {
    enum { TV_KEYS_TYPE, TV_KEYS_WAIT, TV_KEYS_HANG_UP } kind;
    tv_buffer text; // to type, or to wait for
    unsigned line;
} tv_key_step;

/* Zero-initialise. */
typedef struct {
    const char *path;
    tv_key_step *steps;
    size_t count, capacity;
} tv_key_script;

/* Release the script even after an error. */
bool tv_key_script_load(const char *path, tv_key_script *script, tv_error *error);

#endif
