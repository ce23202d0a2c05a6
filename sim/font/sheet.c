// SPDX-License-Identifier: MIT
// Reads a PNG of cells with no gaps, in reading order, in any two colours.
#include "font/sheet.h"

#include "base/memory.h"
#include "view/png.h"

#include <stdlib.h>

enum { ALPHA = 3, HALF = 128 };

typedef struct {
    tv_picture picture;
    unsigned width, height, columns, count; // of cells
    tv_sample paper;
    bool has_clear_ink; // the glyphs are cut out of the paper
    unsigned contrast;  // the greatest distance from the paper
    tv_dump dump;
} glyph_sheet;

static tv_sample pixel_at(const glyph_sheet *sheet, unsigned cell, unsigned index) {
    const unsigned y = cell / sheet->columns * sheet->height + index / sheet->width;
    return tv_picture_line(&sheet->picture,
                           y)[cell % sheet->columns * sheet->width + index % sheet->width];
}

/* So that every transparent pixel is 0, whatever colour it hides. */
static void premultiply(const tv_picture *picture) {
    for (size_t i = 0; i < tv_picture_area(picture); i++) {
        uint8_t *rgba = (uint8_t *)&picture->pixels[i];
        for (unsigned channel = 0; channel < ALPHA; channel++)
            rgba[channel] = (uint8_t)(rgba[channel] * rgba[ALPHA] / UINT8_MAX);
    }
}

static unsigned distance(tv_sample one, tv_sample other) {
    int most = 0;
    for (unsigned shift = 0; shift < 32; shift += 8)
        most = TV_MAX(most, abs((int)(one >> shift & 0xFF) - (int)(other >> shift & 0xFF)));
    return (unsigned)most;
}

static bool is_plain(const glyph_sheet *sheet, unsigned cell) {
    for (unsigned i = 0; i < sheet->width * sheet->height; i++)
        if (cell >= sheet->count || pixel_at(sheet, cell, i) != pixel_at(sheet, cell, 0))
            return false;
    return true;
}

/* The colour of the space, which is cell 32 or cell 0; otherwise that of most pixels. */
static tv_sample find_paper(const glyph_sheet *sheet) {
    if (is_plain(sheet, ' '))
        return pixel_at(sheet, ' ', 0);
    if (is_plain(sheet, 0))
        return pixel_at(sheet, 0, 0);
    tv_sample leader = 0;
    for (size_t i = 0, lead = 0; i < tv_picture_area(&sheet->picture); i++) {
        leader = lead ? leader : sheet->picture.pixels[i];
        lead = sheet->picture.pixels[i] == leader ? lead + 1 : lead - 1;
    }
    return leader;
}

static unsigned ink_of(const glyph_sheet *sheet, tv_sample pixel) {
    return pixel || sheet->has_clear_ink ? distance(pixel, sheet->paper) : 0;
}

static unsigned find_contrast(const glyph_sheet *sheet) {
    unsigned most = 0;
    for (size_t i = 0; i < tv_picture_area(&sheet->picture); i++)
        most = TV_MAX(most, ink_of(sheet, sheet->picture.pixels[i]));
    return most;
}

static bool find_colours(glyph_sheet *sheet, tv_error *error) {
    premultiply(&sheet->picture);
    sheet->paper = find_paper(sheet);
    sheet->contrast = find_contrast(sheet);
    if (!sheet->contrast) {
        sheet->has_clear_ink = true;
        sheet->contrast = find_contrast(sheet);
    }
    return sheet->contrast || tv_fail(error, "the picture is all one colour");
}

/* Returns how many cells there are up to the last that is lit. */
static unsigned light_cells(glyph_sheet *sheet) {
    unsigned used = 0;
    size_t between = 0;
    for (unsigned cell = 0; cell < sheet->count; cell++)
        for (unsigned i = 0; i < sheet->width * sheet->height; i++) {
            const unsigned ink = ink_of(sheet, pixel_at(sheet, cell, i));
            between += 4 * ink > sheet->contrast && 4 * ink < 3 * sheet->contrast;
            if (2 * ink <= sheet->contrast)
                continue;
            tv_dump_light(&sheet->dump, cell * sheet->height + i / sheet->width, i % sheet->width);
            used = cell + 1;
        }
    if (between)
        tv_warn(
            sheet->dump.builder->warnings,
            "%s: %zu pixels are between the ink's colour and the paper's, and went to the nearer",
            sheet->dump.path, between);
    return used;
}

static bool find_cells(glyph_sheet *sheet, tv_error *error) {
    const tv_picture *picture = &sheet->picture;
    sheet->width = sheet->dump.builder->options.width;
    sheet->height = sheet->dump.builder->options.height;
    if (picture->width % sheet->width || picture->height % sheet->height)
        return tv_fail(error,
                       "a picture of %ux%u is not whole cells of %ux%u; check --cell, and that the "
                       "sheet has no border and no gaps",
                       picture->width, picture->height, sheet->width, sheet->height);
    sheet->columns = picture->width / sheet->width;
    sheet->count = sheet->columns * (picture->height / sheet->height);
    return sheet->count <= TV_DUMP_MAX_GLYPHS ||
           tv_fail(error, "%u cells of %ux%u are over the limit of %d; check --cell", sheet->count,
                   sheet->width, sheet->height, TV_DUMP_MAX_GLYPHS);
}

static bool add_cells(glyph_sheet *sheet, tv_error *error) {
    tv_dump *dump = &sheet->dump;
    if (!tv_dump_start(dump, "a PNG sheet", error) || !find_cells(sheet, error) ||
        !find_colours(sheet, error))
        return false;
    const unsigned used = light_cells(sheet);
    const unsigned first =
        used % HALF && used <= TV_FONT_MAX_GLYPHS - ' ' && tv_dump_starts_at_space(dump) ? ' ' : 0;
    if (first)
        tv_warn(dump->builder->warnings, "%s: the first cell is taken as code 32, the space",
                dump->path);
    tv_dump_warn_of_excess(dump, (size_t)(first + used) * sheet->height);
    for (unsigned slot = first;
         slot < TV_MIN(first + sheet->count, dump->builder->font->glyph_count); slot++)
        if (!tv_font_builder_add_slot(dump->builder, slot, dump->rows[slot - first], error))
            return false;
    return true;
}

static bool read_sheet(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                       tv_error *error) {
    glyph_sheet *sheet = tv_alloc(1, sizeof *sheet);
    sheet->dump.path = path;
    sheet->dump.builder = builder;
    const bool is_read =
        tv_png_decode_rgba(contents, &sheet->picture, error) &&
        (tv_is_specimen(&sheet->picture) ? tv_specimen_read(&sheet->picture, builder, error)
                                         : add_cells(sheet, error));
    free(sheet->picture.pixels);
    free(sheet);
    return is_read || tv_fail_within(error, "%s: ", path);
}

static bool recognises_sheet(const tv_buffer *contents) {
    return TV_STARTS_WITH(contents, "\x89PNG\r\n\x1A\n");
}

const tv_font_reader tv_font_sheet_reader = {
    .description = "PNG sheets",
    .recognises = recognises_sheet,
    .read = read_sheet,
};
