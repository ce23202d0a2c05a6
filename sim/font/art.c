// SPDX-License-Identifier: MIT
// Reads text art, the format of fonts/. docs/reference/fonts.md defines it.
#include "font/reading.h"

#include "base/decode.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SIGNATURE "textvram-font"
#define BLANKS " \t"

typedef struct {
    const char *path;
    tv_font_builder *builder;
    tv_error *error;
    unsigned line;
    unsigned width, height; // 0 until the cell line
    unsigned *header_lines; // by character: where its glyph starts, or 0
    bool in_glyph;
    uint32_t character;
    uint32_t rows[TV_FONT_MAX_HEIGHT];
    unsigned row_count;
} art_parser;

/* Puts a place in front of the parser's error. */
static bool blame(const art_parser *parser, unsigned line) {
    return tv_fail_within(parser->error, "%s:%u: ", parser->path, line);
}

#define FAIL(parser, ...) TV_FAIL_AT(parser, (parser)->line, __VA_ARGS__)

static bool parse_signature(const art_parser *parser, const char *line) {
    const char *version = tv_font_text_after(line, SIGNATURE, BLANKS);
    if (!version || !*version)
        return FAIL(parser, "the first line must be '" SIGNATURE " 1'");
    if (strcmp(version, "1") != 0)
        return FAIL(parser, "this tvram reads version 1 of the format, not '%.40s'; update it",
                    version);
    return true;
}

static bool parse_cell(art_parser *parser, const char *size) {
    if (parser->width)
        return FAIL(parser, "a second 'cell' line; a font has one cell size");
    return (tv_font_parse_cell(size, &parser->width, &parser->height, parser->error) &&
            tv_font_builder_set_cell(parser->builder, parser->width, parser->height,
                                     parser->error)) ||
           blame(parser, parser->line);
}

static bool finish_glyph(const art_parser *parser) {
    if (!parser->in_glyph)
        return true;
    const unsigned header = parser->header_lines[parser->character];
    if (parser->row_count < parser->height)
        return TV_FAIL_AT(parser, header, "U+%04X ends after %u of its %u rows; add the rest",
                          parser->character, parser->row_count, parser->height);
    return tv_font_builder_add(parser->builder, parser->character, parser->rows, parser->error) ||
           blame(parser, header);
}

static bool parse_header(art_parser *parser, const char *digits) {
    if (!finish_glyph(parser))
        return false;
    if (!parser->width)
        return FAIL(parser, "a glyph before the cell size; put a line such as 'cell 8x8' first");
    const size_t length = strcspn(digits, BLANKS);
    const unsigned long character = strtoul(digits, NULL, 16);
    if (length == 0 || strspn(digits, TV_HEX_DIGITS) != length || character >= TV_FONT_NO_CHARACTER)
        return FAIL(parser, "'U+%.*s' is not a character; write U+0000 to U+10FFFF",
                    (int)TV_MIN(length, 40), digits);
    if (parser->header_lines[character])
        return FAIL(parser, "U+%04lX is already drawn at line %u; remove one of the two", character,
                    parser->header_lines[character]);
    parser->header_lines[character] = parser->line;
    parser->character = (uint32_t)character;
    parser->in_glyph = true;
    parser->row_count = 0;
    return true;
}

static bool parse_row(art_parser *parser, const char *pixels) {
    const size_t width = strspn(pixels, ".#");
    if (!parser->in_glyph)
        return FAIL(parser, "a row outside a glyph; start one with a line such as 'U+0041'");
    if (pixels[width])
        return FAIL(parser, "pixel %zu of the row is neither '.' nor '#'", width + 1);
    if (width != parser->width)
        return FAIL(parser, "the row's width is %zu, but the cell's is %u", width, parser->width);
    if (parser->row_count == parser->height)
        return FAIL(parser, "U+%04X has more than the cell's %u rows; is a 'U+' line missing?",
                    parser->character, parser->height);
    uint32_t row = 0;
    for (size_t x = 0; x < width; x++)
        row = row << 1 | (pixels[x] == '#');
    parser->rows[parser->row_count++] = row;
    return true;
}

static bool parse_line(art_parser *parser, const char *line) {
    if (parser->line == 1)
        return parse_signature(parser, line);
    if (*line == '\0')
        return true;
    if (*line == '.' || *line == '#')
        return parse_row(parser, line);
    if (strncasecmp(line, "U+", 2) == 0)
        return parse_header(parser, line + 2);
    const char *size = tv_font_text_after(line, "cell", BLANKS);
    if (size)
        return parse_cell(parser, size);
    return FAIL(parser, "expected 'cell WxH', a header such as 'U+0041', a row of '.' and '#', or "
                        "a comment after ';'");
}

static bool parse_lines(art_parser *parser, tv_buffer *text) {
    const char *end = text->data + text->size;
    for (char *rest = text->data; rest;) {
        parser->line++;
        char *line = strsep(&rest, "\n");
        if (!rest && line + strlen(line) != end)
            return FAIL(parser, "a NUL byte; save the font as plain text");
        if (!parse_line(parser, tv_font_text_trim(strsep(&line, ";"), BLANKS)))
            return false;
    }
    return finish_glyph(parser);
}

/* Only remarks and comments go beyond ASCII, so an 8-bit encoding need not be named. */
static bool decode(const char *path, const tv_buffer *contents, tv_buffer *text, tv_error *error) {
    if (tv_decode(path, contents->data, contents->size, NULL, text, error))
        return true;
    tv_buffer_free(text);
    return strncasecmp(contents->data, SIGNATURE, strlen(SIGNATURE)) == 0 &&
           tv_decode(path, contents->data, contents->size, "ISO-8859-1", text, error);
}

static bool read_art(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                     tv_error *error) {
    art_parser parser = {.path = path, .builder = builder, .error = error};
    parser.header_lines = tv_alloc(TV_FONT_NO_CHARACTER, sizeof *parser.header_lines);
    tv_buffer text = {0};
    const bool parsed = decode(path, contents, &text, error) && parse_lines(&parser, &text);
    tv_buffer_free(&text);
    free(parser.header_lines);
    return parsed;
}

/* Looks past a byte-order mark, and the zero bytes of UTF-16 and UTF-32. */
static bool recognises_art(const tv_buffer *contents) {
    char start[sizeof SIGNATURE] = "";
    size_t length = 0;
    for (size_t i = 0; i < TV_MIN(contents->size, 256) && length < strlen(SIGNATURE); i++)
        if (contents->data[i] > ' ' && contents->data[i] <= '~')
            start[length++] = contents->data[i];
    return strcasecmp(start, SIGNATURE) == 0;
}

const tv_font_reader tv_font_art_reader = {
    .description = "text art, whose first line is '" SIGNATURE " 1'",
    .recognises = recognises_art,
    .read = read_art,
};
