// SPDX-License-Identifier: MIT
// Reads a ROM written for Verilog's $readmemh or $readmemb: words, @addresses and comments.
#include "font/reading.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define NUMBER TV_HEX_DIGITS "_"

enum { MAX_WORD_BITS = TV_FONT_MAX_WIDTH * TV_FONT_MAX_HEIGHT };

typedef struct {
    tv_dump dump;
    tv_buffer text;
    tv_error *error;
    size_t address, size;                           // of the next word; one past the highest so far
    unsigned digit_bits;                            // 4, or 1 for $readmemb
    bool has_gaps;                                  // an address has skipped some words
    bool given[TV_FONT_MAX_GLYPHS * MAX_WORD_BITS]; // by address
} memh_parser;

/* Skips white space and comments, but stops at a comment that is never closed. */
static const char *skip_gap(const char *cursor) {
    for (;;) {
        cursor += strspn(cursor, TV_BLANKS "\n");
        if (cursor[0] != '/')
            return cursor;
        const char *close = cursor[1] == '*' ? strstr(cursor + 2, "*/") : NULL;
        if (close)
            cursor = close + 2;
        else if (cursor[1] == '/')
            cursor = strchrnul(cursor, '\n');
        else
            return cursor;
    }
}

/* The end of the word or address at `token`, or NULL if it is neither. */
static const char *token_end(const char *token) {
    const char *digits = token + (*token == '@');
    const char *end = digits + strspn(digits, NUMBER);
    return end > digits && *digits != '_' && strchr(TV_BLANKS "\n/", *end) ? end : NULL;
}

static bool refuse_token(const char *token, tv_error *error) {
    if (strncmp(token, "/*", 2) == 0)
        return tv_fail(error, "this comment is never closed; end it with */");
    int length = 0;
    while (length < 40 && token[length] > ' ' && token[length] <= '~')
        length++;
    return tv_fail(error,
                   "expected a hexadecimal word (no 0x, x or z), an @address or a comment%s%.*s%s",
                   length ? ", not '" : "", length, token, length ? "'" : "");
}

static size_t address_limit(const memh_parser *parser) {
    return (size_t)TV_DUMP_MAX_GLYPHS * parser->dump.words_per_glyph;
}

static bool refuse_address(const memh_parser *parser) {
    return tv_fail(parser->error,
                   "goes beyond the limit of %d glyphs; check --cell and any @address",
                   TV_DUMP_MAX_GLYPHS);
}

static bool parse_address(memh_parser *parser, const char *digit, const char *end) {
    parser->address = 0;
    for (; digit < end; digit++) {
        if (*digit != '_')
            parser->address = parser->address * 16 + tv_hex_value(*digit);
        if (parser->address > address_limit(parser))
            return refuse_address(parser);
    }
    return true;
}

static void set_bit(memh_parser *parser, unsigned bit) {
    tv_dump *dump = &parser->dump;
    const bool lsb_first = dump->builder->options.layout.lsb_first;
    tv_dump_light(dump, parser->address, lsb_first ? bit : dump->word_bits - 1 - bit);
}

/* Takes the digits from the last, as a word may leave out its leading zeros. */
static bool parse_digits(memh_parser *parser, const char *start, const char *end) {
    size_t bit = 0;
    for (const char *digit = end; digit > start;) {
        if (*--digit == '_')
            continue;
        if (tv_hex_value(*digit) >> parser->digit_bits)
            return tv_fail(parser->error, "'%.*s' is not binary, as the other words are",
                           (int)TV_MIN(end - start, 40), start);
        for (unsigned rest = tv_hex_value(*digit), i = 0; rest; rest >>= 1, i++) {
            if (bit + i >= parser->dump.word_bits)
                return tv_fail(
                    parser->error,
                    "'%.*s' is wider than the ROM's %u-bit word; check --cell and --in-word",
                    (int)TV_MIN(end - start, 40), start, parser->dump.word_bits);
            if (rest & 1)
                set_bit(parser, (unsigned)bit + i);
        }
        bit += parser->digit_bits;
    }
    return true;
}

static bool parse_word(memh_parser *parser, const char *start, const char *end) {
    if (parser->address == address_limit(parser))
        return refuse_address(parser);
    if (parser->address < (size_t)TV_FONT_MAX_GLYPHS * parser->dump.words_per_glyph) {
        if (parser->given[parser->address])
            return tv_fail(parser->error, "a second word for address @%zX; remove one of the two",
                           parser->address);
        parser->given[parser->address] = true;
    }
    if (!parse_digits(parser, start, end))
        return false;
    parser->has_gaps |= parser->address > parser->size;
    parser->address++;
    parser->size = TV_MAX(parser->size, parser->address);
    return true;
}

static bool parse_token(memh_parser *parser, const char *token, const char *end) {
    if (!end)
        return refuse_token(token, parser->error);
    return *token == '@' ? parse_address(parser, token + 1, end) : parse_word(parser, token, end);
}

static size_t count_digits(const char *start, const char *end) {
    size_t count = 0;
    for (; start < end; start++)
        count += *start != '_';
    return count;
}

/* Words of 0 and 1 are binary if they have a digit for each bit, or are too wide as hexadecimal.
 * Those outvote a few with other digits, so that the error names the damaged word. */
static bool is_binary(const memh_parser *parser) {
    size_t longest = 0;
    size_t too_wide = 0;
    size_t others = 0;
    const char *end;
    for (const char *token = skip_gap(parser->text.data); *token && (end = token_end(token));
         token = skip_gap(end)) {
        if (*token == '@')
            continue;
        if (token + strspn(token, "01_") != end)
            others++;
        else
            too_wide +=
                4 * count_digits(token + strspn(token, "0_"), end) > parser->dump.word_bits + 3;
        longest = TV_MAX(longest, count_digits(token, end));
    }
    return too_wide > others || (!others && longest >= parser->dump.word_bits);
}

static bool parse_tokens(memh_parser *parser) {
    parser->digit_bits = is_binary(parser) ? 1 : 4;
    for (const char *token = skip_gap(parser->text.data); *token;) {
        const char *end = token_end(token);
        if (!parse_token(parser, token, end))
            return tv_font_text_blame(parser->dump.path, &parser->text, token, parser->error);
        token = skip_gap(end);
    }
    return true;
}

/* A file that skips addresses may leave glyphs out, but only whole ones. */
static bool add_given_glyphs(const memh_parser *parser) {
    const tv_dump *dump = &parser->dump;
    const unsigned words = dump->words_per_glyph;
    for (unsigned slot = 0; slot < dump->builder->font->glyph_count; slot++) {
        unsigned given = 0;
        for (unsigned word = 0; word < words; word++)
            given += parser->given[slot * words + word];
        if (given == 0)
            continue;
        if (given < words)
            return tv_fail(parser->error,
                           "glyph %u, at @%X, has %u of its %u words; check --cell, and that the "
                           "file is not cut short",
                           slot, slot * words, given, words);
        if (!tv_font_builder_add_slot(dump->builder, slot, dump->rows[slot], parser->error))
            return false;
    }
    tv_dump_warn_of_excess(dump, parser->size);
    return true;
}

static bool parse(memh_parser *parser, const tv_buffer *contents) {
    tv_dump *dump = &parser->dump;
    if (!tv_dump_start(dump, "a $readmemh file", parser->error))
        return tv_fail_within(parser->error, "%s: ", dump->path);
    if (!tv_font_text_decode(dump->path, contents, &parser->text, parser->error) ||
        !parse_tokens(parser))
        return false;
    if (!(parser->has_gaps ? add_given_glyphs(parser)
                           : tv_dump_add_rom(dump, parser->size, "words", 1, parser->error)))
        return tv_fail_within(parser->error, "%s: ", dump->path);
    if (parser->text.data[parser->text.size - 1] != '\n')
        tv_warn(dump->builder->warnings,
                "%s: has no newline at its end, so a tool may drop its last word", dump->path);
    return true;
}

static bool read_memh(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                      tv_error *error) {
    memh_parser *parser = tv_alloc(1, sizeof *parser);
    parser->dump.path = path;
    parser->dump.builder = builder;
    parser->error = error;
    const bool parsed = parse(parser, contents);
    tv_buffer_free(&parser->text);
    free(parser);
    return parsed;
}

/* Prose may start with "A" or "Add", so the whole of the first line counts. */
static bool starts_with_words(const char *text) {
    const char *token = skip_gap(text);
    const char *line_end = strchrnul(token, '\n');
    do {
        const char *end = token_end(token);
        if (!end)
            return false;
        token = skip_gap(end);
    } while (token < line_end);
    return true;
}

static bool recognises_memh(const tv_buffer *contents) {
    return tv_font_text_starts(contents, starts_with_words);
}

const tv_font_reader tv_font_memh_reader = {
    .description = "$readmemh and $readmemb files",
    .recognises = recognises_memh,
    .read = read_memh,
};
