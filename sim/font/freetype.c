// SPDX-License-Identifier: MIT
// The readers of BDF, PCF, TrueType and OpenType: FreeType's glyphs, placed in the cell.
#include "font/freetype.h"

#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <endian.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#include FT_MODULE_H
#include FT_OUTLINE_H

enum { NO_BREAK_SPACE = 0xA0 };

/* A small file can claim to hold huge tables. */
enum { MEMORY_LIMIT_MIB = 80 };

typedef struct {
    size_t used;
    bool exceeded;
} memory_budget;

static void *budget_resize(FT_Memory memory, long old_size, long size, void *block) {
    (void)old_size;
    memory_budget *budget = memory->user;
    const size_t others = budget->used - malloc_usable_size(block);
    if (others + (size_t)size > (size_t)MEMORY_LIMIT_MIB * TV_MIB) {
        budget->exceeded = true;
        return NULL;
    }
    void *resized = realloc(block, (size_t)size);
    if (resized)
        budget->used = others + malloc_usable_size(resized);
    return resized;
}

static void *budget_allocate(FT_Memory memory, long size) {
    return budget_resize(memory, 0, size, NULL);
}

static void budget_release(FT_Memory memory, void *block) {
    memory_budget *budget = memory->user;
    budget->used -= malloc_usable_size(block);
    free(block);
}

static bool is_huge(FT_GlyphSlot slot) {
    if (slot->format != FT_GLYPH_FORMAT_OUTLINE)
        return TV_MAX(slot->bitmap.width, slot->bitmap.rows) > TV_FT_MAX_PIXELS;
    FT_BBox box;
    FT_Outline_Get_CBox(&slot->outline, &box);
    return TV_MAX(box.xMax - box.xMin, box.yMax - box.yMin) / 64 > TV_FT_MAX_PIXELS;
}

static bool add_loaded_glyph(const tv_ft_font *face, uint32_t character, tv_font_builder *builder,
                             tv_error *error) {
    FT_GlyphSlot slot = face->ft->glyph;
    if (is_huge(slot))
        return tv_fail(error, "U+%04X is over %d pixels across; the largest cell is %dx%d",
                       character, TV_FT_MAX_PIXELS, TV_FONT_MAX_WIDTH, TV_FONT_MAX_HEIGHT);
    if (FT_Render_Glyph(slot, FT_RENDER_MODE_MONO) != 0 || slot->bitmap.pitch < 0)
        return tv_fail(error, "the glyph of U+%04X is damaged; copy the file again", character);
    if (slot->bitmap.rows && slot->bitmap.pixel_mode != FT_PIXEL_MODE_MONO)
        return tv_fail(error, "U+%04X is in grey or colour; a ROM needs a font of one bit a pixel",
                       character);
    const tv_font_bitmap bitmap = {.left = slot->bitmap_left,
                                   .top = face->ascent - slot->bitmap_top,
                                   .width = slot->bitmap.width,
                                   .height = slot->bitmap.rows,
                                   .pitch = (size_t)slot->bitmap.pitch,
                                   .bits = slot->bitmap.buffer};
    return tv_font_builder_add_bitmap(builder, character, &bitmap, error);
}

static bool add_glyphs(const char *path, const tv_ft_font *face, const uint32_t *glyph_lines,
                       tv_font_builder *builder, tv_error *error) {
    const int room = TV_MAX(face->width, (int)builder->font->width);
    unsigned left_out = 0;
    uint32_t first = 0;
    for (size_t i = 0; i < face->glyph_count; i++) {
        const tv_ft_glyph *glyph = &face->glyphs[i];
        if (!tv_ft_load(face, glyph, error))
            return tv_fail_within(error, "%s: ", path);
        if (glyph->optional && tv_ft_advance(face) > room)
            first = left_out++ ? first : glyph->character;
        else if (!add_loaded_glyph(face, glyph->character, builder, error))
            return glyph_lines ? tv_fail_within(error, "%s:%u: ", path, glyph_lines[glyph->code])
                               : tv_fail_within(error, "%s: ", path);
    }
    if (left_out)
        tv_warn(builder->warnings,
                "%s: %u %s wider than the letters and left blank, starting with U+%04X", path,
                left_out, left_out == 1 ? "symbol is" : "symbols are", first);
    return true;
}

/* With a cell given, only the lit pixels need to fit. */
static bool set_cell(const tv_ft_font *face, tv_font_builder *builder, tv_error *error) {
    const tv_font *font = builder->font;
    const unsigned width = font->width ? font->width : (unsigned)TV_MAX(face->width, 0);
    const unsigned height = font->height ? font->height : (unsigned)TV_MAX(face->height, 0);
    return tv_font_builder_set_cell(builder, width, height, error) ||
           tv_fail_within(error, "the font's own cell will not do, so give --cell: ");
}

static bool has_only_spaces(const tv_ft_font *face) {
    for (size_t i = 0; i < face->glyph_count; i++)
        if (face->glyphs[i].character != ' ' && face->glyphs[i].character != NO_BREAK_SPACE)
            return false;
    return true;
}

/* With --crop the user has chosen to keep the cell. */
static bool fit_ink(tv_ft_font *face, const tv_bdf *bdf, const tv_font_builder *builder,
                    tv_error *error) {
    return builder->options.crop ||
           tv_ft_fit_ink(face, TV_MAX(face->width, (int)builder->font->width),
                         bdf ? bdf->top : INT16_MAX, bdf ? bdf->bottom : INT16_MIN, error);
}

/* `bdf` is NULL for any other format. */
static bool read_face(const char *path, tv_ft_font *face, const tv_bdf *bdf,
                      tv_font_builder *builder, tv_error *error) {
    if (!tv_ft_find_glyphs(face, builder, error))
        return tv_fail_within(error, "%s: ", path);
    if (has_only_spaces(face))
        return tv_fail(error,
                       "%s: no visible glyph for any of the %u slots; see --glyphs and "
                       "--charset",
                       path, builder->font->glyph_count);
    if (!tv_ft_choose_size(face, path, builder, error) || !fit_ink(face, bdf, builder, error) ||
        !set_cell(face, builder, error))
        return tv_fail_within(error, "%s: ", path);
    return add_glyphs(path, face, bdf ? bdf->glyph_lines : NULL, builder, error);
}

static bool read_bytes(const char *path, const tv_buffer *bytes, long index, const tv_bdf *bdf,
                       tv_font_builder *builder, tv_error *error) {
    memory_budget budget = {0};
    struct FT_MemoryRec_ memory = {&budget, budget_allocate, budget_release, budget_resize};
    FT_Library library = NULL;
    if (FT_New_Library(&memory, &library) != 0)
        tv_out_of_memory();
    FT_Add_Default_Modules(library);

    tv_ft_font face = {0};
    const bool loaded =
        FT_New_Memory_Face(library, (const FT_Byte *)bytes->data, (FT_Long)bytes->size, index,
                           &face.ft)
            ? tv_fail(error, "%s: the font is cut short or damaged; copy the file again", path)
            : read_face(path, &face, bdf, builder, error);
    FT_Done_Library(library); // and its face
    if (budget.exceeded)
        return tv_fail(error,
                       "%s: the font's tables need more than the limit of %d MiB; it is damaged "
                       "or too large",
                       path, MEMORY_LIMIT_MIB);
    return loaded;
}

bool tv_ft_read(const char *path, const tv_buffer *contents, long index, tv_font_builder *builder,
                tv_error *error) {
    return read_bytes(path, contents, index, NULL, builder, error);
}

static bool read_bdf(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                     tv_error *error) {
    tv_bdf bdf = {0};
    const bool loaded = tv_bdf_tidy(path, contents, builder, &bdf, error) &&
                        read_bytes(path, &bdf.text, 0, &bdf, builder, error);
    tv_buffer_free(&bdf.text);
    free(bdf.glyph_lines);
    return loaded;
}

static bool recognises_pcf(const tv_buffer *contents) {
    return TV_STARTS_WITH(contents, "\1fcp");
}

static bool read_pcf(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                     tv_error *error) {
    return read_bytes(path, contents, 0, NULL, builder, error);
}

/* TrueType and OpenType start with a header, then a record for each table. */
enum { TABLE_COUNT_AT = 4, HEADER_SIZE = 12, RECORD_SIZE = 16, OFFSET_AT = 8, LENGTH_AT = 12 };

static size_t big_endian_at(const tv_buffer *contents, size_t offset) {
    uint32_t word = 0;
    memcpy(&word, contents->data + offset, sizeof word);
    return be32toh(word);
}

/* FreeType would skip a table that is cut short, and draw blank glyphs. */
static bool has_whole_tables(const tv_buffer *contents) {
    if (contents->size < HEADER_SIZE)
        return false;
    const size_t end = HEADER_SIZE + (big_endian_at(contents, TABLE_COUNT_AT) >> 16) * RECORD_SIZE;
    for (size_t record = HEADER_SIZE; record < end; record += RECORD_SIZE)
        if (end > contents->size || big_endian_at(contents, record + OFFSET_AT) +
                                            big_endian_at(contents, record + LENGTH_AT) >
                                        contents->size)
            return false;
    return true;
}

static bool is_collection(const tv_buffer *contents) {
    return TV_STARTS_WITH(contents, "ttcf");
}

static bool recognises_opentype(const tv_buffer *contents) {
    if (TV_STARTS_WITH(contents, "OTTO") || TV_STARTS_WITH(contents, "true") ||
        is_collection(contents))
        return true;
    // A raw dump could start with TrueType's number, but hardly go on to name a table.
    return TV_STARTS_WITH(contents, "\0\1\0\0") && contents->size >= HEADER_SIZE + 2 &&
           isalpha((unsigned char)contents->data[HEADER_SIZE]) &&
           isalpha((unsigned char)contents->data[HEADER_SIZE + 1]);
}

static bool read_opentype(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                          tv_error *error) {
    if (!is_collection(contents) && !has_whole_tables(contents))
        return tv_fail(error, "%s: the font is cut short inside its tables; copy the file again",
                       path);
    return read_bytes(path, contents, 0, NULL, builder, error);
}

const tv_font_reader tv_font_bdf_reader = {"BDF", tv_bdf_recognises, read_bdf};
const tv_font_reader tv_font_pcf_reader = {"PCF", recognises_pcf, read_pcf};
const tv_font_reader tv_font_opentype_reader = {"TrueType and OpenType", recognises_opentype,
                                                read_opentype};
