// SPDX-License-Identifier: MIT
// Plain searches, which share no arithmetic with the RTL's tables.
#include "terminal/cells.h"

#include "base/memory.h"
#include "font/charset.h"
#include "scene/text.h"

#include <limits.h>
#include <uchar.h>

enum { BLACK = 0, BROWN = 6, GREY = 7, BRIGHT = 8, COLOURS = 16, SQUARE = 0xFE };

static uint32_t replaced(uint32_t character, const char32_t *these, const char32_t *by_those) {
    for (size_t i = 0; these[i]; i++)
        if (these[i] == character)
            return by_those[i];
    return character;
}

static const tv_charset *cp437(void) {
    static tv_charset charset;
    static bool loaded;
    tv_error error;
    if (!loaded && !tv_charset_load("CP437", &charset, &error))
        abort(); // the C library is incomplete
    loaded = true;
    return &charset;
}

int tv_cells_glyph(uint32_t character) {
    if (character >= ' ' && character <= '~')
        return (int)character;
    character = replaced(character, U"βμ▶◀◆‐‑–—−‘’“”╭╮╯╰", U"ßµ►◄♦-----''\"\"┌┐┘└");
    const tv_charset *charset = cp437();
    for (int code = 0; code < 256; code++)
        if (charset->characters[code] == character || charset->pictures[code] == character)
            return code;
    return TV_NO_GLYPH;
}

unsigned tv_cells_width(uint32_t character) {
    static const struct {
        uint32_t first, last;
        unsigned width;
    } ranges[] = {
        {0x0080, 0x009F, 0}, {0x0300, 0x036F, 0},   {0x200B, 0x200F, 0},   {0xFE00, 0xFE0F, 0},
        {0xFEFF, 0xFEFF, 0}, {0x3000, 0x9FFF, 2},   {0xAC00, 0xD7FF, 2},   {0xF900, 0xFAFF, 2},
        {0xFF00, 0xFF5F, 2}, {0x1F300, 0x1F6FF, 2}, {0x1F900, 0x1F9FF, 2}, {0x20000, 0x3FFFF, 2},
    };
    for (size_t i = 0; i < TV_COUNT(ranges); i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return ranges[i].width;
    return 1;
}

/* In a tie the later entry wins, which has the higher level. */
static unsigned nearest_entry(int red, int green, int blue) {
    unsigned nearest = 0;
    int least = INT_MAX;
    for (unsigned entry = 0; entry < COLOURS; entry++) {
        const int colour = entry == BROWN ? 0xAAAA00 : (int)tv_console_palette[entry];
        const int r = red - (colour >> 16);
        const int g = green - (colour >> 8 & 0xFF);
        const int b = blue - (colour & 0xFF);
        if (r * r + g * g + b * b <= least) {
            least = r * r + g * g + b * b;
            nearest = entry;
        }
    }
    return nearest;
}

/* xterm's 256 colours: 16 in ANSI order, a cube, and greys. */
static unsigned numbered_entry(int number) {
    static const unsigned ansi[COLOURS] = {0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15};
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    if (number < COLOURS)
        return ansi[number];
    if (number >= 232) {
        const int grey = 8 + 10 * (number - 232);
        return nearest_entry(grey, grey, grey);
    }
    const int place = number - COLOURS;
    return nearest_entry(levels[place / 36], levels[place / 6 % 6], levels[place % 6]);
}

static unsigned entry_of(const VTermColor *colour) {
    if (VTERM_COLOR_IS_DEFAULT_FG(colour))
        return GREY;
    if (VTERM_COLOR_IS_DEFAULT_BG(colour))
        return BLACK;
    if (VTERM_COLOR_IS_INDEXED(colour))
        return numbered_entry(colour->indexed.idx);
    return nearest_entry(colour->rgb.red, colour->rgb.green, colour->rgb.blue);
}

static uint16_t packed(unsigned background, unsigned foreground, int glyph) {
    return (uint16_t)(background << 12 | foreground << 8 |
                      (glyph == TV_NO_GLYPH ? SQUARE : (unsigned)glyph));
}

uint16_t tv_cells_convert(const VTermScreenCell *cell) {
    const unsigned paper = entry_of(&cell->bg);
    if (cell->chars[0] == 0)
        return packed(paper, entry_of(&cell->fg), ' ');
    const unsigned ink = entry_of(&cell->fg) | (cell->attrs.bold ? BRIGHT : 0);
    // These are libvterm's names for some of the line-drawing set.
    const int glyph = tv_cells_glyph(replaced(cell->chars[0], U"⎺⎻⎼⎽⩽⩾", U"────≤≥"));
    return cell->attrs.reverse ? packed(ink, paper, glyph) : packed(paper, ink, glyph);
}
