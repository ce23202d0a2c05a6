// SPDX-License-Identifier: MIT
// Finds things by name, so that no search walks through every file.
#ifndef TV_BASE_INDEX_H
#define TV_BASE_INDEX_H

#include "base/buffer.h"

/* Zero-initialise both. Neither owns what it points to. */
typedef struct {
    void **items;
    size_t count, capacity;
} tv_pointers;

typedef struct {
    void *root;
} tv_index;

void tv_pointers_add(tv_pointers *pointers, void *item);

/* Returns whether this is the first item under the name. */
bool tv_index_add(tv_index *index, const char *name, void *item);
tv_pointers tv_index_find(const tv_index *index, const char *name);
void tv_index_free(tv_index *index);

/* Keeps the first of each. */
void tv_list_drop_repeats(tv_list *list);

#endif
