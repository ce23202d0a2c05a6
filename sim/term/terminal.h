// SPDX-License-Identifier: MIT
// The simulated terminal beside its reference, for a caller that finds its bytes as it goes.
#ifndef TV_TERM_TERMINAL_H
#define TV_TERM_TERMINAL_H

#include "base/buffer.h"
#include "engine/engine.h"

typedef struct tv_terminal tv_terminal;

typedef struct {
    uint32_t seed;
    bool verbatim; // see tv_reference_create
} tv_terminal_setup;

/* Builds text_terminal, powers it on and resets it. Returns NULL on error. */
tv_terminal *tv_terminal_open(const tv_terminal_setup *setup, tv_error *error);
void tv_terminal_close(tv_terminal *terminal);

/* The same for a job, whose `trace` may be NULL. Closing the engine closes the terminal. */
tv_terminal *tv_terminal_start(const tv_terminal_setup *setup, const tv_trace *trace,
                               tv_error *error);
tv_engine *tv_terminal_engine(const tv_terminal *terminal);

/* Gives the bytes to both, and compares their answers. Appends the RTL's to `replies`. */
void tv_terminal_write(tv_terminal *terminal, const void *bytes, size_t size, tv_buffer *replies);

/* Runs the video until a whole frame has shown all that was written, checking every pixel. The
 * picture is from the pins, and lasts until the next call. */
const tv_picture *tv_terminal_show(tv_terminal *terminal);

// The rest is in released/terminal.c. The engine does the same for any design.

/* The verdict so far; cheap enough to ask for every frame. Sets all but the result's name. */
void tv_terminal_judge(tv_terminal *terminal, tv_result *result);

/* Saves NAME.png in the folder, with the expected picture and the difference after a mismatch. */
bool tv_terminal_save_pictures(tv_terminal *terminal, const char *folder, const char *name,
                               tv_error *error);

#endif
