// SPDX-License-Identifier: MIT
#include "memfile/coe.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char hexadecimal[] = "0123456789abcdef";

bool tv_coe_word(const char *digits, size_t length, unsigned radix, tv_coe_shape shape,
                 tv_buffer *lines) {
    unsigned char bytes[TV_COE_MAX_WIDTH / 8 + 1];
    const unsigned top = shape.width / 8;
    memset(bytes, 0, top + 1);
    for (size_t i = 0; i < length; i++) {
        const char *digit = memchr(hexadecimal, tolower((unsigned char)digits[i]), radix);
        if (!digit)
            return false;
        unsigned carry = (unsigned)(digit - hexadecimal);
        for (unsigned j = 0; j <= top; j++, carry >>= 8) {
            carry += bytes[j] * radix;
            bytes[j] = (unsigned char)carry;
        }
        if (carry || bytes[top] >> shape.width % 8)
            return false;
    }
    for (unsigned base = 0; base < shape.width; base += shape.unit) {
        unsigned nibble = 0;
        for (unsigned bit = shape.unit; bit-- > 0;) {
            nibble = 2 * nibble + (bytes[(base + bit) / 8] >> (base + bit) % 8 & 1);
            if (bit % 4 == 0) {
                tv_buffer_append(lines, &hexadecimal[nibble], 1);
                nibble = 0;
            }
        }
        tv_buffer_append(lines, "\n", 1);
    }
    return true;
}

typedef tv_coe_cursor cursor;

static void skip(cursor *place, const char *characters) {
    for (; *place->at && strchr(characters, *place->at); place->at++)
        place->line += *place->at == '\n';
}

static bool take_keyword(cursor *place, const char *keyword) {
    if (strncasecmp(place->at, keyword, strlen(keyword)) != 0)
        return false;
    place->at += strlen(keyword);
    skip(place, " \t\r\n=");
    return true;
}

/* A semicolon ends a statement, and the rest of its line is a comment, unless it is the vector. */
static bool find_vector(cursor *place, unsigned *radix) {
    for (skip(place, " \t\r\n"); *place->at; skip(place, " \t\r\n")) {
        if (take_keyword(place, "memory_initialization_vector"))
            return true;
        if (take_keyword(place, "memory_initialization_radix")) {
            const unsigned long number = strtoul(place->at, NULL, 10);
            *radix = (unsigned)TV_MIN(number, 99);
            skip(place, "0123456789 \t;");
        } else {
            place->at += strcspn(place->at, "\n");
        }
    }
    return false;
}

bool tv_coe_start(const char *path, const char *text, tv_coe_cursor *place, tv_error *error) {
    *place = (cursor){.at = text, .line = 1, .radix = 10};
    if (!find_vector(place, &place->radix))
        return tv_fail(error, "%s: has no memory_initialization_vector", path);
    return place->radix == 2 || place->radix == 10 || place->radix == 16 ||
           tv_fail(error, "%s: memory_initialization_radix must be 2, 10 or 16", path);
}

bool tv_coe_next(tv_coe_cursor *place) {
    place->at += place->length;
    skip(place, " \t\r\n,");
    place->length = strcspn(place->at, " \t\r\n,;");
    return place->length != 0;
}

bool tv_coe_read(const char *path, const char *text, tv_coe_shape shape, tv_buffer *lines,
                 unsigned *count, tv_error *error) {
    cursor place;
    if (!tv_coe_start(path, text, &place, error))
        return false;
    for (*count = 0; tv_coe_next(&place); ++*count) {
        if (*count == shape.depth)
            return tv_fail(error, "%s:%u: has more words than the memory's %u", path, place.line,
                           shape.depth);
        if (!tv_coe_word(place.at, place.length, place.radix, shape, lines))
            return tv_fail(error, "%s:%u: word %u is not a number of %u bits in radix %u", path,
                           place.line, *count + 1, shape.width, place.radix);
    }
    return true;
}
