// SPDX-License-Identifier: MIT
// The command line of tvram check.
#ifndef TV_CLI_CHECK_OPTIONS_H
#define TV_CLI_CHECK_OPTIONS_H

#include "check/check.h"
#include "cli/outputs.h"

typedef struct {
    tv_subject_request request;
    tv_check_setup setup; // all but the subject and the expected picture
    tv_mode mode;
    tv_outputs outputs;
} tv_check_options;

/* Exits on bad usage. */
void tv_check_options_parse(int argc, char **argv, tv_check_options *options);

#endif
