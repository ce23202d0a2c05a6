// SPDX-License-Identifier: MIT
// Plain searches, which share no arithmetic with the RTL's tables.
#include "terminal/cells.h"

#include "text/text.h"

#include <limits.h>

enum { BLACK = 0, BROWN = 6, GREY = 7, BRIGHT = 8, COLOURS = 16, SQUARE = 0xFE };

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

static unsigned entry_of(const VTermColor *colour) {
    if (VTERM_COLOR_IS_DEFAULT_FG(colour))
        return GREY;
    if (VTERM_COLOR_IS_DEFAULT_BG(colour))
        return BLACK;
    if (!VTERM_COLOR_IS_INDEXED(colour))
        return nearest_entry(colour->rgb.red, colour->rgb.green, colour->rgb.blue);
    const int rgb =
        (int)tv_xterm_colour(colour->indexed.idx); // the first 16 find their own entries
    return nearest_entry(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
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
    const int glyph = tv_glyph_for(tv_glyph_replaced(cell->chars[0], U"⎺⎻⎼⎽⩽⩾", U"────≤≥"));
    return cell->attrs.reverse ? packed(ink, paper, glyph) : packed(paper, ink, glyph);
}
