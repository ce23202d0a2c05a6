// SPDX-License-Identifier: MIT
// What the raw and the $readmemh readers share.
#include "font/reading.h"

#include "base/memory.h"

enum { ASCII_GLYPHS = 128, PRINTABLE_GLYPHS = ASCII_GLYPHS - ' ' };

bool tv_dump_start(tv_dump *dump, const char *kind, tv_error *error) {
    const tv_font_options *options = &dump->builder->options;
    if (!options->width || !options->height)
        return tv_fail(error, "%s does not hold its cell size; give it, as in --cell 8x16", kind);
    if (!tv_font_builder_set_cell(dump->builder, options->width, options->height, error))
        return false;
    const unsigned pixels = options->width * options->height;
    const unsigned word_bits[] = {
        [TV_WORD_PER_ROW] = options->width, [TV_WORD_PER_PIXEL] = 1, [TV_WORD_PER_GLYPH] = pixels};
    dump->word_bits = word_bits[options->layout.word];
    dump->words_per_glyph = pixels / dump->word_bits;
    return true;
}

void tv_dump_light(tv_dump *dump, size_t address, unsigned pixel) {
    const size_t glyph = address / dump->words_per_glyph;
    if (glyph >= TV_FONT_MAX_GLYPHS)
        return;
    const unsigned width = dump->builder->options.width;
    const size_t index = address % dump->words_per_glyph * dump->word_bits + pixel;
    const tv_font_layout layout = dump->builder->options.layout;
    const bool from_right = layout.word == TV_WORD_PER_PIXEL && layout.lsb_first;
    const size_t x = index % width;
    dump->rows[glyph][index / width] |= 1U << (from_right ? x : width - 1 - x);
}

void tv_dump_warn_of_excess(const tv_dump *dump, size_t words) {
    const size_t count = (words + dump->words_per_glyph - 1) / dump->words_per_glyph;
    const unsigned slots = dump->builder->font->glyph_count;
    if (count > slots)
        tv_warn(dump->builder->warnings, "%s: glyphs %u to %zu have no slot and are dropped%s",
                dump->path, slots, count - 1,
                slots < TV_FONT_MAX_GLYPHS ? "; see --glyphs 256" : "");
}

/* A longer ROM that was cut, or read with the wrong cell, seldom starts with one blank glyph and
 * then has none until the last. */
bool tv_dump_starts_at_space(const tv_dump *dump) {
    for (unsigned glyph = 0; glyph < PRINTABLE_GLYPHS - 1; glyph++)
        if ((tv_font_lit_columns(dump->rows[glyph], TV_FONT_MAX_HEIGHT) == 0) != (glyph == 0))
            return false;
    return true;
}

bool tv_dump_add_rom(const tv_dump *dump, size_t size, const char *unit, unsigned units_per_word,
                     tv_error *error) {
    const tv_font *font = dump->builder->font;
    const size_t glyph_size = (size_t)dump->words_per_glyph * units_per_word;
    const size_t count = size / glyph_size;
    const bool may_lack_controls =
        count == PRINTABLE_GLYPHS ||
        (dump->has_end && (count == PRINTABLE_GLYPHS - 1 || count == TV_FONT_MAX_GLYPHS - ' '));
    const unsigned first = may_lack_controls && tv_dump_starts_at_space(dump) ? ' ' : 0;
    if (count == 0 || size % glyph_size != 0 || (!first && count % ASCII_GLYPHS != 0))
        return tv_fail(error,
                       "%zu %s are no whole ROM: 128 glyphs of %ux%u take %zu, and 256 take %zu; "
                       "check --cell, and that the file is a font and not cut short",
                       size, unit, font->width, font->height, 128 * glyph_size, 256 * glyph_size);
    if (count > TV_DUMP_MAX_GLYPHS)
        return tv_fail(error, "%zu glyphs of %ux%u are over the limit of %d; is this a font?",
                       count, font->width, font->height, TV_DUMP_MAX_GLYPHS);
    if (first)
        tv_warn(dump->builder->warnings, "%s: holds %zu glyphs, taken as codes 32 to %zu",
                dump->path, count, first + count - 1);
    tv_dump_warn_of_excess(dump, (first + count) * dump->words_per_glyph);
    for (unsigned slot = first; slot < TV_MIN(first + count, font->glyph_count); slot++)
        if (!tv_font_builder_add_slot(dump->builder, slot, dump->rows[slot - first], error))
            return false;
    return true;
}
