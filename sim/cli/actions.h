// SPDX-License-Identifier: MIT
// Running as a step of GitHub Actions. Anywhere else these do nothing.
#ifndef TV_CLI_ACTIONS_H
#define TV_CLI_ACTIONS_H

#include "verdict/result.h"

#include <stdio.h>

/* Replaces stdout or stderr, for this process and those that it forks, with a stream on which no
 * text can be taken for a workflow command. */
void tv_actions_guard(FILE **stream);

/* Prints the annotations, and adds to the job summary. A failure to is only a warning. */
void tv_actions_publish(const tv_result *results, size_t count);

#endif
