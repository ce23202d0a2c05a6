// SPDX-License-Identifier: MIT
// Fits a reader's glyphs to the cell and puts them in their slots.
#include "font/reader.h"

#include "base/memory.h"

#include <endian.h>
#include <limits.h>
#include <string.h>

static void want(tv_font_builder *builder, uint32_t character) {
    builder->wanted[(uint16_t)character / 8] |= (uint8_t)(1U << character % 8);
}

bool tv_font_builder_may_want(const tv_font_builder *builder, uint32_t character) {
    return character < TV_FONT_NO_CHARACTER &&
           builder->wanted[(uint16_t)character / 8] >> character % 8 & 1;
}

bool tv_font_builder_start(tv_font_builder *builder, const tv_font_options *options, tv_font *font,
                           tv_error *error) {
    builder->font = font;
    builder->options = *options;
    memset(font, 0, sizeof *font);
    font->width = options->width;
    font->height = options->height;
    font->glyph_count = options->glyph_count ? options->glyph_count : 128;
    if (font->glyph_count != 128 && font->glyph_count != 256)
        return tv_fail(error, "a ROM holds 128 or 256 glyphs, not %u", font->glyph_count);
    if (!tv_charset_load(options->charset ? options->charset : "CP437", &builder->charset, error))
        return false;
    memcpy(font->characters, builder->charset.characters, sizeof font->characters);
    for (unsigned slot = 0; slot < font->glyph_count; slot++) {
        want(builder, builder->charset.characters[slot]);
        want(builder, builder->charset.pictures[slot]);
    }
    return true;
}

bool tv_font_builder_set_cell(tv_font_builder *builder, unsigned width, unsigned height,
                              tv_error *error) {
    tv_font *font = builder->font;
    builder->source_width = width;
    font->width = font->width ? font->width : width;
    font->height = font->height ? font->height : height;
    return tv_font_check_cell(width, height, error) &&
           tv_font_check_cell(font->width, font->height, error);
}

/* Where a glyph's lit pixels lie, from the cell's top left corner. */
typedef struct {
    int left, top, right, bottom;
} ink_box;

/* Draws what lies inside the cell. */
static ink_box draw(const tv_font *font, const tv_font_bitmap *bitmap, uint32_t *rows) {
    ink_box ink = {INT_MAX, INT_MAX, 0, 0};
    memset(rows, 0, TV_FONT_MAX_HEIGHT * sizeof *rows);
    for (unsigned row = 0; row < bitmap->height; row++)
        for (unsigned column = 0; column < bitmap->width; column++) {
            if (!(bitmap->bits[row * bitmap->pitch + column / 8] & 0x80 >> column % 8))
                continue;
            const int x = bitmap->left + (int)column;
            const int y = bitmap->top + (int)row;
            ink = (ink_box){TV_MIN(ink.left, x), TV_MIN(ink.top, y), TV_MAX(ink.right, x + 1),
                            TV_MAX(ink.bottom, y + 1)};
            if (x >= 0 && x < (int)font->width && y >= 0 && y < (int)font->height)
                rows[y] |= 1U << (font->width - 1 - (unsigned)x);
        }
    return ink;
}

static bool fit_bitmap(tv_font_builder *builder, unsigned slot, uint32_t character,
                       const tv_font_bitmap *bitmap, tv_error *error) {
    tv_font *font = builder->font;
    const ink_box ink = draw(font, bitmap, font->rows[slot]);
    const bool starts_outside = ink.left < 0 || ink.top < 0;
    builder->cropped[slot] =
        starts_outside || ink.right > (int)font->width || ink.bottom > (int)font->height;
    if (!builder->cropped[slot] || builder->options.crop)
        return true;
    const char *remedy = starts_outside ? " and starts above or left of any --cell; give"
                                        : "; give a larger --cell, or";
    return tv_fail(error,
                   "U+%04X does not fit a cell of %ux%u: it needs %dx%d%s --crop to lose the "
                   "pixels outside",
                   character, font->width, font->height, ink.right - TV_MIN(ink.left, 0),
                   ink.bottom - TV_MIN(ink.top, 0), remedy);
}

/* The bitmap points into `words`. */
static tv_font_bitmap bitmap_of_rows(const tv_font_builder *builder, const uint32_t *rows,
                                     uint32_t words[TV_FONT_MAX_HEIGHT]) {
    for (unsigned y = 0; y < TV_FONT_MAX_HEIGHT; y++)
        words[y] = htobe32(rows[y] << (TV_FONT_MAX_WIDTH - builder->source_width));
    return (tv_font_bitmap){.width = builder->source_width,
                            .height = TV_FONT_MAX_HEIGHT,
                            .pitch = sizeof *words,
                            .bits = (const uint8_t *)words};
}

bool tv_font_builder_add_bitmap(tv_font_builder *builder, uint32_t character,
                                const tv_font_bitmap *bitmap, tv_error *error) {
    tv_font *font = builder->font;
    for (unsigned slot = 0; slot < font->glyph_count; slot++) {
        // Once a picture has taken a slot, the slot's control character no longer matches.
        if (character != font->characters[slot] && character != builder->charset.pictures[slot])
            continue;
        if (!fit_bitmap(builder, slot, character, bitmap, error))
            return false;
        font->characters[slot] = character;
        font->drawn[slot] = true;
    }
    return true;
}

bool tv_font_builder_add(tv_font_builder *builder, uint32_t character,
                         const uint32_t rows[TV_FONT_MAX_HEIGHT], tv_error *error) {
    if (!tv_font_builder_may_want(builder, character))
        return true;
    uint32_t words[TV_FONT_MAX_HEIGHT];
    const tv_font_bitmap bitmap = bitmap_of_rows(builder, rows, words);
    return tv_font_builder_add_bitmap(builder, character, &bitmap, error);
}

bool tv_font_builder_add_slot(tv_font_builder *builder, unsigned slot,
                              const uint32_t rows[TV_FONT_MAX_HEIGHT], tv_error *error) {
    tv_font *font = builder->font;
    uint32_t words[TV_FONT_MAX_HEIGHT];
    const tv_font_bitmap bitmap = bitmap_of_rows(builder, rows, words);
    if (tv_font_lit_columns(rows, TV_FONT_MAX_HEIGHT) &&
        builder->charset.pictures[slot] != TV_FONT_NO_CHARACTER)
        font->characters[slot] = builder->charset.pictures[slot];
    font->drawn[slot] = true;
    return fit_bitmap(builder, slot, font->characters[slot], &bitmap, error) ||
           tv_fail_within(error, "glyph %u: ", slot);
}
