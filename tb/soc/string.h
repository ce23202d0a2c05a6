// SPDX-License-Identifier: MIT
// The C library of firmware that is built without Picolibc: see memory.c.
#ifndef TV_SOC_STRING_H
#define TV_SOC_STRING_H

#include <stddef.h>

void *memcpy(void *to, const void *from, size_t size);
void *memmove(void *to, const void *from, size_t size);
void *memset(void *to, int value, size_t size);
int memcmp(const void *one, const void *other, size_t size);

#endif
