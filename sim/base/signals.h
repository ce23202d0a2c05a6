// SPDX-License-Identifier: MIT
// The signals that ask a run to end: Ctrl-C, kill and hang-up.
#ifndef TV_BASE_SIGNALS_H
#define TV_BASE_SIGNALS_H

#include <signal.h>

typedef struct {
    struct sigaction interrupt, terminate, hang_up;
} tv_signals;

/* Gives them to `handler`, but for a hang-up that nohup has made ignored. Returns how they were. */
tv_signals tv_signals_catch(void (*handler)(int));

void tv_signals_restore(const tv_signals *before);

#endif
