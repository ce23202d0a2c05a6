// SPDX-License-Identifier: MIT
// tvram run --live.
#ifndef TV_CLI_RUN_LIVE_H
#define TV_CLI_RUN_LIVE_H

#include "cli/run_options.h"

/* Shows the one scene or text in a window, and returns the exit status when that is closed. */
int tv_run_live(tv_run_options *options, const char *name);

#endif
