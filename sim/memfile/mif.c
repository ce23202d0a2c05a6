// SPDX-License-Identifier: MIT
// Reads a Memory Initialization File.
#include "memfile/quartus.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_REWRITES = 8 };

typedef struct {
    const char *name, *at; // `at` is the start of the token
    size_t length;
    unsigned line;
    tv_error *error;
    size_t width, depth, size; // `size` is a word's, in bytes
    unsigned address_radix, data_radix;
    uint8_t *words; // each with its lowest byte first
    size_t written, given;
    unsigned cut_line;
} reader;

static const char *past_comments(const char *at) {
    for (;;) {
        if (isspace((unsigned char)*at) || *at == '\032')
            at++;
        else if (strncmp(at, "--", 2) == 0 || strncmp(at, "//", 2) == 0)
            at += strcspn(at, "\n");
        else if (*at == '%' && strchr(at + 1, '%'))
            at = strchr(at + 1, '%') + 1;
        else
            return at;
    }
}

static void next(reader *in) {
    const char *start = past_comments(in->at + in->length);
    for (; in->at < start; in->at++)
        in->line += *in->at == '\n' && *start;
    size_t length = *start == '-' || *start == '+';
    while (isalnum((unsigned char)start[length]) || start[length] == '_')
        length++;
    in->length = length ? length : strncmp(start, "..", 2) == 0 ? 2 : *start != '\0';
}

static bool is(const reader *in, const char *word) {
    return in->length == strlen(word) && strncasecmp(in->at, word, in->length) == 0;
}

static bool accept(reader *in, const char *word) {
    const bool found = is(in, word);
    if (found)
        next(in);
    return found;
}

static bool expected(const reader *in, const char *what) {
    if (!in->length)
        return tv_fail(in->error, "%s:%u: expected %s, but the file ends", in->name, in->line,
                       what);
    if (!isgraph((unsigned char)*in->at))
        return tv_fail(in->error, "%s:%u: expected %s, not the byte 0x%02X", in->name, in->line,
                       what, (unsigned char)*in->at);
    return tv_fail(in->error, "%s:%u: expected %s, not '%.*s'", in->name, in->line, what,
                   (int)TV_MIN(in->length, 40), in->at);
}

static bool expect(reader *in, const char *word) {
    char quoted[16] = "";
    tv_append(quoted, sizeof quoted, "'%s'", word);
    return accept(in, word) || expected(in, quoted);
}

static unsigned digit_of(char letter) {
    if (isdigit((unsigned char)letter))
        return (unsigned)(letter - '0');
    return isxdigit((unsigned char)letter) ? (unsigned)(tolower(letter) - 'a' + 10) : 16;
}

/* Reads the token into `size` bytes. Like Quartus, it drops the bits that do not fit. */
static bool read_number(reader *in, unsigned radix, uint8_t *bytes, size_t size, bool *is_cut) {
    const char *what = radix == 2    ? "a binary number"
                       : radix == 8  ? "an octal number"
                       : radix == 10 ? "a decimal number"
                                     : "a hexadecimal number";
    const bool is_negative = *in->at == '-';
    size_t first = is_negative || *in->at == '+';
    if (first >= in->length)
        return expected(in, what);
    memset(bytes, 0, size);
    *is_cut = is_negative;
    for (size_t i = first; i < in->length; i++) {
        unsigned carry = digit_of(in->at[i]);
        if (carry >= radix)
            return expected(in, what);
        for (size_t j = 0; j < size; j++, carry >>= 8) {
            carry += bytes[j] * radix;
            bytes[j] = (uint8_t)carry;
        }
        *is_cut |= carry != 0;
    }
    unsigned carry = 1;
    for (size_t j = 0; is_negative && j < size; j++, carry >>= 8) {
        carry += (uint8_t)~bytes[j];
        bytes[j] = (uint8_t)carry;
    }
    return true;
}

static bool read_count(reader *in, unsigned radix, size_t least, size_t most, const char *what,
                       size_t *count) {
    uint8_t bytes[4] = {0};
    bool is_cut = false;
    if (!read_number(in, radix, bytes, sizeof bytes, &is_cut))
        return false;
    *count = bytes[0] | (size_t)bytes[1] << 8 | (size_t)bytes[2] << 16 | (size_t)bytes[3] << 24;
    if (is_cut || *count < least || *count > most)
        return tv_fail(in->error, "%s:%u: %s %.*s is not from %zu to %zu, in decimal", in->name,
                       in->line, what, (int)TV_MIN(in->length, 40), in->at, least, most);
    next(in);
    return true;
}

static bool read_radix(reader *in, unsigned *radix) {
    static const struct {
        const char *name;
        unsigned radix;
    } radixes[] = {{"BIN", 2}, {"OCT", 8}, {"DEC", 10}, {"UNS", 10}, {"HEX", 16}};
    for (size_t i = 0; i < TV_COUNT(radixes); i++)
        if (accept(in, radixes[i].name)) {
            *radix = radixes[i].radix;
            return true;
        }
    return expected(in, "BIN, OCT, DEC, UNS or HEX");
}

static bool read_setting(reader *in) {
    if (accept(in, "WIDTH"))
        return expect(in, "=") && read_count(in, 10, 1, TV_IMAGE_WIDEST, "WIDTH", &in->width);
    if (accept(in, "DEPTH"))
        return expect(in, "=") && read_count(in, 10, 1, TV_IMAGE_MOST_WORDS, "DEPTH", &in->depth);
    if (accept(in, "ADDRESS_RADIX"))
        return expect(in, "=") && read_radix(in, &in->address_radix);
    if (accept(in, "DATA_RADIX"))
        return expect(in, "=") && read_radix(in, &in->data_radix);
    return expected(in, "WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT");
}

static bool read_header(reader *in) {
    while (!is(in, "CONTENT"))
        if (!read_setting(in) || !expect(in, ";"))
            return false;
    if (!in->width || !in->depth)
        return expected(in, in->width ? "DEPTH" : "WIDTH");
    if (in->width * in->depth > TV_IMAGE_MOST_BITS)
        return tv_fail(in->error, "%s:%u: the memory has more than %d bits", in->name, in->line,
                       TV_IMAGE_MOST_BITS);
    next(in);
    return expect(in, "BEGIN");
}

static bool read_address(reader *in, size_t least, size_t *address) {
    return read_count(in, in->address_radix, least, in->depth - 1, "the address", address);
}

/* A list fills the words from its address on, and is repeated to fill a range. */
static bool read_entry(reader *in) {
    size_t first = 0;
    size_t last = in->depth - 1;
    const bool is_range = accept(in, "[");
    if (!read_address(in, 0, &first) ||
        (is_range && !(expect(in, "..") && read_address(in, first, &last) && expect(in, "]"))) ||
        !expect(in, ":"))
        return false;
    size_t at = first;
    do {
        bool is_cut = false;
        if (at > last)
            return expected(in, "';' after the last word that fits");
        uint8_t *word = in->words + at++ * in->size;
        if (!read_number(in, in->data_radix, word, in->size, &is_cut))
            return false;
        const uint8_t top = word[in->size - 1];
        word[in->size - 1] &= (uint8_t)(0xFF >> (8 * in->size - in->width));
        if (!in->cut_line && *in->at != '-' && (is_cut || top != word[in->size - 1]))
            in->cut_line = in->line;
        next(in);
    } while (in->length && (isalnum((unsigned char)*in->at) || strchr("+-", *in->at)) &&
             !is(in, "END"));
    in->given += (is_range ? last + 1 : at) - first;
    in->written += is_range ? (last - first + 1) * in->size : 0;
    if (in->written > MOST_REWRITES * (size_t)TV_IMAGE_MOST_BITS / 8)
        return tv_fail(in->error, "%s:%u: the ranges overlap too often", in->name, in->line);
    for (size_t i = at * in->size; is_range && i < (last + 1) * in->size; i++)
        in->words[i] = in->words[i - (at - first) * in->size];
    return expect(in, ";");
}

/* The zeros at the end are left out, so that the file may be deeper than its memory. */
static void write_words(const tv_mif *in, tv_buffer *memh) {
    size_t used = in->depth * in->size;
    while (used > 1 && !in->words[used - 1])
        used--;
    for (const uint8_t *word = in->words; word < in->words + used; word += in->size) {
        char line[TV_IMAGE_WIDEST / 4 + 1];
        size_t length = 0;
        for (size_t digit = (in->width + 3) / 4; digit-- > 0;)
            line[length++] = "0123456789ABCDEF"[word[digit / 2] >> digit % 2 * 4 & 15];
        line[length++] = '\n';
        tv_buffer_append(memh, line, length);
    }
}

bool tv_is_mif(const char *text) {
    reader in = {.at = text};
    next(&in);
    // A line of dashes or a comment in per-cent signs cannot start a file for $readmemh either.
    const char first = text[strspn(text, " \t\n")];
    return is(&in, "WIDTH") || is(&in, "DEPTH") || is(&in, "ADDRESS_RADIX") ||
           is(&in, "DATA_RADIX") || is(&in, "CONTENT") ||
           ((first == '-' || first == '%') && strcasestr(text, "CONTENT"));
}

bool tv_mif_parse(const char *name, const char *text, tv_mif *mif, tv_error *error) {
    reader in = {name, text, .line = 1, .error = error, .address_radix = 16, .data_radix = 16};
    next(&in);
    if (!read_header(&in))
        return false;
    in.size = (in.width + 7) / 8;
    in.words = tv_alloc(in.depth, in.size);
    bool is_read = true;
    while (is_read && !is(&in, "END"))
        is_read = in.length ? read_entry(&in) : expected(&in, "END");
    if (is_read)
        *mif = (tv_mif){in.width, in.depth, in.size, in.words, in.given, in.cut_line};
    else
        free(in.words);
    return is_read;
}

bool tv_mif_read(const char *name, const char *text, tv_buffer *memh, tv_error *error) {
    tv_mif mif;
    if (!tv_mif_parse(name, text, &mif, error))
        return false;
    write_words(&mif, memh);
    free(mif.words);
    return true;
}
