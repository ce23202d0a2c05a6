// SPDX-License-Identifier: MIT
// The glyph overlay as its specification describes it: five numbers, and one glyph on a background.
#include "golden/golden.h"

#include <string.h>

enum { FOREGROUND = 0x00, BACKGROUND = 0x04, ASCII_CODE = 0x08, CHAR_X = 0x0C, CHAR_Y = 0x10 };
enum { SIZE = 0x14 };

static const uint32_t existing_bits[] = {0xFFFFFF, 0xFFFFFF, 0xFF, 0x1FFF, 0x1FFF};

static uint32_t size(const tv_screen *screen) {
    (void)screen;
    return SIZE;
}

static void power_on(const tv_screen *screen, uint8_t *memory) {
    memset(memory, 0, size(screen));
    memset(memory + FOREGROUND, 0xFF, 3);
    memory[ASCII_CODE] = ' ';
}

static void write_byte(const tv_screen *screen, uint8_t *memory, uint32_t address, uint8_t value) {
    if (address < size(screen))
        memory[address] = value & tv_lane(existing_bits[address / TV_LANES], address % TV_LANES);
}

static uint8_t read_byte(const tv_screen *screen, const uint8_t *memory, uint32_t address) {
    return address < size(screen) ? memory[address] : 0x00;
}

/* There is only the one, wherever it stands. */
static tv_cell cell_at(const tv_screen *screen, const uint8_t *memory, unsigned column,
                       unsigned row) {
    (void)screen, (void)column, (void)row;
    return (tv_cell){.foreground = tv_word_at(memory + FOREGROUND),
                     .background = tv_word_at(memory + BACKGROUND),
                     .code = memory[ASCII_CODE]};
}

static tv_point glyph_corner(const uint8_t *memory) {
    return (tv_point){tv_word_at(memory + CHAR_X), tv_word_at(memory + CHAR_Y)};
}

static void render(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                   unsigned to, tv_sample *line) {
    const tv_font *font = screen->font;
    const tv_cell cell = cell_at(screen, memory, 0, 0);
    const tv_point corner = glyph_corner(memory);
    for (unsigned x = from; x < to; x++)
        line[x] = cell.background;
    if (y < corner.y || y >= corner.y + font->height)
        return;
    for (unsigned x = from; x < to; x++)
        if (x >= corner.x && x < corner.x + font->width &&
            tv_font_pixel(font, cell.code % font->glyph_count, x - corner.x, y - corner.y))
            line[x] = TV_PIN_DATA | cell.foreground;
}

const tv_golden tv_golden_overlay = {
    size,
    power_on,
    write_byte,
    read_byte,
    cell_at,
    .render = render,
    .takes_words = true,
    .latched = {0, SIZE},
    .colours = {FOREGROUND, 2 * TV_LANES},
    .reset = power_on,
    .lone_glyph = glyph_corner,
};
