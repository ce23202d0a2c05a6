// SPDX-License-Identifier: MIT
// Works out how a table's numbers hold a font's words, and adds the glyphs.
#include "font/table.h"

#include "base/memory.h"

#include <stdlib.h>

typedef struct {
    const tv_table *table;
    tv_dump dump;
    unsigned used;  // bits, by any number
    unsigned parts; // numbers to a word: more than one if they are its bytes
    unsigned shift; // bits of padding below a word that stands at the top of its number
} cutting;

static unsigned whole_bytes(unsigned bits) {
    return (bits + 7) / 8 * 8;
}

/* Unless the user names a layout, the file may. */
static tv_font_layout choose_layout(const cutting *job, const tv_font_options *options) {
    const tv_table *table = job->table;
    tv_font_layout layout = options->layout;
    if (layout.word != TV_WORD_PER_ROW || table->is_dump)
        return layout;
    if (table->summary.width)
        return (tv_font_layout){table->summary.layout.word,
                                layout.lsb_first || table->summary.layout.lsb_first};
    const size_t pixels = (size_t)options->width * options->height;
    if (table->is_width_exact ? table->width == 1
                              : job->used == 1 && pixels && table->count % (128 * pixels) == 0)
        layout.word = TV_WORD_PER_PIXEL;
    else if (table->width == pixels &&
             (table->is_width_exact || job->used > whole_bytes(options->width)))
        layout.word = TV_WORD_PER_GLYPH;
    return layout;
}

static bool are_low_bits_clear(const tv_table *table, unsigned bits) {
    for (size_t address = 0; address < table->count; address++)
        for (unsigned bit = 0; bit < bits; bit++)
            if (tv_table_bit(table, address, bit))
                return false;
    return true;
}

static bool find_words(cutting *job, tv_error *error) {
    const tv_table *table = job->table;
    const unsigned bits = job->dump.word_bits;
    const unsigned width = table->width ? table->width : whole_bytes(job->used);
    const tv_font_layout layout = job->dump.builder->options.layout;
    const bool is_at_bottom =
        table->summary.width || layout.lsb_first || layout.word == TV_WORD_PER_PIXEL;
    job->parts = 1;
    if (table->is_dump || (width == 8 && bits > 8 && !table->summary.width)) {
        job->parts = whole_bytes(bits) / 8;
        job->shift = is_at_bottom ? 0 : whole_bytes(bits) - bits;
        return true;
    }
    if (table->is_width_exact && width < bits)
        return tv_fail(error,
                       "its words have %u bits, and the ROM's need %u; check --cell and --in-word",
                       width, bits);
    const unsigned top = job->used <= whole_bytes(bits) ? TV_MIN(width, whole_bytes(bits)) : width;
    const bool may_be_at_top = !is_at_bottom && top > bits && are_low_bits_clear(table, top - bits);
    if (may_be_at_top && job->used > bits)
        job->shift = top - bits;
    else if (may_be_at_top && job->used)
        tv_warn(job->dump.builder->warnings,
                "%s: the pixels could be the top or the bottom %u bits of %u; took the bottom",
                job->dump.path, bits, top);
    return true;
}

/* `offset` is the address of the table's first number. */
static bool light_number(cutting *job, size_t index, size_t offset, tv_error *error) {
    const bool lsb_first = job->dump.builder->options.layout.lsb_first;
    const unsigned bits = job->dump.word_bits;
    const unsigned part = (unsigned)((index + offset) % job->parts);
    const unsigned base = 8 * (lsb_first ? part : job->parts - 1 - part);
    for (unsigned bit = 0; bit < job->used; bit++) {
        if (!tv_table_bit(job->table, index, bit))
            continue;
        const unsigned place = base + bit - job->shift; // wraps in the padding
        if (place >= bits)
            return tv_fail(error,
                           "the number at address 0x%zX has a pixel outside the ROM's %u-bit "
                           "word; check --cell, --in-word and --in-bit-order",
                           job->table->origin + index, bits);
        tv_dump_light(&job->dump, (index + offset) / job->parts,
                      lsb_first ? place : bits - 1 - place);
    }
    return true;
}

/* A ROM that lies beyond every slot is at that place in a larger address space. */
static size_t find_offset(const cutting *job, size_t glyph_size) {
    const tv_table *table = job->table;
    if (table->origin < TV_FONT_MAX_GLYPHS * glyph_size)
        return table->origin;
    size_t alignment = 1;
    while (alignment < 128 * glyph_size)
        alignment *= 2;
    const size_t offset = table->count % (128 * glyph_size) ? table->origin % alignment : 0;
    tv_warn(job->dump.builder->warnings, "%s: glyph 0 is taken to be at address 0x%zX",
            job->dump.path, table->origin - offset);
    return offset;
}

static bool is_blank_from(const tv_table *table, size_t address) {
    for (size_t i = address * table->size; i < table->count * table->size; i++)
        if (table->words[i])
            return false;
    return true;
}

/* The ROM may go on where the file stops, or lie in a memory whose depth is a power of two. */
static size_t rom_size(const cutting *job, size_t size, size_t glyph_size, bool is_sparse) {
    const tv_table *table = job->table;
    const size_t half = 128 * glyph_size;
    const size_t spare = size % half;
    if (is_sparse)
        return spare ? size - spare + half : size;
    size_t taken = size;
    if (size < table->padded_count && size % glyph_size == 0 &&
        !tv_dump_starts_at_space(&job->dump))
        taken = table->padded_count;
    else if (table->is_width_exact && size > half && !(size & (size - 1)) &&
             is_blank_from(table, size - spare))
        taken = size - spare;
    if (taken != size)
        tv_warn(job->dump.builder->warnings,
                "%s: gives %zu words, taken as a ROM of %zu with the rest blank", job->dump.path,
                size, taken);
    return taken;
}

static bool add_glyphs(cutting *job, tv_error *error) {
    const tv_table *table = job->table;
    tv_dump *dump = &job->dump;
    const size_t glyph_size = (size_t)dump->words_per_glyph * job->parts;
    const size_t offset = find_offset(job, glyph_size);
    for (size_t i = 0; i < table->count; i++)
        if (!light_number(job, i, offset, error))
            return false;
    size_t size = offset + table->count;
    if (table->summary.width && size != table->summary.glyph_count * glyph_size)
        return tv_fail(error,
                       "has %zu words, but the comment at its top makes them %zu; restore the "
                       "file, or remove that comment",
                       size, table->summary.glyph_count * glyph_size);
    size = rom_size(job, size, glyph_size, table->has_gaps || offset);
    if (!job->used && !table->summary.width)
        return tv_fail(error, "every word is 0; was the ROM erased, or not read?");
    dump->has_end = true;
    return tv_dump_add_rom(dump, size, job->parts > 1 || table->is_dump ? "bytes" : "words",
                           job->parts, error);
}

bool tv_table_add_glyphs(const char *path, const tv_table *table, tv_font_builder *builder,
                         tv_error *error) {
    cutting *job = tv_alloc(1, sizeof *job);
    job->table = table;
    job->used = tv_table_used_bits(table);
    job->dump.path = path;
    job->dump.builder = builder;
    if (table->summary.width) {
        builder->options.width = table->summary.width;
        builder->options.height = table->summary.height;
    }
    builder->options.layout = choose_layout(job, &builder->options);
    const bool is_added = tv_dump_start(&job->dump, "this ROM", error) && find_words(job, error) &&
                          add_glyphs(job, error);
    free(job);
    return is_added;
}
