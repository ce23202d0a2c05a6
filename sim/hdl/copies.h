// SPDX-License-Identifier: MIT
// Keeps mended copies of the user's files in the cache.
#ifndef TV_HDL_COPIES_H
#define TV_HDL_COPIES_H

#include "base/buffer.h"
#include "base/error.h"

typedef struct {
    char *name; // as the design calls it
    tv_buffer contents;
} tv_copy;

/* Returns a folder from which each name leads to its copy (release with free()), or NULL. */
char *tv_copies_write(const tv_copy *copies, size_t count, tv_error *error);

#endif
