// SPDX-License-Identifier: MIT
// Checksums that tell a damaged entry of the cache from a sound one.
#ifndef TV_DUT_SEAL_H
#define TV_DUT_SEAL_H

#include "base/error.h"

/* The checksum goes at the end of the file, where the loader does not look. */
bool tv_seal_library(const char *path, tv_error *error);
bool tv_library_is_sound(const char *path);

bool tv_seal_runtime(const char *folder, tv_error *error);
bool tv_runtime_is_sound(const char *folder);

#endif
