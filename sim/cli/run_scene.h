// SPDX-License-Identifier: MIT
// One scene or text as a command of its own, as a window needs it.
#ifndef TV_CLI_RUN_SCENE_H
#define TV_CLI_RUN_SCENE_H

#include "cli/run_options.h"

/* Shows it if the options say so, prints its verdict and writes the outputs. Exits on bad input. */
void tv_run_scene(char **words, tv_run_options *options, tv_result *result);

/* The file's name without its extension. Release with free(). */
char *tv_scene_name(const char *path);

#endif
