// SPDX-License-Identifier: MIT
// Loads a font as tvram does. Formats are known by content, so each target holds its input to one.
#include "fuzz.h"

#include "base/memory.h"
#include "font/reading.h"

#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static tv_font_options choose_options(unsigned choices) {
    static const char *const charsets[] = {NULL, "LATIN1", "SHIFT_JIS"};
    static const unsigned widths[] = {0, 8, 1, 5, 9, 16, 31, 32};
    static const unsigned heights[] = {8, 1, 2, 7, 16, 33, 63, 64};
    tv_font_options options = {.width = widths[fuzz_choose(&choices, TV_COUNT(widths))]};
    const unsigned height = heights[fuzz_choose(&choices, TV_COUNT(heights))];
    options.height = options.width ? height : 0;
    options.glyph_count = 256 * fuzz_choose(&choices, 2);
    options.crop = fuzz_choose(&choices, 2);
    options.layout.lsb_first = fuzz_choose(&choices, 2);
    options.layout.word = (tv_font_word)fuzz_choose(&choices, 3);
    options.charset = charsets[fuzz_choose(&choices, TV_COUNT(charsets))];
    return options;
}

static bool is_blank(const uint32_t *rows, unsigned count) {
    static const uint32_t blank[TV_FONT_MAX_HEIGHT];
    return memcmp(rows, blank, count * sizeof *rows) == 0;
}

static bool has_stray_bits(const tv_font *font) {
    uint64_t stray = 0;
    for (unsigned slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++) {
        const unsigned height = slot < font->glyph_count && font->drawn[slot] ? font->height : 0;
        stray |= !is_blank(font->rows[slot] + height, TV_FONT_MAX_HEIGHT - height);
        for (unsigned y = 0; y < height; y++)
            stray |= (uint64_t)font->rows[slot][y] >> font->width;
    }
    return stray != 0;
}

static void check_font(const tv_font *font, const tv_font_options *options) {
    REQUIRE(font->width >= 1 && font->width <= TV_FONT_MAX_WIDTH);
    REQUIRE(font->height >= 1 && font->height <= TV_FONT_MAX_HEIGHT);
    REQUIRE(!options->width || (font->width == options->width && font->height == options->height));
    REQUIRE(font->glyph_count == 128 || font->glyph_count == 256);
    REQUIRE(!options->glyph_count || font->glyph_count == options->glyph_count);
    REQUIRE(memchr(font->drawn, true, font->glyph_count));
    REQUIRE(!has_stray_bits(font));
}

/* Returns NULL for a refusal; otherwise the font, until the next call. */
static const tv_font *load(unsigned choices, fuzz_bytes file) {
    static tv_font font;
    const tv_font_options options = choose_options(choices);
    tv_warnings warnings = {""};
    tv_error error = {0};
    fuzz_serve(file);
    if (!tv_font_load(FUZZ_FILE, &options, &font, &warnings, &error)) {
        fuzz_check_refusal(&error);
        return NULL;
    }
    fuzz_accepted++;
    check_font(&font, &options);
    return &font;
}

static bool starts(fuzz_bytes file, const char *text) {
    return file.size >= strlen(text) && memcmp(file.data, text, strlen(text)) == 0;
}

/* Whether the text is near the start, looking past the zero bytes of UTF-16 and UTF-32. */
static bool opens_with(fuzz_bytes file, const char *text) {
    char start[81] = "";
    size_t length = 0;
    for (size_t i = 0; i < TV_MIN(file.size, sizeof start - 1); i++)
        if (file.data[i])
            start[length++] = file.data[i];
    return strcasestr(start, text);
}

static bool is_psf(fuzz_bytes file) {
    return starts(file, "\x36\x04") || starts(file, "\x72\xB5\x4A\x86");
}

static bool is_gzip(fuzz_bytes file) {
    return starts(file, "\x1F\x8B");
}

static bool is_opentype(fuzz_bytes file) {
    return starts(file, "true") || starts(file, "OTTO") || starts(file, "ttcf");
}

static bool has_signature(fuzz_bytes file) {
    return is_psf(file) || is_opentype(file) || is_gzip(file) ||
           opens_with(file, "textvram-font") || opens_with(file, "STARTFONT");
}

/* Turns a choice of no cell into a width of 8. */
static unsigned with_cell(unsigned choices) {
    return choose_options(choices).width ? choices : choices + 1;
}

void fuzz_art(unsigned choices, fuzz_bytes file) {
    if (opens_with(file, "textvram-font"))
        load(choices, file);
}

void fuzz_psf(unsigned choices, fuzz_bytes file) {
    if (is_psf(file))
        load(choices, file);
}

void fuzz_bdf(unsigned choices, fuzz_bytes file) {
    if (opens_with(file, "STARTFONT"))
        load(choices, file);
}

void fuzz_opentype(unsigned choices, fuzz_bytes file) {
    if (is_opentype(file))
        load(choices, file);
}

void fuzz_hex(unsigned choices, fuzz_bytes file) {
    if (!has_signature(file) && memchr(file.data, ':', file.size))
        load(choices, file);
}

void fuzz_memh(unsigned choices, fuzz_bytes file) {
    if (!has_signature(file))
        load(with_cell(choices), file);
}

static void load_by(const tv_font_reader *reader, unsigned choices, fuzz_bytes file) {
    tv_buffer contents = {0};
    tv_buffer_append(&contents, file.data, file.size);
    if (reader->recognises(&contents))
        load(choices, file);
    tv_buffer_free(&contents);
}

/* The tables share a reader, and differ in their seeds. */
void fuzz_font_c(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_table_reader, choices, file);
}

void fuzz_font_coe(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_table_reader, choices, file);
}

void fuzz_font_intel_hex(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_table_reader, choices, file);
}

void fuzz_font_mi(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_table_reader, choices, file);
}

void fuzz_font_mif(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_table_reader, choices, file);
}

void fuzz_font_windows(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_windows_reader, choices, file);
}

void fuzz_font_yaff(unsigned choices, fuzz_bytes file) {
    load_by(&tv_font_yaff_reader, choices, file);
}

/* A mutated chunk seldom passes its checksum, so each is given the right one. */
void fuzz_font_sheet(unsigned choices, fuzz_bytes file) {
    tv_buffer png = {0};
    tv_buffer_append(&png, file.data, file.size);
    uint32_t word = 0;
    for (size_t at = 8, length; at + 12 <= png.size; at += length + 12) {
        memcpy(&word, png.data + at, sizeof word);
        length = be32toh(word);
        if (length > png.size - at - 12)
            break;
        word = htobe32((uint32_t)crc32(0, (Bytef *)png.data + at + 4, (uInt)length + 4));
        memcpy(png.data + at + 8 + length, &word, sizeof word);
    }
    load_by(&tv_font_sheet_reader, choices, (fuzz_bytes){png.data, png.size});
    tv_buffer_free(&png);
}

/* Few sizes are right for a dump, so half of the inputs are repeated to fill a whole ROM. */
void fuzz_raw(unsigned choices, fuzz_bytes file) {
    const bool repeats = choices >> 15;
    choices = with_cell(choices & 0x7FFF);
    const tv_font_options options = choose_options(choices);
    const size_t rom_size = (size_t)128 * options.height * ((options.width + 7) / 8);
    tv_buffer dump = {0};
    tv_buffer_append(&dump, file.data, file.size);
    while (repeats && file.size && dump.size < rom_size)
        tv_buffer_append(&dump, file.data, TV_MIN(file.size, rom_size - dump.size));
    if (!has_signature(file))
        load(choices, (fuzz_bytes){dump.data, dump.size});
    tv_buffer_free(&dump);
}

/* Release the result's data with free(). */
static fuzz_bytes pack(fuzz_bytes file) {
    enum { GZIP_WRAPPER = 16, MEMORY_LEVEL = 4, WINDOW_BITS = 10 };
    z_stream stream = {.next_in = (Bytef *)file.data, .avail_in = (uInt)file.size};
    REQUIRE(deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, WINDOW_BITS + GZIP_WRAPPER,
                         MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK);
    stream.avail_out = (uInt)deflateBound(&stream, file.size) + 64;
    char *packed = tv_alloc(stream.avail_out, 1);
    stream.next_out = (Bytef *)packed;
    REQUIRE(deflate(&stream, Z_FINISH) == Z_STREAM_END);
    const size_t size = stream.total_out;
    deflateEnd(&stream);
    return (fuzz_bytes){packed, size};
}

/* A mutated stream seldom passes its checksum, so other inputs are packed here. */
void fuzz_gzip(unsigned choices, fuzz_bytes file) {
    static tv_font expected;
    const tv_font *plain = load(choices, file);
    if (is_gzip(file))
        return;
    if (plain)
        expected = *plain;
    const fuzz_bytes packed = pack(file);
    const tv_font *font = load(choices, packed);
    REQUIRE(!font == !plain);
    REQUIRE(!font || (font->width == expected.width && font->height == expected.height &&
                      memcmp(font->rows, expected.rows, sizeof font->rows) == 0));
    free((void *)packed.data);
}
