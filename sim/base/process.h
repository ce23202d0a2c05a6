// SPDX-License-Identifier: MIT
// Runs other programs by their arguments, never through a shell, and keeps what they print.
#ifndef TV_BASE_PROCESS_H
#define TV_BASE_PROCESS_H

#include "base/buffer.h"

#include <sys/types.h>

typedef struct {
    char name[64];
    pid_t id;
    int output;
} tv_process;

/* The path of a program in PATH (release with free()), or NULL and an error that says how to
 * install it. */
char *tv_program_find(const char *name, tv_error *error);

/* Starts a program with no input. `arguments` ends in NULL. Each start needs one finish. */
bool tv_process_start(tv_process *process, char *const *arguments, tv_error *error);

/* Waits, and appends both output streams to `output`, which may be NULL. Unless the program exits
 * with 0, fails with the start of that output. */
bool tv_process_finish(tv_process *process, tv_buffer *output, tv_error *error);

/* Start, then finish. */
bool tv_process_run(char *const *arguments, tv_buffer *output, tv_error *error);

/* The same, with the program started in another folder. */
bool tv_process_run_in(const char *folder, char *const *arguments, tv_buffer *output,
                       tv_error *error);

#endif
