// SPDX-License-Identifier: MIT
// Reads GNU Unifont's .hex: a line per glyph, such as "0041:" and 16 rows in hexadecimal.
#include "font/reading.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { HEIGHT = 16, NARROW = 8, DIGITS_PER_COLUMN = HEIGHT / 4 };

typedef struct {
    const char *path;
    tv_buffer text;
    const char **bitmaps; // by character: its digits in `text`, or NULL
    tv_error *error;
} hex_parser;

static bool blame(const hex_parser *parser, const char *place) {
    return tv_font_text_blame(parser->path, &parser->text, place, parser->error);
}

#define FAIL(parser, place, ...) (tv_fail((parser)->error, __VA_ARGS__), blame(parser, place))

/* Skips blanks, line ends and comments. */
static const char *skip_gap(const char *cursor) {
    for (;;) {
        cursor += strspn(cursor, TV_BLANKS "\n");
        if (*cursor != '#')
            return cursor;
        cursor = strchrnul(cursor, '\n');
    }
}

/* What follows the character and its colon, or NULL if the line starts otherwise. */
static const char *bitmap_of(const char *line) {
    const char *colon = line + strspn(line, TV_HEX_DIGITS);
    if (colon == line || *colon != ':')
        return NULL;
    return colon + 1 + strspn(colon + 1, TV_BLANKS);
}

static unsigned width_of(const char *bitmap) {
    return (unsigned)strspn(bitmap, TV_HEX_DIGITS) / DIGITS_PER_COLUMN;
}

static bool parse_line(const hex_parser *parser, const char *line) {
    const char *bitmap = bitmap_of(line);
    if (!bitmap)
        return FAIL(parser, line,
                    "expected a glyph such as '0041:' and its digits, or a comment after '#'");
    const unsigned long character = strtoul(line, NULL, 16);
    if (character >= TV_FONT_NO_CHARACTER)
        return FAIL(parser, line, "the character is beyond Unicode; write 0000 to 10FFFF");
    const size_t digits = strspn(bitmap, TV_HEX_DIGITS);
    const char after = bitmap[digits + strspn(bitmap + digits, TV_BLANKS)];
    if (after && after != '\n' && after != '#')
        return FAIL(parser, line, "digit %zu of U+%04lX is not hexadecimal", digits + 1, character);
    if (digits == 0 || digits % ((size_t)NARROW * DIGITS_PER_COLUMN) != 0 ||
        width_of(bitmap) > TV_FONT_MAX_WIDTH)
        return FAIL(parser, line,
                    "U+%04lX has %zu digits, but a glyph has 32 (8x16), 64 (16x16), 96 or 128%s",
                    character, digits, after ? "" : "; is the file cut short?");
    if (parser->bitmaps[character])
        return FAIL(parser, line, "U+%04lX is drawn twice; remove one of the two", character);
    parser->bitmaps[character] = bitmap;
    return true;
}

static bool parse_lines(const hex_parser *parser) {
    for (const char *line = skip_gap(parser->text.data); *line;
         line = skip_gap(strchrnul(line, '\n')))
        if (!parse_line(parser, line))
            return false;
    return true;
}

/* Unifont draws invisible characters as their names in wide boxes, which no screen should show. */
static bool has_glyph(const hex_parser *parser, uint32_t character) {
    const bool is_invisible = tv_font_is_control(character) || character == TV_SOFT_HYPHEN;
    const char *bitmap = parser->bitmaps[character];
    return bitmap && !(is_invisible && width_of(bitmap) > NARROW);
}

static bool add_glyph(const hex_parser *parser, tv_font_builder *builder, uint32_t character,
                      unsigned cell_width) {
    const char *bitmap = parser->bitmaps[character];
    const unsigned width = width_of(bitmap);
    uint32_t rows[TV_FONT_MAX_HEIGHT] = {0};
    const char *digit = bitmap;
    for (unsigned y = 0; y < HEIGHT; y++)
        for (unsigned x = 0; x < width; x += 4)
            rows[y] |= tv_hex_value(*digit++) << (cell_width - 4 - x);
    return tv_font_builder_add(builder, character, rows, parser->error) || blame(parser, bitmap);
}

/* The cell is as wide as the widest glyph that has a slot. */
static bool add_glyphs(const hex_parser *parser, tv_font_builder *builder) {
    uint32_t wanted[TV_FONT_MAX_GLYPHS];
    unsigned count = 0;
    unsigned width = NARROW;
    for (unsigned slot = 0; slot < builder->font->glyph_count; slot++) {
        uint32_t character = builder->charset.pictures[slot];
        if (!has_glyph(parser, character))
            character = builder->charset.characters[slot];
        if (!has_glyph(parser, character))
            continue;
        wanted[count++] = character;
        width = TV_MAX(width, width_of(parser->bitmaps[character]));
    }
    if (!tv_font_builder_set_cell(builder, width, HEIGHT, parser->error))
        return tv_fail_within(parser->error, "%s: ", parser->path);
    for (unsigned i = 0; i < count; i++)
        if (!add_glyph(parser, builder, wanted[i], width))
            return false;
    return true;
}

static bool read_hex(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                     tv_error *error) {
    hex_parser parser = {.path = path, .error = error};
    parser.bitmaps = tv_alloc(TV_FONT_NO_CHARACTER + 1, sizeof *parser.bitmaps);
    const bool parsed = tv_font_text_decode(path, contents, &parser.text, error) &&
                        parse_lines(&parser) && add_glyphs(&parser, builder);
    tv_buffer_free(&parser.text);
    free(parser.bitmaps);
    return parsed;
}

static bool starts_with_glyph(const char *text) {
    const char *bitmap = bitmap_of(skip_gap(text));
    return bitmap && width_of(bitmap) > 0;
}

static bool recognises_hex(const tv_buffer *contents) {
    return tv_font_text_starts(contents, starts_with_glyph);
}

const tv_font_reader tv_font_hex_reader = {
    .description = "GNU Unifont .hex",
    .recognises = recognises_hex,
    .read = read_hex,
};
