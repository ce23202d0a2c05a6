// SPDX-License-Identifier: MIT
// The command line of tvram term.
#ifndef TV_CLI_TERM_OPTIONS_H
#define TV_CLI_TERM_OPTIONS_H

#include "cli/outputs.h"
#include "term/program_session.h"

/* The session points into this, so it may not move. */
typedef struct {
    tv_list command, environment;
    const char *input, *keys, *record, *screen;
    tv_outputs outputs;
    const char *name; // of the verdict
    uint32_t timeout; // in seconds; 0 for none
    bool is_shell;
    tv_session session; // ready to open
} tv_term_options;

/* The pictures in the folder. */
#define TV_TERM_PICTURE "term"

/* Exits on bad usage, an input that cannot be read, or an output that cannot be written. */
void tv_term_options_parse(int argc, char **argv, tv_term_options *options);

#endif
