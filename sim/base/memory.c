// SPDX-License-Identifier: MIT
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void (*tv_on_out_of_memory)(void);

void tv_out_of_memory(void) {
    if (tv_on_out_of_memory)
        tv_on_out_of_memory();
    abort();
}

void *tv_alloc(size_t count, size_t size) {
    void *items = calloc(count ? count : 1, size);
    if (!items)
        tv_out_of_memory();
    return items;
}

void *tv_duplicate(const void *bytes, size_t size) {
    return memcpy(tv_alloc(size, 1), bytes, size);
}

void *tv_grow(void *items, size_t *capacity, size_t needed, size_t size) {
    if (items && needed <= *capacity)
        return items;
    *capacity = TV_MAX(TV_MAX(needed, 16), *capacity * 2);
    items = reallocarray(items, *capacity, size);
    if (!items)
        tv_out_of_memory();
    return items;
}
