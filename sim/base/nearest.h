// SPDX-License-Identifier: MIT
// What someone meant by a misspelt name.
#ifndef TV_BASE_NEAREST_H
#define TV_BASE_NEAREST_H

#include "base/buffer.h"

/* The name that takes the fewest slips of typing, or NULL if none is near. */
const char *tv_nearest_name(const char *word, const tv_list *names);

/* Appends "; did you mean 'NAME'?" to the error if there is one, and returns false. */
bool tv_suggest(const char *word, const tv_list *names, tv_error *error);

#endif
