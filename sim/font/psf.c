// SPDX-License-Identifier: MIT
// Reads the Linux console's fonts, PSF1 and PSF2, with their Unicode tables.
#include "font/reading.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

#define PSF1_MAGIC "\x36\x04"
#define PSF2_MAGIC "\x72\xB5\x4A\x86"

enum { PSF1_HEADER_SIZE = 4, PSF1_512_GLYPHS = 1, PSF1_TABLE = 2 | 4, PSF1_MODES = 7 };
enum { PSF2_HEADER_SIZE = 32, PSF2_TABLE = 1 };

/* What a Unicode table holds besides characters. */
enum { INVALID = TV_UTF8_INVALID, START_OF_SEQUENCE, END_OF_GLYPH, END_OF_FILE };

typedef struct {
    const uint8_t *bytes;
    size_t size;
    bool is_psf2, has_table;
    uint32_t header_size, glyph_count, glyph_size, width, height;
} psf_file;

static uint32_t little_endian(const uint8_t *bytes, unsigned size) {
    uint32_t value = 0;
    while (size--)
        value = value << 8 | bytes[size];
    return value;
}

static bool parse_psf1_header(psf_file *psf, tv_error *error) {
    const unsigned mode = psf->bytes[2];
    if (mode > PSF1_MODES)
        return tv_fail(error, "byte 2: unknown PSF1 mode 0x%02X; the file is damaged", mode);
    psf->has_table = mode & PSF1_TABLE;
    psf->header_size = PSF1_HEADER_SIZE;
    psf->glyph_count = mode & PSF1_512_GLYPHS ? 512 : 256;
    psf->glyph_size = psf->height = psf->bytes[3];
    psf->width = 8;
    return tv_font_check_cell(psf->width, psf->height, error);
}

static bool parse_psf2_header(psf_file *psf, tv_error *error) {
    const uint32_t version = little_endian(psf->bytes + 4, 4);
    psf->header_size = little_endian(psf->bytes + 8, 4);
    psf->has_table = little_endian(psf->bytes + 12, 4) & PSF2_TABLE;
    psf->glyph_count = little_endian(psf->bytes + 16, 4);
    psf->glyph_size = little_endian(psf->bytes + 20, 4);
    psf->height = little_endian(psf->bytes + 24, 4);
    psf->width = little_endian(psf->bytes + 28, 4);
    if (version != 0)
        return tv_fail(error, "byte 4: unknown PSF2 version %u; the file is damaged", version);
    if (psf->header_size < PSF2_HEADER_SIZE || psf->header_size > psf->size)
        return tv_fail(error, "byte 8: a PSF2 header of %u bytes in a file of %zu; it is damaged",
                       psf->header_size, psf->size);
    if (!tv_font_check_cell(psf->width, psf->height, error))
        return false;
    const uint32_t needed = (psf->width + 7) / 8 * psf->height;
    if (psf->glyph_size != needed)
        return tv_fail(error,
                       "byte 20: a glyph of %ux%u takes %u bytes, not %u; the file is damaged",
                       psf->width, psf->height, needed, psf->glyph_size);
    return true;
}

static bool parse_header(psf_file *psf, tv_error *error) {
    if (psf->size < (psf->is_psf2 ? PSF2_HEADER_SIZE : PSF1_HEADER_SIZE))
        return tv_fail(error, "ends inside the PSF header; the file is cut short");
    if (!(psf->is_psf2 ? parse_psf2_header(psf, error) : parse_psf1_header(psf, error)))
        return false;
    const uint64_t end = psf->header_size + (uint64_t)psf->glyph_count * psf->glyph_size;
    if (psf->size < end)
        return tv_fail(error, "ends at byte %zu, inside its %u glyphs; the file is cut short",
                       psf->size, psf->glyph_count);
    return true;
}

static const uint8_t *glyph_start(const psf_file *psf, uint32_t glyph) {
    return psf->bytes + psf->header_size + (size_t)glyph * psf->glyph_size;
}

static void unpack_glyph(const psf_file *psf, uint32_t glyph, uint32_t *rows) {
    const uint8_t *byte = glyph_start(psf, glyph);
    for (unsigned y = 0; y < psf->height; y++) {
        uint32_t row = 0;
        unsigned bits = 0;
        for (; bits < psf->width; bits += 8)
            row = row << 8 | *byte++;
        rows[y] = row >> (bits - psf->width);
    }
}

static uint32_t next_psf1_entry(const uint8_t **cursor, const uint8_t *end) {
    if (end - *cursor < 2)
        return END_OF_FILE;
    const uint32_t entry = little_endian(*cursor, 2);
    *cursor += 2;
    if (entry < 0xFFFE)
        return entry;
    return entry == 0xFFFE ? START_OF_SEQUENCE : END_OF_GLYPH;
}

static uint32_t next_psf2_entry(const uint8_t **cursor, const uint8_t *end) {
    if (*cursor == end)
        return END_OF_FILE;
    if (**cursor >= 0xFE)
        return *(*cursor)++ == 0xFE ? START_OF_SEQUENCE : END_OF_GLYPH;
    const char *text = (const char *)*cursor;
    const uint32_t character = tv_utf8_next(&text, (const char *)end);
    *cursor = (const uint8_t *)text;
    // With no end mark to come, a broken character is one that was cut.
    if (character == INVALID && !memchr(*cursor, 0xFF, (size_t)(end - *cursor)))
        return END_OF_FILE;
    return character;
}

/* Notes, by character, its glyph's number plus 1. Sequences are skipped: a slot shows one
 * character. */
static bool parse_table(const psf_file *psf, uint32_t *glyphs, tv_error *error) {
    const uint8_t *cursor = glyph_start(psf, psf->glyph_count);
    const uint8_t *end = psf->bytes + psf->size;
    bool in_sequences = false;
    for (uint32_t glyph = 0; glyph < psf->glyph_count;) {
        const size_t offset = (size_t)(cursor - psf->bytes);
        const uint32_t entry = (psf->is_psf2 ? next_psf2_entry : next_psf1_entry)(&cursor, end);
        if (entry == END_OF_FILE)
            return tv_fail(error,
                           "the Unicode table ends after %u of %u glyphs; the file is cut short",
                           glyph, psf->glyph_count);
        if (entry == INVALID)
            return tv_fail(error,
                           "byte %zu: the Unicode table is not UTF-8 at glyph %u; the file is "
                           "damaged",
                           offset, glyph);
        if (entry == START_OF_SEQUENCE || entry == END_OF_GLYPH)
            in_sequences = entry == START_OF_SEQUENCE;
        else if (!in_sequences)
            glyphs[entry] = glyph + 1;
        glyph += entry == END_OF_GLYPH;
    }
    return true;
}

static bool add_by_table(const psf_file *psf, tv_font_builder *builder, tv_error *error) {
    uint32_t *glyphs = tv_alloc(TV_FONT_NO_CHARACTER + 1, sizeof *glyphs);
    bool added = parse_table(psf, glyphs, error);
    for (unsigned slot = 0; added && slot < builder->font->glyph_count; slot++) {
        const uint32_t picture = builder->charset.pictures[slot];
        const uint32_t character = glyphs[picture] ? picture : builder->charset.characters[slot];
        if (!glyphs[character])
            continue;
        uint32_t rows[TV_FONT_MAX_HEIGHT] = {0};
        unpack_glyph(psf, glyphs[character] - 1, rows);
        added = tv_font_builder_add(builder, character, rows, error);
    }
    free(glyphs);
    return added;
}

static bool add_by_number(const psf_file *psf, tv_font_builder *builder, tv_error *error) {
    for (unsigned slot = 0; slot < TV_MIN(psf->glyph_count, builder->font->glyph_count); slot++) {
        uint32_t rows[TV_FONT_MAX_HEIGHT] = {0};
        unpack_glyph(psf, slot, rows);
        if (!tv_font_builder_add_slot(builder, slot, rows, error))
            return false;
    }
    return true;
}

static bool read_psf(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                     tv_error *error) {
    psf_file psf = {.bytes = (const uint8_t *)contents->data,
                    .size = contents->size,
                    .is_psf2 = TV_STARTS_WITH(contents, PSF2_MAGIC)};
    return (parse_header(&psf, error) &&
            tv_font_builder_set_cell(builder, psf.width, psf.height, error) &&
            (psf.has_table ? add_by_table : add_by_number)(&psf, builder, error)) ||
           tv_fail_within(error, "%s: ", path);
}

/* A raw dump may start with PSF1's two bytes by chance. Its size is a multiple of 32, and what
 * follows is unlikely to be a header. */
static bool recognises_psf(const tv_buffer *contents) {
    if (!TV_STARTS_WITH(contents, PSF1_MAGIC))
        return TV_STARTS_WITH(contents, PSF2_MAGIC);
    psf_file psf = {.bytes = (const uint8_t *)contents->data};
    tv_error ignored;
    return contents->size % 32 != 0 || parse_psf1_header(&psf, &ignored);
}

const tv_font_reader tv_font_psf_reader = {
    .description = "PSF1 and PSF2",
    .recognises = recognises_psf,
    .read = read_psf,
};
