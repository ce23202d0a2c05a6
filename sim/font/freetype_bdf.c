// SPDX-License-Identifier: MIT
// Checks a BDF file as people save it, and rewrites it for FreeType.
#include "font/freetype.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FAIL(tidier, ...) TV_FAIL_AT(tidier, (tidier)->line, __VA_ARGS__)

enum { UNSET = INT32_MIN, NAME_SIZE = 41, XLFD_HYPHENS = 14 };
enum { WIDTH, HEIGHT, LEFT, BOTTOM, BOX_SIZE };

typedef struct {
    uint32_t line;
    long code, advance, box[BOX_SIZE], rows;
    bool kept;
} bdf_glyph;

typedef struct {
    const char *path;
    const tv_font_builder *builder;
    tv_bdf *bdf;
    tv_error *error;
    uint32_t line;
    enum { IN_HEADER, IN_GLYPH, IN_BITMAP, BETWEEN_GLYPHS, ENDED } place;
    long box[BOX_SIZE], ascent, descent, advance;
    char registry[NAME_SIZE], encoding[NAME_SIZE];
    bdf_glyph glyph;
    bool has_wide_code;
    uint32_t first_repeat; // the line of the first glyph whose code was taken
} bdf_tidier;

static const char *after(const char *line, const char *keyword) {
    return tv_font_text_after(line, keyword, TV_BLANKS);
}

/* Reads the numbers if the line has this keyword. Further fields are left. */
static bool take_numbers(bdf_tidier *tidier, const char *line, const char *keyword, long *numbers,
                         int count, long limit) {
    const char *cursor = after(line, keyword);
    for (int i = 0; cursor && i < count; i++) {
        char *end = NULL;
        cursor += *cursor == '"';
        numbers[i] = strtol(cursor, &end, 10);
        if (end == cursor || !strchr(TV_BLANKS "\"", *end))
            return FAIL(tidier, "%s needs %d whole number%s", keyword, count, tv_plural(count));
        if (numbers[i] < -limit || numbers[i] > limit)
            return FAIL(tidier, "%s is beyond the limit of %ld", keyword, limit);
        cursor = end;
    }
    return true;
}

static bool take_pixels(bdf_tidier *tidier, const char *line, const char *keyword, long *numbers,
                        int count) {
    return take_numbers(tidier, line, keyword, numbers, count, TV_FT_MAX_PIXELS);
}

static void take_name(const char *text, const char *ends, char name[NAME_SIZE]) {
    if (!text)
        return;
    text += *text == '"';
    snprintf(name, NAME_SIZE, "%.*s", (int)strcspn(text, ends), text);
}

/* An X font name ends in its charset, which serves if no property gives one. */
static void take_font_name(bdf_tidier *tidier, const char *name) {
    int hyphens = 0;
    for (; name && *name && !*tidier->encoding; name++) {
        if (*name == '-' && ++hyphens == XLFD_HYPHENS - 1)
            take_name(name + 1, "-", tidier->registry);
        else if (*name == '-' && hyphens == XLFD_HYPHENS)
            take_name(name + 1, "\"", tidier->encoding);
    }
}

static bool take_header_line(bdf_tidier *tidier, const char *line) {
    if (after(line, "ENCODING") || after(line, "BITMAP"))
        return FAIL(tidier, "a glyph without STARTCHAR");
    take_font_name(tidier, after(line, "FONT"));
    take_name(after(line, "CHARSET_REGISTRY"), "\"", tidier->registry);
    take_name(after(line, "CHARSET_ENCODING"), "\"", tidier->encoding);
    const char *size = after(line, "SIZE");
    char depth = '1';
    if (size && sscanf(size, "%*s %*s %*s %c", &depth) == 1 && strchr("2348", depth))
        return FAIL(tidier, "the font is in grey; a ROM needs a font of one bit a pixel");
    return take_pixels(tidier, line, "FONTBOUNDINGBOX", tidier->box, BOX_SIZE) &&
           take_pixels(tidier, line, "FONT_ASCENT", &tidier->ascent, 1) &&
           take_pixels(tidier, line, "FONT_DESCENT", &tidier->descent, 1) &&
           take_pixels(tidier, line, "DWIDTH", &tidier->advance, 1);
}

/* FreeType needs a name, a size and a count, but nothing depends on their values. */
static bool write_header(bdf_tidier *tidier) {
    const long *box = tidier->box;
    if (box[WIDTH] == UNSET)
        return FAIL(tidier, "no FONTBOUNDINGBOX comes before the glyphs");
    tidier->bdf->top = (int)(box[HEIGHT] + box[BOTTOM]);
    tidier->bdf->bottom = (int)box[BOTTOM];
    tv_buffer *text = &tidier->bdf->text;
    tv_buffer_printf(text,
                     "STARTFONT 2.1\nFONT tidy\nSIZE 16 72 72\nFONTBOUNDINGBOX %ld %ld %ld %ld\n"
                     "STARTPROPERTIES 4\nFONT_ASCENT %ld\nFONT_DESCENT %ld\n",
                     box[WIDTH], box[HEIGHT], box[LEFT], box[BOTTOM],
                     tidier->ascent == UNSET ? box[HEIGHT] + box[BOTTOM] : tidier->ascent,
                     tidier->descent == UNSET ? -box[BOTTOM] : tidier->descent);
    if (*tidier->registry)
        tv_buffer_printf(text, "CHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%s\"\n",
                         tidier->registry, *tidier->encoding ? tidier->encoding : "0");
    tv_buffer_printf(text, "ENDPROPERTIES\nCHARS 1\n");
    return true;
}

/* FreeType is spared the rest of a large font. One code above 255 stays, as the sign of Unicode. */
static bool is_of_use(const bdf_tidier *tidier, long code) {
    if (code < 0 || code >= TV_FONT_NO_CHARACTER)
        return false;
    return code <= UINT8_MAX || !tidier->has_wide_code ||
           tv_font_builder_may_want(tidier->builder, (uint32_t)code);
}

static bool start_bitmap(bdf_tidier *tidier) {
    bdf_glyph *glyph = &tidier->glyph;
    const long *box = glyph->box;
    if (glyph->code == UNSET || box[WIDTH] == UNSET)
        return FAIL(tidier, "the glyph has no %s", glyph->code == UNSET ? "ENCODING" : "BBX");
    if (box[WIDTH] < 0 || box[HEIGHT] < 0)
        return FAIL(tidier, "the glyph's BBX has a negative size");
    tidier->place = IN_BITMAP;
    if (!is_of_use(tidier, glyph->code))
        return true;
    if (tidier->bdf->glyph_lines[glyph->code]) {
        tidier->first_repeat = tidier->first_repeat ? tidier->first_repeat : glyph->line;
        return true;
    }
    glyph->kept = true;
    tidier->has_wide_code |= glyph->code > UINT8_MAX;
    tidier->bdf->glyph_lines[glyph->code] = glyph->line;
    tv_buffer_printf(&tidier->bdf->text,
                     "STARTCHAR c\nENCODING %ld\nDWIDTH %ld 0\nBBX %ld %ld %ld %ld\nBITMAP\n",
                     glyph->code, TV_MAX(glyph->advance, 0), box[WIDTH], box[HEIGHT], box[LEFT],
                     box[BOTTOM]);
    return true;
}

static bool end_glyph(bdf_tidier *tidier) {
    const bdf_glyph *glyph = &tidier->glyph;
    if (glyph->box[WIDTH] && glyph->rows < glyph->box[HEIGHT])
        return FAIL(tidier, "the glyph ends after %ld of the %ld rows that its BBX gives",
                    glyph->rows, glyph->box[HEIGHT]);
    if (glyph->kept)
        tv_buffer_printf(&tidier->bdf->text, "ENDCHAR\n");
    tidier->place = BETWEEN_GLYPHS;
    return true;
}

static bool take_row(bdf_tidier *tidier, const char *line) {
    bdf_glyph *glyph = &tidier->glyph;
    const size_t digits = strlen(line);
    const size_t needed = (size_t)(glyph->box[WIDTH] + 3) / 4;
    if (strspn(line, TV_HEX_DIGITS) != digits)
        return after(line, "ENDCHAR") ? end_glyph(tidier)
                                      : FAIL(tidier, "expected a hexadecimal row or ENDCHAR");
    if (glyph->rows >= glyph->box[HEIGHT])
        return strspn(line, "0") == digits ||
               FAIL(tidier, "more than the %ld rows that the glyph's BBX gives",
                    glyph->box[HEIGHT]);
    if (digits < needed)
        return FAIL(tidier, "a row of %ld pixels needs %zu hexadecimal digits, not %zu",
                    glyph->box[WIDTH], needed + needed % 2, digits);
    glyph->rows++;
    if (glyph->kept && needed) {
        tv_buffer_append(&tidier->bdf->text, line, needed);
        tv_buffer_append(&tidier->bdf->text, needed % 2 ? "0\n" : "\n", 1 + needed % 2);
    }
    return true;
}

static bool take_glyph_line(bdf_tidier *tidier, const char *line) {
    bdf_glyph *glyph = &tidier->glyph;
    if (after(line, "BITMAP"))
        return start_bitmap(tidier);
    if (after(line, "ENDCHAR")) // some editors give a space no BITMAP
        return start_bitmap(tidier) && end_glyph(tidier);
    if (after(line, "STARTCHAR") || after(line, "ENDFONT"))
        return FAIL(tidier, "the glyph from line %u has no BITMAP and no ENDCHAR", glyph->line);
    return take_numbers(tidier, line, "ENCODING", &glyph->code, 1, INT32_MAX) &&
           take_pixels(tidier, line, "DWIDTH", &glyph->advance, 1) &&
           take_pixels(tidier, line, "BBX", glyph->box, BOX_SIZE);
}

static bool take_line(bdf_tidier *tidier, const char *line) {
    if (*line == '\0' || *line == '#' || after(line, "COMMENT"))
        return true;
    if (tidier->place == IN_BITMAP)
        return take_row(tidier, line);
    if (tidier->place == IN_GLYPH)
        return take_glyph_line(tidier, line);

    const bool ends = after(line, "ENDFONT");
    if (!ends && !after(line, "STARTCHAR"))
        return tidier->place == IN_HEADER ? take_header_line(tidier, line)
                                          : FAIL(tidier, "expected STARTCHAR or ENDFONT");
    if (tidier->place == IN_HEADER && !write_header(tidier))
        return false;
    tidier->place = ends ? ENDED : IN_GLYPH;
    tidier->glyph = (bdf_glyph){
        .line = tidier->line,
        .code = UNSET,
        .advance = tidier->advance == UNSET ? tidier->box[WIDTH] : tidier->advance,
        .box = {UNSET},
    };
    return true;
}

static bool take_lines(bdf_tidier *tidier, tv_buffer *text) {
    const char *end = text->data + text->size;
    for (char *rest = text->data; rest && rest != end && tidier->place != ENDED;) {
        tidier->line++;
        char *line = strsep(&rest, "\n");
        const bool at_nul = !rest && line + strlen(line) != end;
        line = tv_font_text_trim(line, TV_BLANKS);
        if (at_nul && !after(line, "ENDFONT"))
            return FAIL(tidier, "a NUL byte; save the font as plain text");
        // An unfinished last line is a sign of the cut, not a mistake of its own.
        if ((rest || after(line, "ENDFONT") || after(line, "ENDCHAR")) && !take_line(tidier, line))
            return false;
    }
    if (tidier->place == IN_GLYPH || tidier->place == IN_BITMAP)
        return FAIL(tidier, "the file ends inside a glyph, begun at line %u; copy it again",
                    tidier->glyph.line);
    if (tidier->place != ENDED)
        return FAIL(tidier, "the file ends before ENDFONT; if it is whole, add that line");
    if (!tidier->bdf->text.data || !strstr(tidier->bdf->text.data, "STARTCHAR"))
        return FAIL(tidier, "the font has no glyph with an ENCODING of 0 or more");
    tv_buffer_printf(&tidier->bdf->text, "ENDFONT\n");
    return true;
}

bool tv_bdf_tidy(const char *path, const tv_buffer *contents, const tv_font_builder *builder,
                 tv_bdf *bdf, tv_error *error) {
    bdf->glyph_lines = tv_alloc(TV_FONT_NO_CHARACTER, sizeof *bdf->glyph_lines);
    bdf_tidier tidier = {
        .path = path, .builder = builder, .bdf = bdf, .error = error, .box = {UNSET}};
    tidier.ascent = tidier.descent = tidier.advance = UNSET;
    // Only names and comments go beyond ASCII, so an 8-bit encoding need not be named.
    tv_buffer text = {0};
    const bool tidied =
        tv_font_text_decode_any(path, contents->data, contents->size, &text, error) &&
        take_lines(&tidier, &text);
    tv_buffer_free(&text);
    if (tidied && tidier.first_repeat)
        tv_warn(builder->warnings,
                "%s:%u: a second glyph with the same ENCODING; the first is used", path,
                tidier.first_repeat);
    return tidied;
}

/* Looks past comments, a byte-order mark, and the zero bytes of UTF-16 and UTF-32. */
bool tv_bdf_recognises(const tv_buffer *contents) {
    char start[32768] = "\n";
    size_t length = 1;
    for (size_t i = 0; i < TV_MIN(contents->size, sizeof start - 2); i++) {
        const unsigned char byte = (unsigned char)contents->data[i];
        if (byte == '\r' || byte == '\n')
            start[length++] = '\n';
        else if (byte > ' ' && byte <= '~')
            start[length++] = (char)byte;
    }
    return strcasestr(start, "\nSTARTFONT") != NULL;
}
