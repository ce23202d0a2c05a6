// SPDX-License-Identifier: MIT
// Font files that are text: telling them from binary, decoding them, and cutting up their lines.
#include "font/reading.h"

#include "base/decode.h"
#include "base/memory.h"
#include "base/utf8.h"

#include <string.h>

enum { SAMPLE_SIZE = 64 * 1024 };

bool tv_font_text_decode_any(const char *path, const char *bytes, size_t size, tv_buffer *text,
                             tv_error *error) {
    return tv_decode(path, bytes, size, NULL, text, error) ||
           tv_decode(path, bytes, size, "ISO-8859-1", text, error);
}

static bool has_control_codes(const tv_buffer *text) {
    for (size_t i = 0; i < text->size; i++) {
        const unsigned char code = (unsigned char)text->data[i];
        if (code < '\t' || (code > '\r' && code < ' '))
            return true;
    }
    return false;
}

bool tv_font_text_starts(const tv_buffer *contents, bool (*test)(const char *start)) {
    const size_t size = TV_MIN(contents->size, SAMPLE_SIZE);
    tv_buffer start = {0};
    tv_error ignored;
    bool decoded = false;
    // The sample may end inside a character.
    for (size_t cut = 0; !decoded && cut < TV_MIN(size, TV_UTF8_MAX); cut++)
        decoded = tv_font_text_decode_any("", contents->data, size - cut, &start, &ignored);
    const bool accepted = decoded && !has_control_codes(&start) && test(start.data);
    tv_buffer_free(&start);
    return accepted;
}

bool tv_font_text_decode(const char *path, const tv_buffer *contents, tv_buffer *text,
                         tv_error *error) {
    if (!tv_font_text_decode_any(path, contents->data, contents->size, text, error))
        return false;
    const char *nul = memchr(text->data, '\0', text->size);
    if (!nul)
        return true;
    tv_fail(error, "a NUL byte; save the font as plain text");
    return tv_font_text_blame(path, text, nul, error);
}

bool tv_font_text_blame(const char *path, const tv_buffer *text, const char *place,
                        tv_error *error) {
    size_t line = 1;
    for (const char *cursor = text->data; cursor < place; cursor++)
        line += *cursor == '\n';
    return tv_fail_within(error, "%s:%zu: ", path, line);
}

char *tv_font_text_trim(char *line, const char *blanks) {
    for (size_t length = strlen(line); length > 0 && strchr(blanks, line[length - 1]);)
        line[--length] = '\0';
    return line + strspn(line, blanks);
}

const char *tv_font_text_after(const char *line, const char *keyword, const char *blanks) {
    const size_t length = strlen(keyword);
    if (strncasecmp(line, keyword, length) != 0 || !strchr(blanks, line[length]))
        return NULL;
    return line + length + strspn(line + length, blanks);
}
