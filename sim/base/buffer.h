// SPDX-License-Identifier: MIT
// Growing bytes, growing lists of strings, and formatted strings.
#ifndef TV_BASE_BUFFER_H
#define TV_BASE_BUFFER_H

#include "base/error.h"

#include <stddef.h>

/* Zero-initialise. After any append, even of nothing, `data` ends in a NUL beyond `size`. */
typedef struct {
    char *data;
    size_t size, capacity;
} tv_buffer;

void tv_buffer_append(tv_buffer *buffer, const void *bytes, size_t size);
void tv_buffer_printf(tv_buffer *buffer, const char *format, ...) TV_PRINTF(2);
void tv_buffer_free(tv_buffer *buffer);

/* Zero-initialise. Owns its strings, and ends in NULL like an argv. */
typedef struct {
    char **items;
    size_t count, capacity;
} tv_list;

void tv_list_add(tv_list *list, const char *format, ...) TV_PRINTF(2);
void tv_list_add_once(tv_list *list, const char *text);
void tv_list_add_words(tv_list *list, const char *words); // which have spaces between them
void tv_list_extend(tv_list *list, const tv_list *more);
bool tv_list_has(const tv_list *list, const char *text);
void tv_list_free(tv_list *list);

/* A new string. Release with free(). */
char *tv_format(const char *format, ...) TV_PRINTF(1) __attribute__((returns_nonnull));

/* Appends to the string in a fixed array, cutting what does not fit. */
void tv_append(char *text, size_t size, const char *format, ...) TV_PRINTF(3);

/* The same for a word, so that a shell reads it back as it is. */
void tv_append_quoted(char *text, size_t size, const char *word);

#endif
