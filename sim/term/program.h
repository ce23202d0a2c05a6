// SPDX-License-Identifier: MIT
// The far end of the terminal's line: a program with its keyboard, or else a file of bytes.
#ifndef TV_TERM_PROGRAM_H
#define TV_TERM_PROGRAM_H

#include "term/pty.h"

/* Set the first part, and zero the rest. */
typedef struct {
    const tv_list *command, *environment; // with no command, `input` is the output
    int input;                            // or else it is typed; -1 for none
    const char *input_name;
    bool more_keys; // the caller may yet type, so there is no end-of-file

    tv_buffer typed; // append keys and the terminal's replies
    bool ended;      // and all of its output has been read
    char ending[64]; // "exited with status 0"; empty while it runs, and for a file

    tv_pty pty;
    bool typed_input;
    size_t read_since_exit;
} tv_program;

bool tv_program_start(tv_program *program, tv_error *error);

/* Types what it can, and appends some output, waiting a short while for it if `patient`. */
bool tv_program_read(tv_program *program, bool patient, tv_buffer *output, tv_error *error);

/* Whether it reads single keys, and none is to come. */
bool tv_program_lacks_keys(const tv_program *program);

/* Hangs up on the program, if it has started. `input` stays open. */
void tv_program_stop(tv_program *program);

// terminfo.c: what tells a program which terminal it is on.

/* Adds this process's variables to `environment`, with a way to our entry, a UTF-8 locale, and
 * `type` as TERM, or textvram if that is NULL. Compiles the entry into the cache if need be. */
bool tv_terminfo_environment(const char *type, tv_list *environment, tv_error *error);

#endif
