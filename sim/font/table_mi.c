// SPDX-License-Identifier: MIT
// Reads Gowin's .mi files: three settings, then a word a line, perhaps after its address.
#include "font/table.h"

#include <stdlib.h>

typedef struct {
    tv_table *table;
    tv_error *error;
    unsigned radix;
    bool has_addresses;
    size_t depth, last_length;
} mi_parser;

static const char *setting(const char *line, const char *name) {
    return *line == '#'
               ? tv_font_text_after(line + 1 + strspn(line + 1, TV_BLANKS), name, TV_BLANKS "=")
               : NULL;
}

static bool take_count(const char *value, size_t most, size_t *count, tv_error *error) {
    char *end = NULL;
    *count = strtoul(value, &end, 10);
    return (!*end && *count >= 1 && *count <= most) ||
           tv_fail(error, "expected a decimal number from 1 to %zu", most);
}

static bool take_setting(mi_parser *parser, const char *line) {
    const char *format = setting(line, "File_format");
    const char *depth = setting(line, "Address_depth");
    const char *width = setting(line, "Data_width");
    if ((format || depth || width) && parser->table->count)
        return tv_fail(parser->error, "a setting must come before the words");
    if (depth)
        return take_count(depth, 1 << 24, &parser->depth, parser->error);
    if (width) {
        size_t bits = 0;
        if (!take_count(width, TV_TABLE_WIDEST, &bits, parser->error))
            return false;
        parser->table->width = (unsigned)bits;
        parser->table->size = (bits + 7) / 8;
    }
    if (!format)
        return true;
    parser->has_addresses = strcasecmp(format, "AddrHex") == 0;
    parser->radix = strcasecmp(format, "Bin") == 0 ? 2 : 16;
    return parser->has_addresses || parser->radix == 2 || strcasecmp(format, "Hex") == 0 ||
           tv_fail(parser->error, "File_format must be Bin, Hex or AddrHex");
}

static bool take_word(mi_parser *parser, char *line, bool is_unfinished) {
    if (!parser->radix || !parser->depth || !parser->table->width)
        return tv_fail(parser->error,
                       "#File_format, #Address_depth and #Data_width must come before the words");
    size_t address = parser->table->count;
    if (parser->has_addresses) {
        address = strtoul(line, &line, 16);
        line += strspn(line, TV_BLANKS);
        if (*line != ':')
            return tv_fail(parser->error, "expected ADDRESS:WORD, in hexadecimal");
        line += 1 + strspn(line + 1, TV_BLANKS);
    }
    if (address >= parser->depth)
        return tv_fail(parser->error, "a word beyond Address_depth, %zu", parser->depth);
    if (is_unfinished && strlen(line) < parser->last_length)
        return tv_fail(parser->error, "the file ends inside a word; if it is whole, end the line");
    parser->last_length = strlen(line);
    return tv_table_put(parser->table, address, line, strlen(line), parser->radix, parser->error);
}

static bool parse_mi(const tv_table_file *file, tv_table *table) {
    mi_parser parser = {.table = table, .error = file->error};
    table->is_width_exact = true;
    unsigned number = 0;
    for (char *rest = file->text->data; rest && *rest;) {
        char *line = strsep(&rest, "\n");
        number++;
        char *comment = strstr(line, "//");
        if (comment)
            *comment = '\0';
        line = tv_font_text_trim(line, TV_BLANKS);
        if (*line &&
            !(*line == '#' ? take_setting(&parser, line) : take_word(&parser, line, !rest)))
            return tv_fail_within(file->error, "%s:%u: ", file->path, number);
    }
    table->padded_count = parser.depth;
    table->has_gaps = parser.has_addresses;
    return parser.has_addresses || table->count == parser.depth ||
           TV_FAIL_AT(file, number, "the file ends after %zu of its %zu words; copy it again",
                      table->count, parser.depth);
}

static bool starts_as_mi(const char *text) {
    for (; *(text += strspn(text, TV_BLANKS "\n")) == '#' || strncmp(text, "//", 2) == 0;
         text = strchrnul(text, '\n'))
        if (setting(text, "File_format") || setting(text, "Address_depth") ||
            setting(text, "Data_width"))
            return true;
    return false;
}

const tv_table_format tv_table_mi = {"MI file", starts_as_mi, parse_mi};
