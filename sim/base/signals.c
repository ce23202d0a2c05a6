// SPDX-License-Identifier: MIT
#include "base/signals.h"

#include <stddef.h>

tv_signals tv_signals_catch(void (*handler)(int)) {
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    tv_signals before;
    sigaction(SIGINT, &action, &before.interrupt);
    sigaction(SIGTERM, &action, &before.terminate);
    sigaction(SIGHUP, NULL, &before.hang_up);
    if (before.hang_up.sa_handler != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
    return before;
}

void tv_signals_restore(const tv_signals *before) {
    sigaction(SIGINT, &before->interrupt, NULL);
    sigaction(SIGTERM, &before->terminate, NULL);
    sigaction(SIGHUP, &before->hang_up, NULL);
}
