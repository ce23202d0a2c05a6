// SPDX-License-Identifier: MIT
// The environment that tells a program what terminal it is on.
#ifndef TV_TERM_TERMINFO_H
#define TV_TERM_TERMINFO_H

#include "base/buffer.h"

/* Adds this process's variables to `environment`, with TERM=textvram, a way to its entry, and a
 * UTF-8 locale. Compiles the entry into the cache if it is not there. */
bool tv_terminfo_environment(tv_list *environment, tv_error *error);

#endif
