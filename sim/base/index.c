// SPDX-License-Identifier: MIT
#include "base/index.h"

#include "base/memory.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *name;
    tv_pointers pointers;
} entry;

static int compare(const void *one, const void *other) {
    return strcmp(((const entry *)one)->name, ((const entry *)other)->name);
}

static void release(void *item) {
    free(((entry *)item)->name);
    free(((entry *)item)->pointers.items);
    free(item);
}

void tv_pointers_add(tv_pointers *pointers, void *item) {
    pointers->items =
        tv_grow(pointers->items, &pointers->capacity, pointers->count + 1, sizeof item);
    pointers->items[pointers->count++] = item;
}

bool tv_index_add(tv_index *index, const char *name, void *item) {
    entry *fresh = tv_alloc(1, sizeof *fresh);
    fresh->name = tv_format("%s", name);
    entry *const *found = tsearch(fresh, &index->root, compare);
    if (!found)
        tv_out_of_memory();
    if (*found != fresh)
        release(fresh);
    tv_pointers_add(&(*found)->pointers, item);
    return (*found)->pointers.count == 1;
}

tv_pointers tv_index_find(const tv_index *index, const char *name) {
    entry *const *found = tfind(&(entry){.name = (char *)name}, &index->root, compare);
    return found ? (*found)->pointers : (tv_pointers){0};
}

void tv_index_free(tv_index *index) {
    tdestroy(index->root, release);
    index->root = NULL;
}

void tv_list_drop_repeats(tv_list *list) {
    tv_index seen = {0};
    tv_list kept = {0};
    for (size_t i = 0; i < list->count; i++)
        if (tv_index_add(&seen, list->items[i], NULL))
            tv_list_add(&kept, "%s", list->items[i]);
    tv_index_free(&seen);
    tv_list_free(list);
    *list = kept;
}
