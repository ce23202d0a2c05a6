// SPDX-License-Identifier: MIT
// Picks a design's files out of a folder that may also hold benches, board tops and old copies.
#ifndef TV_DUT_SOURCES_H
#define TV_DUT_SOURCES_H

#include "base/buffer.h"

/* Zero-initialise. */
typedef struct {
    tv_list files;   // for Verilator, which finds those that they `include
    tv_list modules; // that they define
    tv_list strings; // their string literals: some of those name data files
} tv_sources;

/* Finds the folder's .v and .sv files that module `top` needs. Of several that define a module it
 * takes the one named after it, or else the first, and warns. */
bool tv_sources_pick(const char *folder, const char *top, tv_sources *sources,
                     tv_warnings *warnings, tv_error *error);

void tv_sources_free(tv_sources *sources);

/* The length of the comment, string, name or single character of Verilog at `at`. */
size_t tv_token_length(const char *at);

#endif
