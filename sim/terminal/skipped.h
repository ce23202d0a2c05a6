// SPDX-License-Identifier: MIT
// Finds the sequences in a stream that the terminal skips, and that change libvterm's screen.
#ifndef TV_TERMINAL_SKIPPED_H
#define TV_TERMINAL_SKIPPED_H

#include "base/error.h"

#include <stddef.h>

typedef struct tv_skipped tv_skipped;

tv_skipped *tv_skipped_create(void);
void tv_skipped_free(tv_skipped *skipped);

/* Where a stream is split into calls makes no difference. */
void tv_skipped_scan(tv_skipped *skipped, const void *bytes, size_t size);

/* Names each once, with its count, in the order that they first came. */
void tv_skipped_warn(const tv_skipped *skipped, tv_warnings *warnings);

#endif
