// SPDX-License-Identifier: MIT
// The reader of every format that is a table of numbers.
#include "font/table.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>

static const tv_table_format *const formats[] = {
    &tv_table_mi, &tv_table_intel_hex, &tv_table_mif, &tv_table_coe, &tv_table_c,
};

bool tv_table_reach(tv_table *table, size_t count, tv_error *error) {
    if (count <= table->count)
        return true;
    if (count > (size_t)TV_TABLE_LIMIT_MIB * TV_MIB / table->size)
        return tv_fail(error, "the ROM is over the limit of %d MiB; is this a font?",
                       TV_TABLE_LIMIT_MIB);
    table->words = tv_grow(table->words, &table->capacity, count, table->size);
    memset(table->words + table->count * table->size, 0, (count - table->count) * table->size);
    table->count = count;
    return true;
}

static bool convert(const char *digits, size_t length, unsigned radix, uint8_t *word, size_t size) {
    memset(word, 0, size);
    size_t used = 0;
    for (size_t i = 0; i < length; i++) {
        unsigned carry = isxdigit((unsigned char)digits[i]) ? tv_hex_value(digits[i]) : radix;
        if (carry >= radix)
            return false;
        for (size_t j = 0; j < used || (carry && j < size); j++, carry >>= 8) {
            carry += word[j] * radix;
            word[j] = (uint8_t)carry;
            used = TV_MAX(used, j + 1);
        }
        if (carry)
            return false;
    }
    return length > 0;
}

bool tv_table_put(tv_table *table, size_t address, const char *digits, size_t length,
                  unsigned radix, tv_error *error) {
    if (!tv_table_reach(table, address + 1, error))
        return false;
    uint8_t *word = table->words + address * table->size;
    if (convert(digits, length, radix, word, table->size) &&
        (table->width % 8 == 0 || word[table->size - 1] >> table->width % 8 == 0))
        return true;
    int shown = 0;
    while (shown < (int)TV_MIN(length, 40) && isgraph((unsigned char)digits[shown]))
        shown++;
    tv_fail(error, "'%.*s' is not a number in radix %u", shown, digits, radix);
    if (table->is_width_exact)
        tv_append(error->message, sizeof error->message, " that fits %u bits", table->width);
    return false;
}

unsigned tv_table_used_bits(const tv_table *table) {
    size_t used = 0;
    for (size_t i = 0; i < table->count * table->size; i++)
        if (table->words[i])
            used = TV_MAX(used, i % table->size * 8 + 32 - (size_t)__builtin_clz(table->words[i]));
    return (unsigned)used;
}

static unsigned take_number(const char **at, const char *following) {
    char *end = NULL;
    const unsigned long number = strtoul(*at, &end, 10);
    if (number > TV_DUMP_MAX_GLYPHS || !tv_starts_with(end, following))
        return 0;
    *at = end + strlen(following);
    return (unsigned)number;
}

/* The sentence of tv_font_put_summary. */
static tv_table_summary read_summary(const char *text) {
    char line[128] = "";
    text += strspn(text, " \t\n;-/*");
    tv_append(line, sizeof line, "%.*s", (int)TV_MIN(strcspn(text, "\n"), sizeof line), text);
    const char *at = line;
    tv_table_summary summary = {.glyph_count = take_number(&at, " glyphs of ")};
    summary.width = take_number(&at, "x");
    summary.height = take_number(&at, ": a word per ");
    if (!summary.glyph_count || !summary.width || !summary.height)
        return (tv_table_summary){0};
    summary.layout.word = tv_font_text_after(at, "pixel", ",")   ? TV_WORD_PER_PIXEL
                          : tv_font_text_after(at, "glyph", ",") ? TV_WORD_PER_GLYPH
                                                                 : TV_WORD_PER_ROW;
    summary.layout.lsb_first = strstr(at, "from the right") || strstr(at, "in bit 0.");
    return summary;
}

static const tv_table_format *format_of(const tv_buffer *contents) {
    for (size_t i = 0; i < TV_COUNT(formats); i++)
        if (tv_font_text_starts(contents, formats[i]->recognises))
            return formats[i];
    return NULL;
}

bool tv_table_parse(const char *path, const tv_buffer *contents, tv_table *table,
                    tv_warnings *warnings, tv_error *error) {
    tv_buffer text = {0};
    bool is_parsed = tv_font_text_decode(path, contents, &text, error);
    if (is_parsed) {
        const tv_table_format *format = format_of(contents);
        table->summary = read_summary(text.data);
        is_parsed =
            format->parse(&(tv_table_file){path, &text, warnings, error}, table) &&
            (table->count || tv_fail(error, "%s: this %s holds no words", path, format->name));
    }
    tv_buffer_free(&text);
    return is_parsed;
}

static bool read_table(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                       tv_error *error) {
    tv_table table = {0};
    const bool is_read =
        tv_table_parse(path, contents, &table, builder->warnings, error) &&
        (tv_table_add_glyphs(path, &table, builder, error) || tv_fail_within(error, "%s: ", path));
    free(table.words);
    return is_read;
}

static bool is_any_format(const char *start) {
    for (size_t i = 0; i < TV_COUNT(formats); i++)
        if (formats[i]->recognises(start))
            return true;
    return false;
}

static bool recognises_table(const tv_buffer *contents) {
    return tv_font_text_starts(contents, is_any_format);
}

const tv_font_reader tv_font_table_reader = {
    .description = "COE, MIF, MI, Intel HEX and C arrays",
    .recognises = recognises_table,
    .read = read_table,
};
