// SPDX-License-Identifier: MIT
// Reads yaff: properties, then glyphs drawn in '.' and '@', each indented under its labels.
#include "font/yaff.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>

/* Steps to the next line that is neither blank nor a comment. At the end, `at` is an empty string.
 */
static void next_line(yaff_parser *parser) {
    do {
        const char *start = parser->rest;
        parser->line += *start != '\0';
        parser->at = start + strspn(start, TV_BLANKS);
        parser->is_indented = parser->at > start && *parser->at;
        parser->end = strchrnul(start, '\n');
        parser->rest = parser->end + (*parser->end != '\0');
        while (parser->end > parser->at && strchr(TV_BLANKS, parser->end[-1]))
            parser->end--;
    } while (*parser->at == '\n' || (*parser->at == '#' && !parser->is_indented));
}

/* The value, if the line is this property. '-' and '_' are the same in a key. */
static const char *property(const yaff_parser *parser, const char *key) {
    const char *at = parser->at;
    for (; *key; key++, at++)
        if (tolower((unsigned char)*at) != *key && !(*at == '_' && *key == '-'))
            return NULL;
    at += strspn(at, TV_BLANKS);
    return *at == ':' ? at + 1 + strspn(at + 1, TV_BLANKS "\"") : NULL;
}

static bool take_number(yaff_parser *parser, const char **value, int *number) {
    char *end = NULL;
    const double read = *value ? strtod(*value, &end) : 0;
    if (!*value)
        return true;
    if (end == *value || !(read >= -LARGEST && read <= LARGEST))
        return FAIL(parser, "expected a number from %d to %d", -LARGEST, LARGEST);
    *number = (int)read;
    *value = end + (*end == ',');
    return true;
}

static bool take_setting(yaff_parser *parser, const char *key, int *number) {
    const char *value = property(parser, key);
    return take_number(parser, &value, number);
}

static bool take_metric(yaff_parser *parser, metrics *to) {
    const char *offset = property(parser, "offset"); // it and `tracking` are the older names
    return take_setting(parser, "left-bearing", &to->left) &&
           take_setting(parser, "right-bearing", &to->right) &&
           take_setting(parser, "shift-up", &to->up) &&
           take_setting(parser, "tracking", &to->right) &&
           take_number(parser, &offset, &to->left) && take_number(parser, &offset, &to->up);
}

static bool take_property(yaff_parser *parser) {
    const char *encoding = property(parser, "encoding");
    const char *spacing = property(parser, "spacing");
    int levels = 2;
    if (encoding && !parser->count)
        tv_yaff_take_encoding(parser, encoding);
    if (spacing)
        parser->spacing =
            strncasecmp(spacing, "character", strlen("character")) == 0 ? CELLS : FREE;
    return take_metric(parser, &parser->global) &&
           take_setting(parser, "ascent", &parser->ascent) &&
           take_setting(parser, "descent", &parser->descent) &&
           take_setting(parser, "levels", &levels) &&
           (levels <= 2 ||
            FAIL(parser, "the font is in grey; a ROM needs a font of one bit a pixel"));
}

static bool take_rows(yaff_parser *parser, yaff_glyph *glyph) {
    if (*parser->at == '-' && parser->end == parser->at + 1) {
        next_line(parser);
        return true;
    }
    glyph->rows = parser->at;
    glyph->width = (int)TV_MIN(parser->end - parser->at, LARGEST + 1);
    for (; parser->is_indented &&
           (!glyph->height || !memchr(parser->at, ':', (size_t)(parser->end - parser->at)));
         next_line(parser)) {
        if (parser->at + strspn(parser->at, ".@") != parser->end)
            return FAIL(parser, "a glyph's row may hold only '.' and '@'");
        if (++glyph->height > LARGEST || glyph->width > LARGEST)
            return FAIL(parser, "the glyph is over %d pixels across", LARGEST);
        if (parser->end - parser->at != glyph->width)
            return FAIL(parser, "this row has %td pixels, and the glyph's first has %d",
                        parser->end - parser->at, glyph->width);
    }
    return true;
}

static void keep(yaff_parser *parser, const yaff_glyph *glyph) {
    const labelling *labels =
        parser->by_character.is_used ? &parser->by_character : &parser->by_code;
    for (unsigned slot = 0; labels->is_used && slot < parser->builder->font->glyph_count; slot++) {
        const uint32_t character = labels->characters[slot];
        const bool has_picture =
            parser->glyphs[slot].line && !tv_font_is_control(parser->characters[slot]);
        if (character == NONE || (has_picture && tv_font_is_control(character)))
            continue;
        parser->glyphs[slot] = *glyph;
        parser->characters[slot] = TV_MIN(character, NONE);
    }
    parser->has_own_metrics |= glyph->own.left || glyph->own.right || glyph->own.up;
    if (!glyph->height)
        return;
    if (!parser->count++)
        parser->first = *glyph;
    parser->last = *glyph;
    if (glyph->width != parser->first.width || glyph->height != parser->first.height)
        parser->unlike_line = parser->unlike_first++ ? parser->unlike_line : glyph->line;
}

/* Labels and a glyph, or a key and a value of several lines. */
static bool take_block(yaff_parser *parser) {
    yaff_glyph glyph = {.line = parser->line};
    parser->by_character.is_used = parser->by_code.is_used = false;
    for (; *parser->at && !parser->is_indented && parser->end[-1] == ':'; next_line(parser))
        if (!tv_yaff_take_label(parser))
            return false;
    const bool is_glyph =
        parser->by_character.is_used || parser->by_code.is_used ||
        (parser->is_indented &&
         (strchr(".@", *parser->at) || (*parser->at == '-' && parser->end == parser->at + 1)));
    if (!parser->is_indented && (is_glyph || !*parser->at))
        return TV_FAIL_AT(parser, glyph.line,
                          "no indented glyph follows this label; is the file cut short?");
    if (is_glyph && !take_rows(parser, &glyph))
        return false;
    for (; parser->is_indented; next_line(parser))
        if (is_glyph && (strchr(".@", *parser->at)
                             ? !FAIL(parser, "a row must come before the glyph's properties")
                             : !take_metric(parser, &glyph.own)))
            return false;
    if (is_glyph)
        keep(parser, &glyph);
    return true;
}

static bool take_lines(yaff_parser *parser) {
    for (next_line(parser); *parser->at;) {
        const char *colon = memchr(parser->at, ':', (size_t)(parser->end - parser->at));
        if (parser->is_indented || !colon)
            return FAIL(parser, "expected a property, or a label that ends in ':'");
        const bool is_block = parser->end[-1] == ':' &&
                              (colon == parser->end - 1 || !isalpha((unsigned char)*parser->at));
        if (!(is_block ? take_block(parser) : take_property(parser)))
            return false;
        while (!is_block && (next_line(parser), parser->is_indented))
            continue;
    }
    return true;
}

/* The format has no end mark, so a lost row shows only among glyphs of one size. */
static bool check_sizes(yaff_parser *parser) {
    const bool is_last_short = parser->count > 2 && parser->unlike_line == parser->last.line &&
                               parser->last.width == parser->first.width &&
                               parser->last.height < parser->first.height;
    if (!parser->unlike_first || parser->has_own_metrics || parser->spacing == FREE ||
        (parser->spacing == UNSTATED && !is_last_short))
        return true;
    return TV_FAIL_AT(parser, parser->unlike_line,
                      "this glyph is not %dx%d, as the first is; if the file is whole, give it "
                      "'spacing: proportional'",
                      parser->first.width, parser->first.height);
}

static bool read_yaff(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                      tv_error *error) {
    yaff_parser *parser = tv_alloc(1, sizeof *parser);
    tv_buffer text = {0};
    const bool is_decoded = tv_font_text_decode(path, contents, &text, error);
    parser->path = path;
    parser->error = error;
    parser->builder = builder;
    parser->rest = text.data;
    const bool is_read =
        is_decoded && take_lines(parser) && check_sizes(parser) && tv_yaff_add_glyphs(parser);
    tv_buffer_free(&text);
    free(parser);
    return is_read;
}

/* A line that ends in a colon, and an indented row of pixels under it. */
static bool starts_as_yaff(const char *text) {
    const char *first = text;
    while (*(first += strspn(first, TV_BLANKS "\n")) == '#')
        first = strchrnul(first, '\n');
    if (*first == '/' || strcspn(first, ":") > strcspn(first, "\n"))
        return false;
    if (strstr(first, "\nlevels:")) // its rows may be digits
        return true;
    for (const char *at = strchr(first, ':'); at; at = strchr(at + 1, ':')) {
        const char *row = at + 1 + strspn(at + 1, TV_BLANKS "\n");
        const size_t width = strspn(row, ".@");
        if (width && strchr(TV_BLANKS, row[-1]) && strchr(TV_BLANKS "\n", row[width]) &&
            memchr(at, '\n', (size_t)(row - at)))
            return true;
    }
    return false;
}

static bool recognises_yaff(const tv_buffer *contents) {
    return tv_font_text_starts(contents, starts_as_yaff);
}

const tv_font_reader tv_font_yaff_reader = {
    .description = "yaff",
    .recognises = recognises_yaff,
    .read = read_yaff,
};
