// SPDX-License-Identifier: MIT
// Small questions about text, for the readers of files and of tools' output.
#ifndef TV_BASE_LETTERS_H
#define TV_BASE_LETTERS_H

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

static inline bool tv_starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Whether it may be part of a name in C or C++. */
static inline bool tv_is_in_name(char letter) {
    return isalnum((unsigned char)letter) || letter == '_';
}

#endif
