// SPDX-License-Identifier: MIT
// Allocation that cannot fail: every input has a size limit, so running out is fatal.
#ifndef TV_BASE_MEMORY_H
#define TV_BASE_MEMORY_H

#include <stddef.h>

#define TV_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define TV_MIN(a, b) ((a) < (b) ? (a) : (b))
#define TV_MAX(a, b) ((a) > (b) ? (a) : (b))

/* Calls tv_on_out_of_memory, by which a command or a job ends in its own way; or else aborts. */
void tv_out_of_memory(void) __attribute__((noreturn));
extern void (*tv_on_out_of_memory)(void);

/* Zeroed memory for `count` items. Release with free(). */
void *tv_alloc(size_t count, size_t size) __attribute__((returns_nonnull));

/* Release with free(). */
void *tv_duplicate(const void *bytes, size_t size) __attribute__((returns_nonnull));

/* Returns `items` with room for `needed` of them; *capacity grows by doubling. */
void *tv_grow(void *items, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));

#endif
