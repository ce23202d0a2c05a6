// SPDX-License-Identifier: MIT
// The files under a project's folders, and finding one by a path from another machine.
#ifndef TV_BASE_TREE_H
#define TV_BASE_TREE_H

#include "base/index.h"
#include "base/path.h"

enum { TV_MAX_TREE_DEPTH = 24, TV_MAX_TREE_ENTRIES = 200000 };

typedef struct {
    char *path;
    unsigned depth; // 0 in the folder that was searched
    bool is_aside;  // in a folder of tests, old copies or a tool's output
} tv_tree_file;

/* Zero-initialise. */
typedef struct {
    tv_pointers files; // shallower ones first
    size_t entries;
    tv_index searched; // inodes
    tv_index by_name;  // in lower case, as are the last parts of `spellings`
    tv_index listed, spellings;
    tv_list names; // that `spellings` points to
} tv_tree;

/* Adds the files at any depth, but for hidden folders and tools' caches. Fails past a limit. */
bool tv_tree_search(tv_tree *tree, const char *folder, tv_error *error);

/* What `name` leads to from `folder`, with either slash and in any letter case; or NULL. Release
 * this and the next with free(). */
char *tv_tree_follow(tv_tree *tree, const char *folder, const char *name);

/* That, or else the tree's file of that name whose path ends most alike, and then the nearest. */
char *tv_tree_find(tv_tree *tree, const char *folder, const char *name);

void tv_tree_free(tv_tree *tree);

#endif
