// SPDX-License-Identifier: MIT
// The colour console as docs/cores/console.md describes it.
#include "golden/console.h"

#include "base/memory.h"

#include <string.h>

enum { CELL_WIDTH = 8, CELL_HEIGHT = 16, GLYPHS = 256, COLOURS = 16 };
enum { CURSOR_BLINK_FRAMES = 16, TEXT_BLINK_FRAMES = 32 };
enum { FONT = 0x2000, PALETTE = 0x3000, CONTROL = 0x3040, CURSOR = 0x3044 };
enum { SCROLL = 0x3048, STATUS = 0x304C, SIZE = 0x3050 };
enum { CURSOR_COLUMN = CURSOR, CURSOR_ROW, CURSOR_FIRST_LINE, CURSOR_LAST_LINE };
enum { CURSOR_IS_DARK = SIZE, TEXT_IS_DARK, STATE_SIZE }; // hidden: the phases of the two blinks
enum { CURSOR_ON = 1, CURSOR_STEADY = 2, BLINK = 4 };     // in CONTROL
enum { BLINKING = 0x80 };                                 // in a cell's upper byte

static uint32_t size(const tv_screen *screen) {
    (void)screen;
    return SIZE;
}

static uint32_t hidden_size(const tv_screen *screen) {
    (void)screen;
    return STATE_SIZE - SIZE;
}

static void reset(const tv_screen *screen, uint8_t *memory) {
    (void)screen;
    memset(memory + CONTROL, 0, SIZE - CONTROL);
    memory[CURSOR_FIRST_LINE] = 14;
    memory[CURSOR_LAST_LINE] = 15;
}

static void power_on(const tv_screen *screen, uint8_t *memory) {
    memset(memory, 0, STATE_SIZE);
    for (unsigned i = 0; i < 2 * tv_screen_cells(screen); i++)
        memory[i] = i % 2 ? 0x07 : 0x20;
    for (unsigned i = 0; i < GLYPHS * CELL_HEIGHT; i++)
        memory[FONT + i] = (uint8_t)screen->font->rows[i / CELL_HEIGHT][i % CELL_HEIGHT];
    for (unsigned i = 0; i < 4 * COLOURS; i++)
        memory[PALETTE + i] = tv_lane(tv_console_palette[i / 4], i % 4);
    reset(screen, memory);
}

static uint8_t stored_bits(const tv_screen *screen, uint32_t address) {
    static const uint32_t of_registers[] = {0x0000000F, 0x0F0FFFFF, 0x000000FF, 0};
    if (address < FONT)
        return address < 2 * tv_screen_cells(screen) ? 0xFF : 0;
    if (address < PALETTE)
        return 0xFF;
    if (address < CONTROL)
        return tv_lane(0x00FFFFFF, address % 4);
    return address < SIZE ? tv_lane(of_registers[(address - CONTROL) / 4], address % 4) : 0;
}

static void write_byte(const tv_screen *screen, uint8_t *memory, uint32_t address, uint8_t value) {
    if (address < SIZE)
        memory[address] = value & stored_bits(screen, address);
}

static uint8_t read_byte(const tv_screen *screen, const uint8_t *memory, uint32_t address) {
    (void)screen;
    return address < SIZE ? memory[address] : 0;
}

static bool is_volatile(uint32_t address) {
    return address == STATUS;
}

static void begin_frame(const tv_screen *screen, uint8_t *memory, unsigned frame) {
    (void)screen;
    memory[CURSOR_IS_DARK] = frame % CURSOR_BLINK_FRAMES >= CURSOR_BLINK_FRAMES / 2;
    memory[TEXT_IS_DARK] = frame % TEXT_BLINK_FRAMES >= TEXT_BLINK_FRAMES / 2;
}

/* A channel's top bits, repeated to make eight again as the monitor does. */
static uint32_t narrowed(uint8_t channel, unsigned bits) {
    const uint32_t top = (uint32_t)channel >> (8 - bits);
    return top << (8 - bits) | top >> (2 * bits - 8);
}

static uint32_t colour(const tv_screen *screen, const uint8_t *memory, size_t index) {
    const uint8_t *entry = memory + PALETTE + 4 * index;
    if (screen->colour_bits == 24)
        return tv_word_at(entry);
    return narrowed(entry[2], 5) << 16 | narrowed(entry[1], 6) << 8 | narrowed(entry[0], 5);
}

/* The two bytes that a place on the screen shows. */
static const uint8_t *shown_at(const tv_screen *screen, const uint8_t *memory, unsigned column,
                               unsigned row) {
    const size_t top_row = memory[SCROLL] < screen->rows ? memory[SCROLL] : 0;
    return memory + 2 * ((top_row + row) % screen->rows * screen->columns + column);
}

static tv_cell cell_at(const tv_screen *screen, const uint8_t *memory, unsigned column,
                       unsigned row) {
    if (column >= screen->columns || row >= screen->rows)
        return TV_BLANK_CELL;
    const uint8_t *bytes = shown_at(screen, memory, column, row);
    const unsigned backgrounds = memory[CONTROL] & BLINK ? 8 : COLOURS;
    return (tv_cell){.code = bytes[0],
                     .foreground = colour(screen, memory, bytes[1] % COLOURS),
                     .background = colour(screen, memory, bytes[1] / COLOURS % backgrounds)};
}

static bool cursor_covers(const uint8_t *memory, unsigned column, unsigned row, unsigned line) {
    const bool is_dark = memory[CURSOR_IS_DARK] && !(memory[CONTROL] & CURSOR_STEADY);
    return memory[CONTROL] & CURSOR_ON && !is_dark && column == memory[CURSOR_COLUMN] &&
           row == memory[CURSOR_ROW] && line >= memory[CURSOR_FIRST_LINE] &&
           line <= memory[CURSOR_LAST_LINE];
}

/* The pixels that show the foreground in one line of a cell, leftmost on top. */
static uint8_t lit_pixels(const tv_screen *screen, const uint8_t *memory, unsigned column,
                          unsigned row, unsigned line) {
    const uint8_t *bytes = shown_at(screen, memory, column, row);
    if (cursor_covers(memory, column, row, line))
        return 0xFF;
    if (memory[CONTROL] & BLINK && bytes[1] & BLINKING && memory[TEXT_IS_DARK])
        return 0x00;
    return memory[FONT + CELL_HEIGHT * (unsigned)bytes[0] + line];
}

static void render(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                   unsigned to, tv_sample *line) {
    const bool in_grid = y >= screen->top && y < screen->top + screen->rows * CELL_HEIGHT;
    const unsigned border = TV_MIN(to, in_grid ? screen->columns * CELL_WIDTH : 0);
    const unsigned row = (y - screen->top) / CELL_HEIGHT;
    unsigned x = from;
    while (x < border) {
        const unsigned column = x / CELL_WIDTH;
        const tv_cell cell = cell_at(screen, memory, column, row);
        const uint8_t lit =
            lit_pixels(screen, memory, column, row, (y - screen->top) % CELL_HEIGHT);
        for (; x < border && x / CELL_WIDTH == column; x++)
            line[x] =
                lit & 0x80 >> x % CELL_WIDTH ? TV_PIN_DATA | cell.foreground : cell.background;
    }
    for (; x < to; x++)
        line[x] = 0;
}

uint32_t tv_console_cell_address(const tv_screen *screen, tv_point place) {
    return 2 * (place.y * screen->columns + place.x);
}

void tv_console_set_cell(const tv_screen *screen, uint8_t *memory, tv_point place, uint16_t cell) {
    uint8_t *bytes = memory + tv_console_cell_address(screen, place);
    bytes[0] = tv_lane(cell, 0);
    bytes[1] = tv_lane(cell, 1);
}

void tv_console_set_top_row(uint8_t *memory, unsigned row) {
    memory[SCROLL] = (uint8_t)row;
}

void tv_console_set_cursor(uint8_t *memory, tv_point place, bool shows) {
    memory[CONTROL] = CURSOR_STEADY | (shows ? CURSOR_ON : 0);
    memory[CURSOR_COLUMN] = (uint8_t)place.x;
    memory[CURSOR_ROW] = (uint8_t)place.y;
}

bool tv_console_cursor(const uint8_t *memory, tv_point *place) {
    *place = (tv_point){memory[CURSOR_COLUMN], memory[CURSOR_ROW]};
    return memory[CONTROL] & CURSOR_ON;
}

const tv_golden tv_golden_console = {
    .size = size,
    .power_on = power_on,
    .write = write_byte,
    .read = read_byte,
    .cell = cell_at,
    .render = render,
    .hidden_size = hidden_size,
    .takes_words = true,
    .latched = {CONTROL, STATUS - CONTROL},
    .colours = {PALETTE, TV_LANES *COLOURS},
    .begin_frame = begin_frame,
    .blink_frames = TEXT_BLINK_FRAMES,
    .reset = reset,
    .is_volatile = is_volatile,
};
