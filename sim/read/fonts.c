// SPDX-License-Identifier: MIT
#include "read/fonts.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "font/sheet.h"
#include "font/table.h"
#include "read/rom.h"
#include "view/png.h"

#include <stdlib.h>
#include <string.h>

enum {
    SOURCE_LIMIT_MIB = 64,
    LEAST_MEMORY_BYTES = 16,
    SURE_SCORE = 20,
    CLEAR_LEAN = 1,
    SURE_LIKENESS = 48
};

static const char *const our_fonts[] = {"8x8", "8x16", "16x16"};

typedef struct {
    tv_faces faces;
    tv_font ours[TV_COUNT(our_fonts)];
    tv_models models;
    tv_rom_font best;
    const char *file; // that is being read, or NULL
} gathering;

static bool is_centred_run(uint32_t row, uint32_t columns) {
    const uint32_t packed = row >> __builtin_ctz(row);
    return !(packed & (packed + 1)) && __builtin_ctz(row) - __builtin_ctz(columns) ==
                                           __builtin_clz(row) - __builtin_clz(columns);
}

/* Marks that order does not name, but that are dots or a bar in a telling place. */
static uint32_t mark_of(const tv_font *font, unsigned slot, unsigned top, unsigned bottom) {
    const uint32_t columns = tv_font_lit_columns(font->rows[slot], font->height);
    const unsigned width = (unsigned)__builtin_popcount(columns);
    unsigned parts = 0;
    unsigned rows = 0;
    unsigned last = 0;
    for (unsigned y = 0; y < font->height; y++) {
        const uint32_t row = font->rows[slot][y];
        if (row && !is_centred_run(row, columns))
            return TV_FONT_NO_CHARACTER;
        parts += row && (y == 0 || !font->rows[slot][y - 1]);
        rows += row != 0;
        last = row ? y : last;
    }
    const bool is_dot = rows <= parts * (width + 1) &&
                        rows >= parts * width - parts * (width > 1) && width * 2 <= font->width;
    if (parts == 2 && is_dot)
        return ':';
    if (parts == 1 && is_dot && last == bottom)
        return '.';
    const bool is_midway = last + 1 - rows > top && last + 1 < bottom;
    return parts == 1 && width > 2 * rows && is_midway ? '-' : TV_FONT_NO_CHARACTER;
}

static void name_marks(tv_font *font) {
    const int digit = tv_font_slot(font, '0');
    const int tall = digit >= 0 ? digit : tv_font_slot(font, 'A');
    unsigned top = font->height;
    unsigned bottom = 0;
    for (unsigned y = 0; tall >= 0 && y < font->height; y++)
        if (font->rows[tall][y]) {
            top = TV_MIN(top, y);
            bottom = y;
        }
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        if (font->characters[slot] == TV_FONT_NO_CHARACTER)
            font->characters[slot] = mark_of(font, slot, top, bottom);
}

/* Beyond ASCII a ROM is taken for CP437 if its solid and half blocks are where that has them. */
static void name_cp437(tv_font *font, const tv_font *cp437) {
    enum { FULL = 0xDB, LOWER = 0xDC, UPPER = 0xDF };
    const unsigned last = font->height - 1;
    const bool has_blocks = font->glyph_count > UPPER && font->rows[FULL][0] &&
                            font->rows[FULL][last] && !font->rows[LOWER][0] &&
                            font->rows[LOWER][last] && font->rows[UPPER][0] &&
                            !font->rows[UPPER][last];
    if (font->glyph_count > 'A' && font->characters['A'] == 'A' && has_blocks)
        memcpy(font->characters, cp437->characters, sizeof font->characters);
}

/* Names each slot that is, to the pixel, the same slot of a font of ours. */
static void name_ours(tv_font *font, const tv_font *ours) {
    for (unsigned slot = 0; slot < TV_MIN(font->glyph_count, ours->glyph_count); slot++)
        if (font->characters[slot] == TV_FONT_NO_CHARACTER && font->height == ours->height &&
            !memcmp(font->rows[slot], ours->rows[slot], font->height * sizeof(uint32_t)))
            font->characters[slot] = ours->characters[slot];
}

static void name_the_rest(gathering *job) {
    tv_font *font = &job->best.font;
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        font->drawn[slot] = tv_font_lit_columns(font->rows[slot], font->height) != 0;
    if (job->best.naming.is_ascii)
        name_cp437(font, &job->ours[1]);
    else
        name_marks(font);
    for (size_t i = 0; i < TV_COUNT(our_fonts); i++)
        name_ours(font, &job->ours[i]);
}

static void add_best(gathering *job, const char *rom) {
    const tv_font *font = &job->best.font;
    if (job->best.naming.score <= 0)
        return;
    name_the_rest(job);
    char *name = tv_format("the %ux%u font in %s%s%s (its slots taken as %s)", font->width,
                           font->height, rom, job->file ? " of " : "", job->file ? job->file : "",
                           job->best.naming.is_ascii ? "ASCII" : "digits or letters in order");
    tv_faces_add(&job->faces, font, name);
    free(name);
    job->best.naming.score = 0;
}

static void add_table(void *context, const tv_rom *rom) {
    gathering *job = context;
    tv_rom_try_layouts(rom, &job->models, &job->best);
    add_best(job, rom->name);
}

static void add_source(gathering *job, const char *path) {
    tv_buffer text = {0};
    job->file = tv_path_name(path);
    if (tv_file_read(path, SOURCE_LIMIT_MIB, &text, &(tv_error){0}) && text.data)
        tv_roms_of_source(text.data, add_table, job);
    job->file = NULL;
    tv_buffer_free(&text);
}

/* The model does not say how wide a word is, so it is as wide as the bits that are used. */
static void try_words(gathering *job, const uint8_t *bytes, size_t words, size_t word_bytes) {
    size_t width = 0;
    for (size_t i = 0; i < words * word_bytes; i++)
        if (bytes[i])
            width = TV_MAX(width, i % word_bytes * 8 + 32 - (size_t)__builtin_clz(bytes[i]));
    if (width <= word_bytes / 2 * 8 && word_bytes != 1) // Verilator would have used fewer bytes
        return;
    uint8_t *bits = tv_alloc(words + 1, width + 1);
    for (size_t word = 0; word < words; word++)
        for (size_t bit = 0; bit < width; bit++)
            bits[word * width + width - 1 - bit] =
                bytes[word * word_bytes + bit / 8] >> bit % 8 & 1;
    if (width)
        tv_rom_try_layouts(&(tv_rom){"", bits, words, width}, &job->models, &job->best);
    free(bits);
}

static void add_memory(gathering *job, const char *name, const uint8_t *bytes, size_t size) {
    size = TV_MIN(size, TV_ROM_MOST_BITS / 8);
    for (size_t word = 1; word <= 8 && job->best.naming.score < SURE_SCORE; word *= 2)
        if (size % word == 0)
            try_words(job, bytes, size / word, word);
    add_best(job, name);
}

static bool load_all_slots(const char *path, tv_font_options options, tv_font *font,
                           tv_warnings *warnings, tv_error *error) {
    options.glyph_count = TV_FONT_MAX_GLYPHS;
    if (tv_font_load(path, &options, font, NULL, error))
        return true;
    options.glyph_count = 0;
    return tv_font_load(path, &options, font, warnings, error);
}

static void load_ours(gathering *job) {
    for (unsigned i = 0; i < TV_COUNT(our_fonts); i++) {
        char *name = tv_format("fonts/%s.txt", our_fonts[i]);
        char *path = tv_home_path(name);
        if (!load_all_slots(path, (tv_font_options){0}, &job->ours[i], NULL, &(tv_error){0}))
            job->ours[i].glyph_count = 0;
        free(path);
        free(name);
    }
    tv_models_learn(&job->models, &job->ours[0], &job->ours[1]);
}

static void add_ours(gathering *job) {
    for (size_t i = 0; i < TV_COUNT(our_fonts); i++) {
        char *name = tv_format("the built-in %s font", our_fonts[i]);
        const size_t before = job->faces.count;
        tv_face *face = tv_faces_add(&job->faces, &job->ours[i], name);
        if (job->faces.count > before)
            face->is_ours = true;
        free(name);
    }
}

static void try_table(void *context, const tv_rom *rom) {
    gathering *job = context;
    tv_rom_try_layouts(rom, &job->models, &job->best);
}

static void try_bare_file(gathering *job, const char *path, const tv_buffer *bytes) {
    tv_buffer text = {0};
    if (tv_decode(path, bytes->data, bytes->size, NULL, &text, &(tv_error){0}) && text.size)
        tv_rom_of_readmem(text.data, try_table, job);
    if (job->best.naming.score <= 0)
        try_words(job, (uint8_t *)bytes->data, TV_MIN(bytes->size, TV_ROM_MOST_BITS / 8), 1);
    tv_buffer_free(&text);
}

static void try_table_file(gathering *job, const char *path, const tv_buffer *bytes) {
    tv_table table = {0};
    if (tv_table_parse(path, bytes, &table, NULL, &(tv_error){0}) && !table.summary.width) {
        const size_t width = table.is_width_exact ? table.width : tv_table_used_bits(&table);
        const size_t words = width ? TV_MIN(table.count, TV_ROM_MOST_BITS / width) : 0;
        uint8_t *bits = tv_alloc(words + 1, width + 1);
        for (size_t i = 0; i < words * width; i++)
            bits[i] = tv_table_bit(&table, i / width, width - 1 - i % width);
        if (words)
            try_table(job, &(tv_rom){"", bits, words, width});
        free(bits);
    }
    free(table.words);
}

/* Tries each cell that cuts a sheet into about a ROM's worth. Sixteen columns win a near tie. */
static bool infer_sheet(gathering *job, const char *path, const tv_buffer *bytes,
                        tv_font_options options, tv_font *font) {
    enum { FEWEST_CELLS = 95, MOST_CELLS = 320, LEAST_SIDE = 3, USUAL_COLUMNS = 16 };
    tv_picture sheet;
    if (!tv_png_decode_rgba(bytes, &sheet, &(tv_error){0}))
        return false;
    const bool is_plain = !tv_is_specimen(&sheet);
    free(sheet.pixels);
    double best = 0;
    for (options.width = LEAST_SIDE; is_plain && options.width <= TV_FONT_MAX_WIDTH;
         options.width++)
        for (options.height = LEAST_SIDE; options.height <= TV_FONT_MAX_HEIGHT; options.height++) {
            const unsigned columns = sheet.width / options.width;
            const unsigned cells = columns * (sheet.height / options.height);
            if (sheet.width % options.width || sheet.height % options.height ||
                cells < FEWEST_CELLS || cells > MOST_CELLS ||
                !load_all_slots(path, options, &job->best.font, NULL, &(tv_error){0}))
                continue;
            const double score = tv_font_likeness(&job->models, &job->best.font) +
                                 (columns == USUAL_COLUMNS && cells % 128 == 0 ? CLEAR_LEAN : 0);
            if (score > best) {
                best = score;
                *font = job->best.font;
            }
        }
    return best > 0;
}

/* Replaces the font if the file, taken as a bare ROM, makes a far likelier one. */
static bool infer_rom(gathering *job, const char *path, const tv_buffer *bytes, unsigned height,
                      bool is_loaded, tv_font *font) {
    const tv_font_reader *reader = tv_font_reader_for(bytes);
    const double as_loaded = is_loaded ? tv_font_likeness(&job->models, font) : 0;
    if (as_loaded >= SURE_LIKENESS)
        return false;
    if (reader == &tv_font_table_reader)
        try_table_file(job, path, bytes);
    else if (!reader || reader == &tv_font_memh_reader || reader == &tv_font_raw_reader)
        try_bare_file(job, path, bytes);
    const bool is_likelier = job->best.naming.score > TV_MAX(as_loaded, 0) * 1.25 &&
                             (!height || height == job->best.font.height);
    if (is_likelier) {
        name_the_rest(job);
        *font = job->best.font;
    }
    return is_likelier;
}

bool tv_font_load_whole(const char *path, tv_font_options options, tv_font *font,
                        tv_warnings *warnings, tv_error *error) {
    bool is_loaded = load_all_slots(path, options, font, warnings, error);
    tv_buffer bytes = {0};
    if (tv_file_read(path, TV_FONT_LIMIT_MIB, &bytes, &(tv_error){0}) && bytes.size &&
        tv_gzip_unpack(path, TV_FONT_LIMIT_MIB, &bytes, &(tv_error){0}) && bytes.size) {
        gathering *job = tv_alloc(1, sizeof *job);
        load_ours(job);
        if (tv_font_sheet_reader.recognises(&bytes))
            is_loaded =
                is_loaded || (!options.width && infer_sheet(job, path, &bytes, options, font));
        else if (!options.charset)
            is_loaded |= infer_rom(job, path, &bytes, options.height, is_loaded, font);
        free(job);
    }
    tv_buffer_free(&bytes);
    return is_loaded;
}

/* A file does not say which end of a word is shown first, so its letters have to. */
static tv_faces in_either_order(const tv_font *given) {
    gathering *job = tv_alloc(1, sizeof *job);
    load_ours(job);
    tv_font *mirrored = memcpy(&job->best.font, given, sizeof *given);
    for (unsigned slot = 0; slot < given->glyph_count; slot++)
        for (unsigned y = 0; y < given->height; y++) {
            mirrored->rows[slot][y] = 0;
            for (unsigned x = 0; x < given->width; x++)
                mirrored->rows[slot][y] |= (uint32_t)tv_font_pixel(given, slot, x, y) << x;
        }
    const double lean =
        tv_font_likeness(&job->models, given) - tv_font_likeness(&job->models, mirrored);
    tv_faces faces = {0};
    char *name = tv_format("the %ux%u font that was given", given->width, given->height);
    if (lean > -CLEAR_LEAN)
        tv_faces_add(&faces, given, name);
    if (lean < CLEAR_LEAN)
        tv_faces_add(&faces, mirrored, name);
    free(name);
    free(job);
    return faces;
}

tv_faces tv_faces_for(const tv_font *given, const tv_design *design, tv_dut *dut) {
    if (given)
        return in_either_order(given);
    gathering *job = tv_alloc(1, sizeof *job);
    load_ours(job);
    for (const struct tv_variable *memory = dut ? tv_dut_variables(dut) : NULL;
         memory && memory->name; memory++)
        if (memory->size >= LEAST_MEMORY_BYTES)
            add_memory(job, memory->name, tv_dut_bytes(dut, memory), memory->size);
    for (size_t i = 0; design && i < design->sources.count; i++)
        add_source(job, design->sources.items[i]);
    add_ours(job);
    const tv_faces faces = job->faces;
    free(job);
    return faces;
}

tv_faces tv_faces_of_core(const tv_font *font) {
    tv_faces faces = {0};
    tv_faces_add(&faces, font, "the core's font");
    return faces;
}
