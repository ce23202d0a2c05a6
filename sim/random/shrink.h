// SPDX-License-Identifier: MIT
// Cuts a failing scene's steps down to those that matter.
#ifndef TV_RANDOM_SHRINK_H
#define TV_RANDOM_SHRINK_H

#include "base/buffer.h"

/* Whether these steps fail as the first ones did. They may not be a valid scene. */
typedef bool tv_still_fails(void *context, const tv_list *steps);

/* Drops lines, then lowers counts, narrows ranges and drops bytes sent, until nothing more will go
 * or `most_tries` are spent. `steps` ends as the last that failed. */
void tv_shrink(tv_list *steps, tv_still_fails *still_fails, void *context, unsigned most_tries);

#endif
