// SPDX-License-Identifier: MIT
#include "font/font.h"

#include "base/file.h"
#include "base/memory.h"
#include "font/reading.h"

#include <stdlib.h>
#include <string.h>

static const tv_font_reader *const readers[] = {
    &tv_font_art_reader,   &tv_font_bdf_reader,     &tv_font_pcf_reader,   &tv_font_opentype_reader,
    &tv_font_psf_reader,   &tv_font_windows_reader, &tv_font_sheet_reader, &tv_font_yaff_reader,
    &tv_font_table_reader, &tv_font_hex_reader,     &tv_font_memh_reader,
    &tv_font_raw_reader, // last: it takes any binary file
};

static bool read_as(const tv_font_reader *reader, const char *path, const tv_buffer *contents,
                    tv_font_builder *builder, tv_error *error) {
    const tv_font_layout layout = builder->options.layout;
    const bool is_dump = reader == &tv_font_memh_reader || reader == &tv_font_raw_reader ||
                         reader == &tv_font_table_reader;
    if (!is_dump && (layout.word != TV_WORD_PER_ROW || layout.lsb_first))
        return tv_fail(error, "%s: --in-word and --in-bit-order are for ROM dumps, not for %s",
                       path, reader->description);
    return reader->read(path, contents, builder, error);
}

const tv_font_reader *tv_font_reader_for(const tv_buffer *contents) {
    for (size_t i = 0; i < TV_COUNT(readers); i++)
        if (readers[i]->recognises(contents))
            return readers[i];
    return NULL;
}

static bool read_any_format(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                            tv_error *error) {
    const tv_font_reader *reader = tv_font_reader_for(contents);
    if (reader)
        return read_as(reader, path, contents, builder, error);
    char known[512] = "";
    for (const tv_font_reader *const *at = readers; at < readers + TV_COUNT(readers) && *at; at++)
        tv_append(known, sizeof known, "%s%s", *known ? "; " : "", (*at)->description);
    return tv_fail(error, "%s: %s; tvram reads %s", path,
                   contents->size ? "not a font in a known format" : "the file is empty", known);
}

/* Control characters and spaces are right when blank. */
static bool needs_glyph(uint32_t character) {
    return character > ' ' && (character < 0x7F || character > 0xA0) &&
           character != TV_FONT_NO_CHARACTER;
}

static bool check_coverage(const char *path, const tv_font *font, tv_warnings *warnings,
                           tv_error *error) {
    unsigned drawn = 0;
    unsigned missing = 0;
    unsigned first = 0;
    for (unsigned slot = 0; slot < font->glyph_count; slot++) {
        if (font->drawn[slot])
            drawn++;
        else if (needs_glyph(font->characters[slot]) && missing++ == 0)
            first = slot;
    }
    if (drawn == 0)
        return tv_fail(error,
                       "%s: no glyph for any of the %u slots; add some, or see --glyphs and "
                       "--charset",
                       path, font->glyph_count);
    if (missing)
        tv_warn(warnings, "%s: %u %s missing and left blank, starting with U+%04X in slot %u", path,
                missing, missing == 1 ? "glyph is" : "glyphs are", font->characters[first], first);
    return true;
}

static void warn_of_cropping(const char *path, const tv_font_builder *builder,
                             tv_warnings *warnings) {
    const tv_font *font = builder->font;
    unsigned count = 0;
    unsigned first = 0;
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        if (builder->cropped[slot] && count++ == 0)
            first = slot;
    if (count)
        tv_warn(warnings, "%s: %u %s lost pixels outside the %ux%u cell, starting with slot %u",
                path, count, count == 1 ? "glyph" : "glyphs", font->width, font->height, first);
}

bool tv_font_load(const char *path, const tv_font_options *options, tv_font *font,
                  tv_warnings *warnings, tv_error *error) {
    tv_font_builder builder = {.warnings = warnings};
    if (!tv_font_builder_start(&builder, options ? options : &(tv_font_options){0}, font, error))
        return tv_fail_within(error, "%s: ", path);
    tv_buffer contents = {0};
    const bool loaded = tv_file_read(path, TV_FONT_LIMIT_MIB, &contents, error) &&
                        tv_gzip_unpack(path, TV_FONT_LIMIT_MIB, &contents, error) &&
                        read_any_format(path, &contents, &builder, error) &&
                        check_coverage(path, font, warnings, error);
    tv_buffer_free(&contents);
    if (loaded)
        warn_of_cropping(path, &builder, warnings);
    return loaded;
}

int tv_font_slot(const tv_font *font, uint32_t character) {
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        if (font->characters[slot] == character && (font->drawn[slot] || character == ' '))
            return (int)slot;
    return -1;
}

bool tv_font_check_cell(unsigned long width, unsigned long height, tv_error *error) {
    if (width >= 1 && width <= TV_FONT_MAX_WIDTH && height >= 1 && height <= TV_FONT_MAX_HEIGHT)
        return true;
    return tv_fail(error, "a cell must be from 1x1 to %dx%d, not %lux%lu", TV_FONT_MAX_WIDTH,
                   TV_FONT_MAX_HEIGHT, width, height);
}

bool tv_font_parse_cell(const char *text, unsigned *width, unsigned *height, tv_error *error) {
    static const char digits[] = "0123456789";
    const char *by = text + strspn(text, digits);
    if (by == text || (*by != 'x' && *by != 'X') || !by[1] || by[1 + strspn(by + 1, digits)])
        return tv_fail(error, "'%.40s' is not a cell size; write width x height, as in 8x16", text);
    const unsigned long across = strtoul(text, NULL, 10);
    const unsigned long down = strtoul(by + 1, NULL, 10);
    *width = (unsigned)across;
    *height = (unsigned)down;
    return tv_font_check_cell(across, down, error);
}
