// SPDX-License-Identifier: MIT
// The bitmap controller as its specification describes it. Commands replace whole cells, so the
// frame buffer is kept as the code last drawn in each.
#include "golden/bitmap.h"

#include "golden/golden.h"

#include <string.h>

enum { FRAME = TV_BITMAP_SIZE, BLANK = 0, FIRST_DRAWN = 32, LAST_DRAWN = 126 };

static uint32_t size(const tv_screen *screen) {
    (void)screen;
    return TV_BITMAP_SIZE;
}

static void reset(const tv_screen *screen, uint8_t *memory) {
    memset(memory, 0, size(screen));
    memset(memory + TV_BITMAP_CHAR_COLOR, 0xFF, 3);
}

static void power_on(const tv_screen *screen, uint8_t *memory) {
    reset(screen, memory);
    memset(memory + FRAME, BLANK, tv_screen_cells(screen));
}

static bool starts_command(uint32_t address, uint8_t value) {
    return address == TV_BITMAP_CONTROL && (value & (TV_BITMAP_DRAW | TV_BITMAP_CLEAR));
}

static void draw(const tv_screen *screen, uint8_t *memory) {
    const unsigned column = memory[TV_BITMAP_CHAR_POS];
    const unsigned row = memory[TV_BITMAP_CHAR_POS + 1];
    const uint8_t code = memory[TV_BITMAP_ASCII_CODE];
    if (column < screen->columns && row < screen->rows)
        memory[FRAME + row * screen->columns + column] =
            code >= FIRST_DRAWN && code <= LAST_DRAWN ? code : BLANK;
}

static void write_byte(const tv_screen *screen, uint8_t *memory, uint32_t address, uint8_t value) {
    static const uint8_t stored_bits[TV_BITMAP_SIZE] = {
        [TV_BITMAP_CHAR_POS] = 0x3F,   0x1F,       // column, row
        [TV_BITMAP_ASCII_CODE] = 0xFF,             // code
        [TV_BITMAP_CHAR_COLOR] = 0xFF, 0xFF, 0xFF, // blue, green, red
        [TV_BITMAP_BG_COLOR] = 0xFF,   0xFF, 0xFF,
    };
    if (address < TV_BITMAP_SIZE)
        memory[address] = value & stored_bits[address];
    if (!starts_command(address, value))
        return;
    if (value & TV_BITMAP_CLEAR)
        memset(memory + FRAME, BLANK, tv_screen_cells(screen));
    else
        draw(screen, memory);
}

static uint8_t read_byte(const tv_screen *screen, const uint8_t *memory, uint32_t address) {
    return address < size(screen) ? memory[address] : 0x00;
}

static uint8_t code_at(const tv_screen *screen, const uint8_t *memory, unsigned column,
                       unsigned row) {
    const bool in_grid = column < screen->columns && row < screen->rows;
    return in_grid ? memory[FRAME + row * screen->columns + column] : BLANK;
}

static tv_cell cell_at(const tv_screen *screen, const uint8_t *memory, unsigned column,
                       unsigned row) {
    const uint8_t code = code_at(screen, memory, column, row);
    return (tv_cell){.foreground = tv_word_at(memory + TV_BITMAP_CHAR_COLOR),
                     .background = tv_word_at(memory + TV_BITMAP_BG_COLOR),
                     .code = code == BLANK ? ' ' : code};
}

static void render(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                   unsigned to, tv_sample *line) {
    const tv_sample set = TV_PIN_DATA | tv_word_at(memory + TV_BITMAP_CHAR_COLOR);
    const tv_sample clear = tv_word_at(memory + TV_BITMAP_BG_COLOR);
    for (unsigned x = from; x < to; x++) {
        const uint8_t code = code_at(screen, memory, x / TV_BITMAP_CELL, y / TV_BITMAP_CELL);
        const bool lit = code != BLANK &&
                         tv_font_pixel(screen->font, code, x % TV_BITMAP_CELL, y % TV_BITMAP_CELL);
        line[x] = lit ? set : clear;
    }
}

const tv_golden tv_golden_bitmap = {
    .size = size,
    .power_on = power_on,
    .write = write_byte,
    .read = read_byte,
    .cell = cell_at,
    .render = render,
    .hidden_size = tv_screen_cells,
    .takes_words = true,
    .latched = {TV_BITMAP_CHAR_COLOR, TV_BITMAP_SIZE - TV_BITMAP_CHAR_COLOR},
    .colours = {TV_BITMAP_CHAR_COLOR, 2 * TV_LANES},
    .reset = reset,
    .command = {starts_command, TV_BITMAP_STATUS, TV_BITMAP_BUSY},
};
