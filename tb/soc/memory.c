// SPDX-License-Identifier: MIT
// The four functions that GCC may call even in freestanding code. Firmware may bring its own.
#include "string.h"

#include <stdint.h>

#define WEAK __attribute__((weak))

WEAK void *memmove(void *to, const void *from, size_t size) {
    uint8_t *target = to;
    const uint8_t *source = from;
    for (size_t i = 0; i < size; i++) {
        const size_t at = (uintptr_t)to < (uintptr_t)from ? i : size - 1 - i;
        target[at] = source[at];
    }
    return to;
}

WEAK void *memcpy(void *to, const void *from, size_t size) {
    return memmove(to, from, size);
}

WEAK void *memset(void *to, int value, size_t size) {
    for (uint8_t *target = to; size > 0; size--)
        *target++ = (uint8_t)value;
    return to;
}

WEAK int memcmp(const void *one, const void *other, size_t size) {
    const uint8_t *left = one;
    const uint8_t *right = other;
    for (size_t i = 0; i < size; i++)
        if (left[i] != right[i])
            return left[i] - right[i];
    return 0;
}
