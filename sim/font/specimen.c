// SPDX-License-Identifier: MIT
// Reads back the specimen sheet that write_png.c draws.
#include "font/sheet.h"

#include "base/memory.h"

typedef struct {
    const tv_picture *picture;
    unsigned tile_width, tile_height, across, down, count;
    unsigned scale;
} specimen;

static uint32_t colour_at(const tv_picture *picture, unsigned x, unsigned y) {
    const uint8_t *rgba = (const uint8_t *)&tv_picture_line(picture, y)[x];
    return (uint32_t)(rgba[0] << 16 | rgba[1] << 8 | rgba[2]);
}

static uint32_t tile_colour(const specimen *sheet, unsigned slot, unsigned x, unsigned y) {
    return colour_at(sheet->picture,
                     TV_SPECIMEN_MARGIN + slot % TV_SPECIMEN_COLUMNS * sheet->across + x,
                     TV_SPECIMEN_MARGIN + slot / TV_SPECIMEN_COLUMNS * sheet->down + y);
}

static bool is_drawn(const specimen *sheet, unsigned slot) {
    const uint32_t corner = tile_colour(sheet, slot, 0, 0);
    return corner == TV_SPECIMEN_INK || corner == TV_SPECIMEN_PAPER;
}

bool tv_is_specimen(const tv_picture *picture) {
    if (picture->width <= TV_SPECIMEN_MARGIN || picture->height <= TV_SPECIMEN_MARGIN)
        return false;
    for (unsigned i = 0; i < TV_SPECIMEN_MARGIN / 2; i++) // labels may reach the rest
        if (colour_at(picture, i, i) != TV_SPECIMEN_GRID)
            return false;
    return colour_at(picture, TV_SPECIMEN_MARGIN, TV_SPECIMEN_MARGIN) != TV_SPECIMEN_GRID;
}

static bool measure(specimen *sheet) {
    const unsigned width = sheet->picture->width - TV_SPECIMEN_MARGIN;
    const unsigned height = sheet->picture->height - TV_SPECIMEN_MARGIN;
    while (sheet->tile_width < width &&
           tile_colour(sheet, 0, sheet->tile_width, 0) != TV_SPECIMEN_GRID)
        sheet->tile_width++;
    while (sheet->tile_height < height &&
           tile_colour(sheet, 0, 0, sheet->tile_height) != TV_SPECIMEN_GRID)
        sheet->tile_height++;
    unsigned down = sheet->tile_height;
    while (down < height && tile_colour(sheet, 0, 0, down) == TV_SPECIMEN_GRID)
        down++;
    sheet->down = down;
    sheet->across = width / TV_SPECIMEN_COLUMNS;
    sheet->count = height / TV_MAX(down, 1) * TV_SPECIMEN_COLUMNS;
    return (sheet->count == 128 || sheet->count == 256) && sheet->tile_width <= sheet->across &&
           width % TV_SPECIMEN_COLUMNS == 0;
}

/* Whether the writer would use this scale for these tiles, and each enlarged pixel is one colour.
 */
static bool has_scale(const specimen *sheet, unsigned scale) {
    if (sheet->tile_width % scale || sheet->tile_height % scale ||
        tv_specimen_scale(sheet->tile_width / scale, sheet->tile_height / scale) != scale)
        return false;
    for (unsigned slot = 0; slot < sheet->count; slot++)
        for (unsigned y = 0; y < sheet->tile_height && is_drawn(sheet, slot); y++)
            for (unsigned x = 0; x < sheet->tile_width; x++)
                if (tile_colour(sheet, slot, x, y) !=
                    tile_colour(sheet, slot, x - x % scale, y - y % scale))
                    return false;
    return true;
}

/* A font of doubled pixels looks like one of half the size, so the cell given comes first. */
static bool find_scale(specimen *sheet, const tv_font_options *options) {
    sheet->scale = options->width ? sheet->tile_width / options->width : 0;
    if (sheet->scale && sheet->scale * options->width == sheet->tile_width &&
        sheet->scale * options->height == sheet->tile_height && has_scale(sheet, sheet->scale))
        return true;
    for (sheet->scale = sheet->tile_width; sheet->scale; sheet->scale--)
        if (has_scale(sheet, sheet->scale))
            return true;
    return false;
}

bool tv_specimen_read(const tv_picture *picture, tv_font_builder *builder, tv_error *error) {
    specimen sheet = {.picture = picture};
    if (!measure(&sheet) || !find_scale(&sheet, &builder->options))
        return tv_fail(
            error,
            "the specimen sheet is cropped, or not drawn in whole enlarged pixels; write it again");
    const unsigned width = sheet.tile_width / sheet.scale;
    const unsigned height = sheet.tile_height / sheet.scale;
    if (!tv_font_builder_set_cell(builder, width, height, error))
        return false;
    for (unsigned slot = 0; slot < TV_MIN(sheet.count, builder->font->glyph_count); slot++) {
        uint32_t rows[TV_FONT_MAX_HEIGHT] = {0};
        for (unsigned y = 0; y < height; y++)
            for (unsigned x = 0; x < width; x++)
                rows[y] = rows[y] << 1 | (tile_colour(&sheet, slot, x * sheet.scale,
                                                      y * sheet.scale) == TV_SPECIMEN_INK);
        if (is_drawn(&sheet, slot) && !tv_font_builder_add_slot(builder, slot, rows, error))
            return false;
    }
    return true;
}
