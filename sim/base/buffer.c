// SPDX-License-Identifier: MIT
#include "base/buffer.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__attribute__((format(printf, 1, 0))) static char *format_new(const char *format,
                                                              va_list arguments) {
    char *text = NULL;
    if (vasprintf(&text, format, arguments) < 0)
        tv_out_of_memory();
    return text;
}

void tv_buffer_append(tv_buffer *buffer, const void *bytes, size_t size) {
    buffer->data = tv_grow(buffer->data, &buffer->capacity, buffer->size + size + 1, 1);
    if (size)
        memcpy(buffer->data + buffer->size, bytes, size);
    buffer->size += size;
    buffer->data[buffer->size] = '\0';
}

void tv_buffer_printf(tv_buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_new(format, arguments);
    va_end(arguments);
    tv_buffer_append(buffer, text, strlen(text));
    free(text);
}

void tv_buffer_free(tv_buffer *buffer) {
    free(buffer->data);
    *buffer = (tv_buffer){0};
}

void tv_list_add(tv_list *list, const char *format, ...) {
    list->items = tv_grow(list->items, &list->capacity, list->count + 2, sizeof(char *));
    va_list arguments;
    va_start(arguments, format);
    list->items[list->count++] = format_new(format, arguments);
    va_end(arguments);
    list->items[list->count] = NULL;
}

void tv_list_add_words(tv_list *list, const char *words) {
    while (*(words += strspn(words, " "))) {
        const size_t length = strcspn(words, " ");
        tv_list_add(list, "%.*s", (int)length, words);
        words += length;
    }
}

void tv_list_extend(tv_list *list, const tv_list *more) {
    for (size_t i = 0; i < more->count; i++)
        tv_list_add(list, "%s", more->items[i]);
}

bool tv_list_has(const tv_list *list, const char *text) {
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i], text) == 0)
            return true;
    return false;
}

void tv_list_add_once(tv_list *list, const char *text) {
    if (!tv_list_has(list, text))
        tv_list_add(list, "%s", text);
}

void tv_list_free(tv_list *list) {
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (tv_list){0};
}

char *tv_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_new(format, arguments);
    va_end(arguments);
    return text;
}

void tv_append(char *text, size_t size, const char *format, ...) {
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

void tv_append_quoted(char *text, size_t size, const char *word) {
    bool plain = *word != '\0';
    for (const char *at = word; *at; at++)
        plain = plain && (isalnum((unsigned char)*at) || strchr("+,-./:=@_", *at));
    const char *quote = plain ? "" : "'";
    tv_append(text, size, "%s", quote);
    for (const char *at = word; *at; at++)
        tv_append(text, size, *at == '\'' ? "'\\%c'" : "%c", *at);
    tv_append(text, size, "%s", quote);
}
