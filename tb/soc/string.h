// SPDX-License-Identifier: MIT
// All the C library that firmware has here: see memory.c.
#ifndef TV_SOC_STRING_H
#define TV_SOC_STRING_H

#include <stddef.h>

void *memcpy(void *to, const void *from, size_t size);
void *memmove(void *to, const void *from, size_t size);
void *memset(void *to, int value, size_t size);
int memcmp(const void *one, const void *other, size_t size);

#endif
