// SPDX-License-Identifier: MIT
// Reads yaff: properties, then glyphs drawn in '.' and '@', each indented under its labels.
#include "font/reading.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>

enum { LARGEST = 512, NONE = TV_FONT_NO_CHARACTER }; // LARGEST: of a raster's side, or a metric

typedef struct {
    int left, right, up;
} metrics;

typedef struct {
    unsigned line;    // 0 if there is no glyph
    const char *rows; // the first; each ends its line
    int width, height;
    metrics own;
} yaff_glyph;

/* The slots that a glyph's labels of one kind name. */
typedef struct {
    bool is_used;
    uint32_t characters[TV_FONT_MAX_GLYPHS]; // NONE in the others
} labelling;

typedef struct {
    const char *path;
    tv_error *error;
    tv_font_builder *builder;
    const char *at, *end; // the current line, without the blanks at its end
    const char *rest;
    unsigned line;
    bool is_indented;
    metrics global;
    int ascent, descent;
    enum { BY_SLOT, BY_UNICODE, BY_CHARSET } numbering;
    tv_charset charset;
    enum { UNSTATED, CELLS, FREE } spacing;
    yaff_glyph first, last;
    size_t count, unlike_first;
    unsigned unlike_line;
    bool has_own_metrics;
    yaff_glyph glyphs[TV_FONT_MAX_GLYPHS];
    uint32_t characters[TV_FONT_MAX_GLYPHS]; // NONE for a glyph that has only a number
    labelling by_character, by_code;
} yaff_parser;

#define FAIL(parser, ...) TV_FAIL_AT(parser, (parser)->line, __VA_ARGS__)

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

static void take_encoding(yaff_parser *parser, const char *value) {
    char name[48] = "";
    tv_append(name, sizeof name, "%.*s", (int)TV_MIN(strcspn(value, "\"\n \t"), sizeof name),
              value);
    char page[64] = ""; // as in oem-437 or windows-1252
    tv_append(page, sizeof page, "CP%s", name + strcspn(name, "0123456789"));
    tv_error unknown;
    if (strcasestr(name, "unicode") || strcasestr(name, "10646") || !strncasecmp(name, "ucs", 3) ||
        !strncasecmp(name, "utf", 3))
        parser->numbering = BY_UNICODE;
    else if (isalnum((unsigned char)*name) &&
             (tv_charset_load(!strcasecmp(name, "latin-1") ? "LATIN1" : name, &parser->charset,
                              &unknown) ||
              tv_charset_load(page, &parser->charset, &unknown)))
        parser->numbering = BY_CHARSET;
}

static bool take_property(yaff_parser *parser) {
    const char *encoding = property(parser, "encoding");
    const char *spacing = property(parser, "spacing");
    int levels = 2;
    if (encoding && !parser->count)
        take_encoding(parser, encoding);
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

static void use(labelling *labels) {
    for (unsigned slot = 0; !labels->is_used && slot < TV_FONT_MAX_GLYPHS; slot++)
        labels->characters[slot] = NONE;
    labels->is_used = true;
}

static void name_character(const yaff_parser *parser, labelling *labels, unsigned long character) {
    const tv_charset *charset = &parser->builder->charset;
    use(labels);
    if (character >= NONE || !tv_font_builder_may_want(parser->builder, (uint32_t)character))
        return;
    for (unsigned slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++)
        if (charset->characters[slot] == character || charset->pictures[slot] == character)
            labels->characters[slot] = (uint32_t)character;
}

static void name_code(yaff_parser *parser, unsigned long code) {
    use(&parser->by_code);
    if (parser->numbering == BY_UNICODE)
        name_character(parser, &parser->by_code, code);
    else if (code < TV_FONT_MAX_GLYPHS && parser->numbering == BY_SLOT)
        parser->by_code.characters[code] = NONE + 1;
    else if (code < TV_FONT_MAX_GLYPHS)
        name_character(parser, &parser->by_code,
                       parser->charset.pictures[code] != NONE ? parser->charset.pictures[code]
                                                              : parser->charset.characters[code]);
}

static bool take_numeric_label(yaff_parser *parser, const char *at, const char *end) {
    const bool is_unicode = !isdigit((unsigned char)*at);
    const int radix = is_unicode || !strncasecmp(at, "0x", 2) ? 16
                      : !strncasecmp(at, "0o", 2)             ? 8
                                                              : 10;
    const char *digits = radix == 10 ? at : at + 2;
    char *stop = NULL;
    const unsigned long number =
        isxdigit((unsigned char)*digits) ? strtoul(digits, &stop, radix) : 0;
    if (!stop || stop == digits || (stop != end && stop[strspn(stop, TV_BLANKS)] != ','))
        return FAIL(parser, "expected a label such as u+0041, 0x41, 65 or 'A'");
    if (is_unicode)
        name_character(parser, &parser->by_character, stop == end ? number : NONE);
    else
        name_code(parser, stop == end ? number : NONE);
    return true;
}

/* A tag names no slot, nor does a sequence of characters or of bytes. */
static bool take_label(yaff_parser *parser) {
    const char *at = parser->at;
    const char *end = parser->end - 1;
    while (end > at && strchr(TV_BLANKS, end[-1]))
        end--;
    if (strncasecmp(at, "u+", 2) == 0 || isdigit((unsigned char)*at))
        return take_numeric_label(parser, at, end);
    const bool is_quoted = end - at > 2 && *at == '\'' && end[-1] == '\'';
    at += is_quoted;
    end -= is_quoted;
    const uint32_t character = at < end ? tv_utf8_next(&at, end) : NONE;
    if (is_quoted || (at == end && character != NONE))
        name_character(parser, &parser->by_character, at == end ? character : NONE);
    return true;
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
        if (!take_label(parser))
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

static metrics metrics_of(const yaff_parser *parser, const yaff_glyph *glyph) {
    return (metrics){parser->global.left + glyph->own.left, parser->global.right + glyph->own.right,
                     parser->global.up + glyph->own.up};
}

static bool add_glyph(yaff_parser *parser, unsigned slot, int left, int top) {
    const yaff_glyph *glyph = &parser->glyphs[slot];
    tv_font_builder *builder = parser->builder;
    const metrics place = metrics_of(parser, glyph);
    uint8_t bits[LARGEST][LARGEST / 8] = {0};
    bool is_lit = false;
    const char *row = glyph->rows;
    for (int y = 0; y < glyph->height; y++) {
        while (*(row += strspn(row, TV_BLANKS "\n")) == '#')
            row = strchrnul(row, '\n');
        for (int x = 0; x < glyph->width; x++, row++) {
            bits[y][x / 8] |= (uint8_t)(*row == '@' ? 0x80 >> x % 8 : 0);
            is_lit |= *row == '@';
        }
    }
    uint32_t character = parser->characters[slot];
    if (character == NONE)
        character = is_lit && builder->charset.pictures[slot] != NONE
                        ? builder->charset.pictures[slot]
                        : builder->charset.characters[slot];
    const tv_font_bitmap bitmap = {place.left - left,      top - place.up - glyph->height,
                                   (unsigned)glyph->width, (unsigned)glyph->height,
                                   sizeof *bits,           (const uint8_t *)bits};
    return character == NONE ||
           tv_font_builder_add_bitmap(builder, character, &bitmap, parser->error) ||
           tv_fail_within(parser->error, "%s:%u: ", parser->path, glyph->line);
}

/* The cell is the box round every raster and advance, with the glyphs' origins at one point. */
static bool add_glyphs(yaff_parser *parser) {
    const tv_font *font = parser->builder->font;
    int left = 0;
    int right = 1;
    int top = -3 * LARGEST;
    int bottom = 3 * LARGEST;
    for (unsigned slot = 0; slot < font->glyph_count; slot++) {
        const yaff_glyph *glyph = &parser->glyphs[slot];
        const metrics place = metrics_of(parser, glyph);
        if (glyph->line)
            right = TV_MAX(right, place.left + glyph->width + TV_MAX(place.right, 0));
        if (!glyph->height)
            continue;
        left = TV_MIN(left, place.left);
        top = TV_MAX(top, place.up + glyph->height);
        bottom = TV_MIN(bottom, place.up);
    }
    if (top < bottom)
        return tv_fail(parser->error,
                       "%s: no glyph for any of the %u slots; see --glyphs and --charset",
                       parser->path, font->glyph_count);
    if (parser->has_own_metrics && parser->ascent && bottom < 0) { // the rasters may be trimmed
        top = TV_MAX(top, parser->ascent);
        bottom = TV_MIN(bottom, -parser->descent);
    }
    if (!tv_font_builder_set_cell(
            parser->builder, font->width ? font->width : (unsigned)(right - left),
            font->height ? font->height : (unsigned)(top - bottom), parser->error))
        return tv_fail_within(
            parser->error, "%s: the font's own cell will not do, so give --cell: ", parser->path);
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        if (parser->glyphs[slot].line && !add_glyph(parser, slot, left, top))
            return false;
    return true;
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
        is_decoded && take_lines(parser) && check_sizes(parser) && add_glyphs(parser);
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
