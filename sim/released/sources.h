// SPDX-License-Identifier: MIT
// Picks a design's files out of a folder. tvram itself uses project/folder.h.
#ifndef TV_RELEASED_SOURCES_H
#define TV_RELEASED_SOURCES_H

#include "project/folder.h"

/* Finds the folder's .v and .sv files that module `top` needs. Of several that define a module it
 * takes the one named after it, or else the first, and warns. */
bool tv_sources_pick(const char *folder, const char *top, tv_sources *sources,
                     tv_warnings *warnings, tv_error *error);
void tv_sources_free(tv_sources *sources);

#endif
