// SPDX-License-Identifier: MIT
// The steps of a scene with `design`, played on someone's design. See docs/your-design/testing.md.
#ifndef TV_SCRIPT_SCRIPT_H
#define TV_SCRIPT_SCRIPT_H

#include "check/check.h"
#include "input/pins.h"

enum { TV_PIPELINE_CLOCKS = 64 }; // that an input may take to reach the pins

/* Lines of steps. */
typedef struct {
    const char *path; // for messages, and for the files that the steps name
    const char *text;
    unsigned first_line; // 0 for messages with no line
} tv_steps;

/* What steps refer to. Zero-initialise. */
typedef struct {
    tv_list signals, driven_signals; // ports and inner signals; those of them that are set
    tv_list pictures;
    tv_list lines; // pins that idle high
} tv_needs;

typedef struct tv_script tv_script;

/* Finds each mistake that shows without the design. */
bool tv_steps_list(const tv_steps *steps, tv_needs *needs, tv_error *error);
void tv_needs_free(tv_needs *needs);

/* Finds the rest. `updates` allows a picture to be missing. */
bool tv_steps_check(const tv_steps *steps, const tv_subject *subject, bool updates,
                    tv_error *error);

/* Adds the checker that reports failed expectations to an engine of tv_check_job, which owns it. */
tv_script *tv_script_attach(const tv_check_setup *setup, tv_engine *engine);

/* From now on, the first `expect picture` of each of these files writes it, rather than fail. */
void tv_script_update(tv_script *script, const tv_list *pictures,
                      void (*on_update)(const char *path, bool is_new));

/* Sets an input, or holds an inner signal at the value. If that is the design's reset, the break in
 * the signal is no fault. */
void tv_script_set(tv_script *script, const tv_pins *pins, uint64_t value);

/* Whether a failed expectation has ended the scene. */
bool tv_script_has_failed(const tv_script *script);

/* Checks all the steps, then plays them, up to the first expectation that fails. It may be called
 * again with more. Fails only on bad input. */
bool tv_script_play(tv_script *script, const tv_steps *steps, tv_error *error);

/* After the last step: lets go of a reset that is still held, so that the signal can be judged. */
void tv_script_finish(tv_script *script);

/* If the steps have passed, and fail on the design as a synthesiser reads it, that is a fault. */
void tv_script_play_as_synthesised(tv_script *script, const tv_steps *steps);

#endif
