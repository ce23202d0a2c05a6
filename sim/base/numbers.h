// SPDX-License-Identifier: MIT
// Small questions about whole numbers.
#ifndef TV_BASE_NUMBERS_H
#define TV_BASE_NUMBERS_H

#include <stdint.h>

/* The greatest common divisor, which is never negative. */
static inline int64_t tv_gcd(int64_t one, int64_t other) {
    while (other) {
        const int64_t rest = one % other;
        one = other;
        other = rest;
    }
    return one < 0 ? -one : one;
}

/* The ending of a noun after a count, whatever its sign. */
static inline const char *tv_plural(int64_t count) {
    return count == 1 || count == -1 ? "" : "s";
}

#endif
