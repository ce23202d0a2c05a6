// SPDX-License-Identifier: MIT
#include "scene/words.h"

#include "base/nearest.h"
#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static size_t left(const tv_words *words) {
    return (size_t)(words->end - words->at);
}

/* A no-break space is a blank too: it comes with text pasted from a web page. */
static size_t blank_length(const char *at, const char *end) {
    if (end - at >= 2 && memcmp(at, "\xC2\xA0", 2) == 0)
        return 2;
    return at < end && isblank((unsigned char)*at);
}

/* The first character of the next word, or NUL. */
static char peek(tv_words *words) {
    while (blank_length(words->at, words->end) > 0)
        words->at += blank_length(words->at, words->end);
    if (left(words) == 0)
        return '\0';
    return *words->at;
}

static size_t word_length(tv_words *words) {
    peek(words);
    size_t length = 0;
    while (length < left(words) && blank_length(words->at + length, words->end) == 0)
        length++;
    return length;
}

static bool word_ends_at(const tv_words *words, const char *at) {
    return at >= words->end || !(isalnum((unsigned char)*at) || *at == '_' || *at == '-');
}

bool tv_words_next_line(tv_words *words, const char **cursor, const char *end) {
    if (*cursor >= end)
        return false;
    const char *newline = memchr(*cursor, '\n', (size_t)(end - *cursor));
    words->at = *cursor;
    words->end = newline ? newline : end;
    *cursor = newline ? newline + 1 : end;
    return true;
}

bool tv_words_done(tv_words *words) {
    return peek(words) == '#' || left(words) == 0;
}

bool tv_words_end(tv_words *words) {
    return tv_words_done(words) || tv_words_expected(words, "the end of the line");
}

static bool is_next(tv_words *words, const char *text) {
    peek(words);
    return left(words) >= strlen(text) && strncasecmp(words->at, text, strlen(text)) == 0;
}

bool tv_words_take_mark(tv_words *words, const char *mark) {
    if (!is_next(words, mark))
        return false;
    words->at += strlen(mark);
    return true;
}

bool tv_words_take(tv_words *words, const char *keyword) {
    return is_next(words, keyword) && word_ends_at(words, words->at + strlen(keyword)) &&
           tv_words_take_mark(words, keyword);
}

bool tv_words_at_number(tv_words *words) {
    return isdigit((unsigned char)peek(words));
}

bool tv_words_at_quote(tv_words *words) {
    return peek(words) == '"';
}

bool tv_words_expected(tv_words *words, const char *what) {
    if (tv_words_done(words) && (left(words) < 2 || !isxdigit((unsigned char)words->at[1])))
        return tv_fail(words->error, "expected %s, found the end of the line", what);
    char found[128] = "";
    const char *end = words->at + word_length(words);
    for (const char *at = words->at; at < end && at < words->at + 40;) {
        const uint32_t character = tv_utf8_next(&at, end);
        char text[TV_UTF8_MAX + 1];
        tv_utf8_put(character < ' ' || character == TV_UTF8_INVALID ? '?' : character, text);
        tv_append(found, sizeof found, "%s", text);
    }
    return tv_fail(words->error, "expected %s, found '%s'", what, found);
}

/* The text ends in a newline or a NUL, either of which stops strtoull and strtod. */
static bool take_number(tv_words *words, uint64_t minimum, uint64_t maximum, uint32_t *number) {
    if (!tv_words_at_number(words))
        return false;
    char *end = NULL;
    const uint64_t value = strtoull(words->at, &end, is_next(words, "0x") ? 16 : 10);
    if (!word_ends_at(words, end) || value < minimum || value > maximum)
        return false;
    words->at = end;
    *number = (uint32_t)value;
    return true;
}

static bool expected_range(tv_words *words, const char *what, double minimum, double maximum) {
    char range[128] = "";
    tv_append(range, sizeof range, "%s from %.10g to %.10g", what, minimum, maximum);
    return tv_words_expected(words, range);
}

bool tv_words_number(tv_words *words, const char *what, uint32_t minimum, uint32_t maximum,
                     uint32_t *number) {
    return take_number(words, minimum, maximum, number) ||
           expected_range(words, what, minimum, maximum);
}

bool tv_words_position(tv_words *words, const char *what, unsigned count, unsigned *position) {
    const tv_words start = *words;
    const bool from_end = tv_words_take_mark(words, "-");
    uint32_t number = 0;
    if (take_number(words, from_end, count - !from_end, &number)) {
        *position = from_end ? count - number : number;
        return true;
    }
    *words = start;
    return expected_range(words, what, 0, count - 1);
}

bool tv_words_decimal(tv_words *words, const char *what, double minimum, double maximum,
                      double *number) {
    if (tv_words_at_number(words)) {
        char *end = NULL;
        *number = strtod(words->at, &end);
        if (*number >= minimum && *number <= maximum) {
            words->at = end;
            return true;
        }
    }
    return expected_range(words, what, minimum, maximum);
}

bool tv_words_colour(tv_words *words, uint32_t *colour) {
    tv_words digits = *words;
    if (!tv_words_take_mark(&digits, "#"))
        tv_words_take_mark(&digits, "0x");
    if (strspn(digits.at, "0123456789abcdefABCDEF") != 6 || !word_ends_at(words, digits.at + 6))
        return tv_words_expected(words, "a colour as RRGGBB");
    *colour = (uint32_t)strtoul(digits.at, NULL, 16);
    words->at = digits.at + 6;
    return true;
}

bool tv_words_quoted(tv_words *words, tv_words *inside) {
    if (!tv_words_take_mark(words, "\""))
        return tv_words_expected(words, "text in double quotes");
    *inside = *words;
    while (left(words) > 0 && *words->at != '"')
        words->at += *words->at == '\\' && left(words) > 1 ? 2 : 1;
    inside->end = words->at;
    return tv_words_take_mark(words, "\"") || tv_fail(words->error, "the closing quote is missing");
}

bool tv_words_take_escape(tv_words *inside, uint8_t *byte) {
    const char *at = inside->at;
    if (at[1] == '"' || at[1] == '\\') {
        *byte = (uint8_t)at[1];
        inside->at += 2;
        return true;
    }
    if (tolower((unsigned char)at[1]) != 'x' || !isxdigit((unsigned char)at[2]) ||
        !isxdigit((unsigned char)at[3]))
        return false;
    *byte = (uint8_t)strtoul((const char[]){at[2], at[3], '\0'}, NULL, 16);
    inside->at += 4;
    return true;
}

bool tv_words_text(tv_words *words, tv_buffer *bytes) {
    static const char letters[] = "abefnrtv";
    static const char controls[] = "\a\b\033\f\n\r\t\v";
    tv_words text = {0};
    if (!tv_words_quoted(words, &text))
        return false;
    tv_buffer_append(bytes, "", 0);
    while (text.at < text.end) {
        uint8_t byte = (uint8_t)*text.at;
        const char *letter = byte == '\\' ? memchr(letters, text.at[1], sizeof letters - 1) : NULL;
        if (letter) {
            byte = (uint8_t)controls[letter - letters];
            text.at += 2;
        } else if (byte != '\\') {
            text.at++;
        } else if (!tv_words_take_escape(&text, &byte)) {
            return tv_words_expected(&text,
                                     "\\a, \\b, \\e, \\f, \\n, \\r, \\t, \\v, \\\", \\\\ or \\xNN");
        }
        tv_buffer_append(bytes, &byte, 1);
    }
    return true;
}

bool tv_words_expected_among(tv_words *words, const char *what, const tv_list *keywords) {
    tv_words_expected(words, what);
    char *word = tv_format("%.*s", (int)word_length(words), words->at);
    tv_suggest(word, keywords, words->error);
    free(word);
    return false;
}

bool tv_words_name(tv_words *words, const char *what, tv_buffer *name) {
    if (tv_words_done(words))
        return tv_words_expected(words, what);
    if (!tv_words_at_quote(words)) {
        tv_buffer_append(name, words->at, word_length(words));
        words->at += word_length(words);
        return true;
    }
    tv_words inside = {0};
    if (!tv_words_quoted(words, &inside))
        return false;
    tv_buffer_append(name, "", 0);
    for (const char *at = inside.at; at < inside.end; at++) {
        at += at[0] == '\\' && (at[1] == '"' || at[1] == '\\');
        tv_buffer_append(name, at, 1);
    }
    return true;
}

void tv_words_rest(tv_words *words, tv_buffer *rest) {
    tv_buffer_append(rest, "", 0);
    while (!tv_words_done(words)) {
        tv_buffer_append(rest, " ", rest->size > 0);
        tv_buffer_append(rest, words->at, word_length(words));
        words->at += word_length(words);
    }
}

void tv_words_spell(const tv_buffer *bytes, size_t from, size_t to, tv_buffer *text) {
    static const char plain[] = "\033\r\n\t\\\"", letters[] = "ernt\\\"";
    tv_buffer_printf(text, "\"");
    for (size_t i = from; i < to; i++) {
        const uint8_t byte = (uint8_t)bytes->data[i];
        const char *named = memchr(plain, byte, sizeof plain - 1);
        if (named)
            tv_buffer_printf(text, "\\%c", letters[named - plain]);
        else
            tv_buffer_printf(text, byte >= ' ' && byte <= '~' ? "%c" : "\\x%02X", byte);
    }
    tv_buffer_printf(text, "\"");
}
