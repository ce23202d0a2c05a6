// SPDX-License-Identifier: MIT
// AMD's .coe files, which give a memory its contents.
#ifndef TV_MEMFILE_COE_H
#define TV_MEMFILE_COE_H

#include "base/buffer.h"

enum { TV_COE_MAX_WIDTH = 4608 };

/* A word of `width` bits is kept as several of `unit` bits, the lowest first. */
typedef struct {
    unsigned depth, width, unit;
} tv_coe_shape;

/* Appends a number's units in hexadecimal, a line each. False if it is no number, or too wide. */
bool tv_coe_word(const char *digits, size_t length, unsigned radix, tv_coe_shape shape,
                 tv_buffer *lines);

/* A place in the vector. At its end `length` is 0, and `at` is the semicolon or the text's end. */
typedef struct {
    const char *at;
    size_t length;
    unsigned line, radix;
} tv_coe_cursor;

/* Finds the vector. Each tv_coe_next then steps to a word, and is false at the end. */
bool tv_coe_start(const char *path, const char *text, tv_coe_cursor *place, tv_error *error);
bool tv_coe_next(tv_coe_cursor *place);

/* Appends each word as tv_coe_word does, and counts them. `path` is for messages. */
bool tv_coe_read(const char *path, const char *text, tv_coe_shape shape, tv_buffer *lines,
                 unsigned *count, tv_error *error);

#endif
