// SPDX-License-Identifier: MIT
// Keeps the cache within its size. An entry is all the files whose names start with one KIND-KEY.
#ifndef TV_BASE_CACHE_H
#define TV_BASE_CACHE_H

#include "base/error.h"

/* In a folder of mended copies, this file holds the path of the folder that it stands for. */
#define TV_ORIGIN_FILE ".tvram-origin"

/* Marks the entry that has this file or folder as just used, and keeps it from eviction until this
 * process ends. Call it before looking whether the entry is there. */
void tv_cache_use(const char *path);

/* Evicts the entries that have gone unused for longest, until the rest fit in $TVRAM_CACHE_MIB.
 * Fails only if that is no number. */
bool tv_cache_trim(const char *cache, tv_error *error);

#endif
