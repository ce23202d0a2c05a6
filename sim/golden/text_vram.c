// SPDX-License-Identifier: MIT
// The main core as its specification describes it: four pages of bytes, and glyphs on black.
#include "golden/golden.h"

#include "base/random.h"

enum { CHARACTER, RED, GREEN, BLUE, PAGES };

static uint32_t size(const tv_screen *screen) {
    return PAGES * tv_screen_cells(screen);
}

static void power_on(const tv_screen *screen, uint8_t *memory) {
    tv_random random = {1};
    for (uint32_t address = 0; address < size(screen); address++) {
        const uint8_t blank = address / tv_screen_cells(screen) == CHARACTER ? 0x20 : 0xFF;
        memory[address] = screen->has_contents ? (uint8_t)tv_random_below(&random, 256) : blank;
    }
}

static void write_byte(const tv_screen *screen, uint8_t *memory, uint32_t address, uint8_t value) {
    if (address < size(screen))
        memory[address] = value;
}

static uint8_t read_byte(const tv_screen *screen, const uint8_t *memory, uint32_t address) {
    return address < size(screen) ? memory[address] : 0x00;
}

static tv_cell cell_at(const tv_screen *screen, const uint8_t *memory, unsigned column,
                       unsigned row) {
    if (column >= screen->columns || row >= screen->rows)
        return TV_BLANK_CELL;
    uint32_t bytes[PAGES];
    for (unsigned page = 0; page < PAGES; page++)
        bytes[page] = memory[page * tv_screen_cells(screen) + row * screen->columns + column];
    return (tv_cell){.code = (uint8_t)bytes[CHARACTER],
                     .foreground = bytes[RED] << 16 | bytes[GREEN] << 8 | bytes[BLUE]};
}

static void render(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                   unsigned to, tv_sample *line) {
    const tv_font *font = screen->font;
    const unsigned row = y / font->height;
    for (unsigned x = from; x < to;) {
        const unsigned column = x / font->width;
        const unsigned left = column * font->width;
        const bool in_grid = column < screen->columns && row < screen->rows;
        const tv_cell cell = cell_at(screen, memory, column, row);
        const unsigned glyph = cell.code % font->glyph_count;
        for (; x < to && x < left + font->width; x++) {
            const bool lit = in_grid && tv_font_pixel(font, glyph, x - left, y % font->height);
            line[x] = lit ? TV_PIN_DATA | cell.foreground : 0;
        }
    }
}

const tv_golden tv_golden_text_vram = {size,      power_on, write_byte,
                                       read_byte, cell_at,  .render = render};
