// SPDX-License-Identifier: MIT
// Writes a specimen sheet: every slot enlarged, sixteen to a row, under hexadecimal labels.
#include "base/memory.h"
#include "font/sheet.h"
#include "font/writer.h"
#include "view/png.h"

#include <stdlib.h>

enum { LABEL = 0xFFD060 };
enum { MISSING_PAPER = 0x301010, MISSING_CROSS = 0xC04040 };
enum { GAP = 4, LEAST_PITCH = 20 };
enum { LEAST_SCALE = 2, LEAST_LONG_SIDE = 40 };
enum { DIGIT_WIDTH = 3, DIGIT_HEIGHT = 5, DIGIT_SCALE = 3 };

/* An octal digit a row, the top one first. */
static const uint16_t digits[16] = {
    075557, 026227, 071747, 071317, 055711, 074717, 074757, 071122,
    075757, 075717, 025755, 065656, 034443, 065556, 074647, 074644,
};

typedef struct {
    unsigned x, y, width, height;
} box;

static void fill(const tv_picture *sheet, box area, tv_sample colour) {
    for (unsigned y = area.y; y < area.y + area.height; y++)
        for (unsigned x = area.x; x < area.x + area.width; x++)
            tv_picture_line(sheet, y)[x] = colour;
}

/* Draws a digit in the middle of `area`. */
static void draw_digit(const tv_picture *sheet, box area, unsigned digit) {
    const unsigned left = area.x + area.width / 2 - DIGIT_WIDTH * DIGIT_SCALE / 2;
    const unsigned top = area.y + area.height / 2 - DIGIT_HEIGHT * DIGIT_SCALE / 2;
    for (unsigned i = 0; i < DIGIT_WIDTH * DIGIT_HEIGHT; i++) {
        const box dot = {left + i % DIGIT_WIDTH * DIGIT_SCALE, top + i / DIGIT_WIDTH * DIGIT_SCALE,
                         DIGIT_SCALE, DIGIT_SCALE};
        if (digits[digit] >> (DIGIT_WIDTH * DIGIT_HEIGHT - 1 - i) & 1)
            fill(sheet, dot, LABEL);
    }
}

/* Labels a tile's row if it starts one, and its column likewise. The two add up to the slot. */
static void draw_labels(const tv_picture *sheet, box tile, unsigned slot) {
    const unsigned pitch = (DIGIT_WIDTH + 1) * DIGIT_SCALE;
    if (slot < TV_SPECIMEN_COLUMNS)
        draw_digit(sheet, (box){tile.x, 0, tile.width, TV_SPECIMEN_MARGIN}, slot);
    if (slot % TV_SPECIMEN_COLUMNS == 0) {
        draw_digit(sheet, (box){TV_SPECIMEN_MARGIN / 2 - pitch, tile.y, pitch, tile.height},
                   slot / TV_SPECIMEN_COLUMNS);
        draw_digit(sheet, (box){TV_SPECIMEN_MARGIN / 2, tile.y, pitch, tile.height}, 0);
    }
}

static void draw_glyph(const tv_picture *sheet, box tile, const tv_font *font, unsigned slot) {
    const unsigned scale = tile.width / font->width;
    for (unsigned y = 0; y < font->height; y++)
        for (unsigned x = 0; x < font->width; x++)
            fill(sheet, (box){tile.x + x * scale, tile.y + y * scale, scale, scale},
                 tv_font_pixel(font, slot, x, y) ? TV_SPECIMEN_INK : TV_SPECIMEN_PAPER);
}

static void draw_missing(const tv_picture *sheet, box tile) {
    const unsigned size = TV_MIN(tile.width, tile.height) / 2;
    const unsigned left = tile.x + (tile.width - size) / 2;
    const unsigned top = tile.y + (tile.height - size) / 2;
    fill(sheet, tile, MISSING_PAPER);
    for (unsigned i = 0; i < size; i++) {
        fill(sheet, (box){left + i, top + i, 1, 1}, MISSING_CROSS);
        fill(sheet, (box){left + size - 1 - i, top + i, 1, 1}, MISSING_CROSS);
    }
}

unsigned tv_specimen_scale(unsigned width, unsigned height) {
    unsigned scale = LEAST_SCALE;
    while (scale * TV_MAX(width, height) < LEAST_LONG_SIDE)
        scale++;
    return scale;
}

static void write_png(const tv_font_export *job, tv_buffer *output) {
    const tv_font *font = job->font;
    const unsigned scale = tv_specimen_scale(font->width, font->height);
    box tile = {.width = scale * font->width, .height = scale * font->height};
    const unsigned across = TV_MAX(tile.width + GAP, LEAST_PITCH);
    const unsigned down = TV_MAX(tile.height + GAP, LEAST_PITCH);
    const tv_picture sheet =
        tv_picture_black(TV_SPECIMEN_MARGIN + TV_SPECIMEN_COLUMNS * across,
                         TV_SPECIMEN_MARGIN + font->glyph_count / TV_SPECIMEN_COLUMNS * down);
    fill(&sheet, (box){0, 0, sheet.width, sheet.height}, TV_SPECIMEN_GRID);
    for (unsigned slot = 0; slot < font->glyph_count; slot++) {
        tile.x = TV_SPECIMEN_MARGIN + slot % TV_SPECIMEN_COLUMNS * across;
        tile.y = TV_SPECIMEN_MARGIN + slot / TV_SPECIMEN_COLUMNS * down;
        draw_labels(&sheet, tile, slot);
        if (font->drawn[slot])
            draw_glyph(&sheet, tile, font, slot);
        else
            draw_missing(&sheet, tile);
    }
    tv_png_encode(&sheet, output);
    free(sheet.pixels);
}

const tv_font_writer tv_font_png_writer = {
    .name = "png",
    .extensions = {".png"},
    .is_binary = true,
    .write = write_png,
};
