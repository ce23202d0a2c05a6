// SPDX-License-Identifier: MIT
// Reads the largest array in a C or C++ file.
#include "font/table.h"

#include "base/memory.h"
#include "font/c_tokens.h"

#include <ctype.h>

enum { MOST_DIMENSIONS = 4, MOST_ELEMENTS = 1 << 21, FEWEST_GLYPHS = 95 };

typedef struct {
    tv_c_token name, brace;
    unsigned bits;                 // of its type, or 0
    size_t sizes[MOST_DIMENSIONS]; // 0 where it is not given, or not understood
    unsigned dimensions;
    size_t commas;
} c_array;

typedef struct {
    const tv_table_file *file;
    tv_table *table;
    tv_c_macros macros;
    tv_c_token token;
    c_array array;
    const char *short_list; // the first that leaves some of its elements out
} c_parser;

static bool holds(const tv_c_token *token, const char *part) {
    for (size_t i = 0; i + strlen(part) <= token->length; i++)
        if (strncasecmp(token->at + i, part, strlen(part)) == 0)
            return true;
    return false;
}

/* `int` and `long` differ between machines, and often hold bytes. */
static unsigned bits_of_type(const tv_c_token *token) {
    static const struct {
        const char *part;
        unsigned bits;
    } types[] = {{"64", 64}, {"32", 32},  {"16", 16}, {"short", 16},
                 {"8", 8},   {"char", 8}, {"byte", 8}};
    for (size_t i = 0; i < TV_COUNT(types); i++)
        if (holds(token, types[i].part))
            return types[i].bits;
    return 0;
}

static void take_dimension(tv_c_token *token, const tv_c_macros *macros, c_array *array) {
    uint64_t size = 0;
    if (!tv_c_constant(token, macros, &size) || !tv_c_is(token, ']') || size > MOST_ELEMENTS)
        size = 0;
    if (array->dimensions < MOST_DIMENSIONS)
        array->sizes[array->dimensions++] = size;
    while (token->length && !tv_c_is(token, ']'))
        tv_c_next(token);
}

/* Stops at the opening brace of the next array with an initialiser. */
static bool find_array(tv_c_token *token, tv_c_macros *macros, c_array *array) {
    *array = (c_array){0};
    for (tv_c_token last = {"", 0}; token->length; last = *token, tv_c_next(token)) {
        if (*token->at == '#') {
            tv_c_define(macros, token);
        } else if (tv_c_accept(token, '[')) {
            array->name = array->dimensions ? array->name : last;
            take_dimension(token, macros, array);
        } else if (tv_c_is(token, '{') && array->dimensions &&
                   (tv_c_is(&last, '=') || tv_c_is(&last, ']'))) {
            array->brace = *token;
            return true;
        } else if (strchr(";{}", *token->at)) {
            *array = (c_array){0};
        } else if (!array->bits && !array->dimensions && isalpha((unsigned char)*last.at) &&
                   isalpha((unsigned char)*token->at)) {
            array->bits = bits_of_type(&last);
        }
    }
    return false;
}

static bool blame(const c_parser *parser, const char *place) {
    return tv_font_text_blame(parser->file->path, parser->file->text, place, parser->file->error);
}

static bool expected(const c_parser *parser, const char *what) {
    const tv_c_token *token = &parser->token;
    int shown = 0;
    while (shown < (int)TV_MIN(token->length, 40) && isprint((unsigned char)token->at[shown]))
        shown++;
    tv_fail(parser->file->error, "expected %s, not '%.*s'", what, shown, token->at);
    return blame(parser, token->at);
}

static bool choose_array(c_parser *parser) {
    tv_c_token *token = &parser->token;
    size_t large = 0;
    for (c_array array; find_array(token, &parser->macros, &array);) {
        size_t depth = 0;
        do {
            if (!token->length) {
                tv_fail(parser->file->error,
                        "the file ends inside the array that starts here; copy it again");
                return blame(parser, array.brace.at);
            }
            depth = depth + tv_c_is(token, '{') - tv_c_is(token, '}');
            array.commas += tv_c_is(token, ',');
            tv_c_next(token);
        } while (depth);
        large += array.commas >= FEWEST_GLYPHS;
        if (!parser->array.dimensions || array.commas > parser->array.commas)
            parser->array = array;
    }
    if (large > 1)
        tv_warn(parser->file->warnings, "%s: holds %zu large arrays; took the largest, %.*s",
                parser->file->path, large, (int)TV_MIN(parser->array.name.length, 60),
                parser->array.name.at);
    return parser->array.dimensions ||
           tv_fail(parser->file->error, "%s: holds no array", parser->file->path);
}

/* The elements in a list at this depth, or 0 if that is not known. */
static size_t span(const c_array *array, unsigned depth) {
    size_t elements = 1;
    for (; depth < array->dimensions; depth++)
        elements = TV_MIN(elements * array->sizes[depth], MOST_ELEMENTS);
    return elements;
}

static bool take_value(c_parser *parser, size_t address) {
    const char *place = parser->token.at;
    tv_table *table = parser->table;
    uint64_t value = 0;
    if (!tv_c_constant(&parser->token, &parser->macros, &value))
        return expected(parser, "a number");
    const unsigned bits = parser->array.bits;
    const uint64_t above = bits && bits < 64 ? UINT64_MAX << bits : 0;
    if (value & above && ~value & above) {
        tv_fail(parser->file->error, "%#llx does not fit the array's type of %u bits",
                (unsigned long long)value, bits);
        return blame(parser, place);
    }
    if (!tv_table_reach(table, address + 1, parser->file->error))
        return blame(parser, place);
    for (size_t i = 0; i < table->size; i++)
        table->words[address * table->size + i] = (uint8_t)(value >> 8 * i);
    return true;
}

static bool take_designator(c_parser *parser, size_t start, size_t step, size_t *address) {
    uint64_t index = 0;
    if (!step || !tv_c_constant(&parser->token, &parser->macros, &index) || index > MOST_ELEMENTS)
        return expected(parser, "an index into an array of known sizes");
    if (!tv_c_accept(&parser->token, ']') || !tv_c_accept(&parser->token, '='))
        return expected(parser, "'] ='");
    *address = start + index * step;
    parser->table->has_gaps = true;
    return true;
}

/* Starts at the opening brace, and moves `address` past the list's elements. */
// NOLINTNEXTLINE(misc-no-recursion): MOST_DIMENSIONS bounds it
static bool take_list(c_parser *parser, unsigned depth, size_t *address) {
    tv_c_token *token = &parser->token;
    const char *place = token->at;
    const size_t start = *address;
    // Braces beyond the dimensions are those of a struct.
    const size_t size = depth < parser->array.dimensions ? span(&parser->array, depth) : 0;
    if (depth > MOST_DIMENSIONS)
        return expected(parser, "a number");
    for (tv_c_next(token); !tv_c_accept(token, '}');) {
        if (tv_c_accept(token, '[') &&
            !take_designator(parser, start, span(&parser->array, depth + 1), address))
            return false;
        if (size && *address >= start + size)
            return expected(parser, "'}' after as many elements as the array has");
        if (!(tv_c_is(token, '{') ? take_list(parser, depth + 1, address)
                                  : take_value(parser, (*address)++)))
            return false;
        if (!tv_c_accept(token, ',') && !tv_c_is(token, '}'))
            return expected(parser, "',' or '}'");
    }
    if (depth == 0 || !size)
        return true;
    if (!parser->short_list && *address > start + 1 && *address < start + size)
        parser->short_list = place;
    *address = start + size;
    return tv_table_reach(parser->table, *address, parser->file->error) || blame(parser, place);
}

static bool take_array(c_parser *parser) {
    tv_table *table = parser->table;
    table->width = parser->array.bits;
    table->size = table->width ? table->width / 8 : sizeof(uint64_t);
    table->padded_count = span(&parser->array, 0);
    parser->token = parser->array.brace;
    if (!take_list(parser, 0, &(size_t){0}))
        return false;
    if (!parser->short_list)
        return true;
    tv_fail(parser->file->error, "this list has fewer elements than the array's size");
    blame(parser, parser->short_list);
    if (table->summary.width)
        return false;
    tv_warn(parser->file->warnings, "%s; the rest are blank", parser->file->error->message);
    return true;
}

static bool parse_c(const tv_table_file *file, tv_table *table) {
    c_parser parser = {.file = file, .table = table, .token = {file->text->data, 0}};
    tv_c_next(&parser.token);
    const bool is_parsed = choose_array(&parser) && take_array(&parser);
    tv_c_macros_free(&parser.macros);
    return is_parsed;
}

static bool starts_as_c(const char *text) {
    if (!strchr(text, '{'))
        return false;
    tv_c_token token = {text, 0};
    tv_c_macros macros = {0};
    c_array array;
    tv_c_next(&token);
    const bool is_found = find_array(&token, &macros, &array);
    tv_c_macros_free(&macros);
    return is_found;
}

const tv_table_format tv_table_c = {"C array", starts_as_c, parse_c};
