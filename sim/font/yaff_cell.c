// SPDX-License-Identifier: MIT
// Finds a yaff font's cell, and draws its glyphs there.
#include "font/yaff.h"

#include "base/memory.h"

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
bool tv_yaff_add_glyphs(yaff_parser *parser) {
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
