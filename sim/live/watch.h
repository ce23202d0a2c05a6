// SPDX-License-Identifier: MIT
// Notices when files change. It looks them up by name each time, so a save by renaming, a link
// and a network file system are all alike.
#ifndef TV_LIVE_WATCH_H
#define TV_LIVE_WATCH_H

#include "base/hash.h"
#include "base/index.h"

/* Zero-initialise. */
typedef struct {
    tv_list paths;
    tv_hash *stamps; // of each path as last seen; 0 if it was missing
    size_t capacity;
    bool changed;
    double settled_at;
    tv_index known; // the paths
} tv_watch;

/* The file need not exist. A folder stands for the Verilog files in it. */
void tv_watch_add(tv_watch *watch, const char *path);

/* Whether something changed and has since been left alone, as it is when an editor has finished
 * saving. True once for each such change. `now` is in seconds. */
bool tv_watch_poll(tv_watch *watch, double now);

void tv_watch_free(tv_watch *watch);

/* Adds to `paths` the sources, and the files that their strings name. */
void tv_watch_list_verilog(const tv_list *sources, const tv_list *flags, tv_list *paths);

#endif
