// SPDX-License-Identifier: MIT
// Reads a raw ROM dump: binary words, each padded to whole bytes after its last pixel.
#include "font/reading.h"

#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static unsigned word_size(const tv_dump *dump) {
    return (dump->word_bits + 7) / 8;
}

/* Returns the offset of the first byte with a bit set in its padding, or else `size`. */
static size_t unpack(tv_dump *dump, const uint8_t *bytes, size_t size) {
    const tv_font_layout layout = dump->builder->options.layout;
    const bool lsb_first = layout.lsb_first || layout.word == TV_WORD_PER_PIXEL;
    const size_t kept = (size_t)TV_FONT_MAX_GLYPHS * dump->words_per_glyph * word_size(dump);
    for (size_t offset = 0; offset < TV_MIN(size, kept); offset++)
        for (unsigned bit = 0; bit < 8; bit++) {
            if (!(bytes[offset] >> (lsb_first ? bit : 7 - bit) & 1))
                continue;
            const unsigned pixel = (unsigned)(offset % word_size(dump)) * 8 + bit;
            if (pixel >= dump->word_bits)
                return offset;
            tv_dump_light(dump, offset / word_size(dump), pixel);
        }
    return size;
}

static bool add_glyphs(tv_dump *dump, const tv_buffer *contents, tv_error *error) {
    const uint8_t *bytes = (const uint8_t *)contents->data;
    const size_t offset = unpack(dump, bytes, contents->size);
    if (!tv_dump_add_rom(dump, contents->size, "bytes", word_size(dump), error))
        return false;
    if (offset < contents->size)
        return tv_fail(error,
                       "byte %zu: 0x%02X has a pixel outside the %u-bit word; check --cell and "
                       "--in-bit-order",
                       offset, bytes[offset], dump->word_bits);
    if (memcmp(bytes, bytes + 1, contents->size - 1) == 0)
        return tv_fail(error, "every byte is 0x%02X; was the ROM erased, or not read?", bytes[0]);
    return true;
}

/* Any bytes of the right number make a ROM, so this is the only sign of nonsense. */
static void warn_of_lit_space(const tv_dump *dump) {
    const tv_font *font = dump->builder->font;
    if (tv_font_lit_columns(font->rows[' '], font->height))
        tv_warn(dump->builder->warnings,
                "%s: read as a raw dump, but glyph 32, the space, is not blank; check --cell, and "
                "that the file is a font",
                dump->path);
}

static bool read_raw(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                     tv_error *error) {
    tv_dump *dump = tv_alloc(1, sizeof *dump);
    dump->path = path;
    dump->builder = builder;
    const bool added = tv_dump_start(dump, "not a font in a known format, and a raw dump", error) &&
                       add_glyphs(dump, contents, error);
    if (added)
        warn_of_lit_space(dump);
    free(dump);
    return added || tv_fail_within(error, "%s: ", path);
}

/* Files that get mistaken for fonts. Each signature is too long to start a glyph by chance. */
static bool has_foreign_signature(const tv_buffer *contents) {
    static const char *const signatures[] = {
        "\x89PNG", "GIF8",       "\xFF\xD8\xFF\xE0", "\xFF\xD8\xFF\xE1", "%PDF",
        "\177ELF", "PK\x03\x04", "\3757zXZ",         "\x28\xB5\x2F\xFD", "BZh9",
    };
    for (size_t i = 0; i < TV_COUNT(signatures); i++)
        if (tv_starts_with(contents->data, signatures[i]))
            return true;
    return false;
}

/* An erased ROM, all 0xFF, would otherwise pass for 8-bit text. */
static bool has_ascii(const char *text) {
    while (*text && !isascii(*text))
        text++;
    return *text;
}

static bool recognises_raw(const tv_buffer *contents) {
    return contents->size > 0 && !has_foreign_signature(contents) &&
           !tv_font_text_starts(contents, has_ascii);
}

const tv_font_reader tv_font_raw_reader = {
    .description = "raw ROM dumps",
    .recognises = recognises_raw,
    .read = read_raw,
};
