// SPDX-License-Identifier: MIT
// Describes a picture that no hypothesis explains: what is lost, and the first and worst cells.
#include "base/memory.h"
#include "diagnosis/explain.h"

#include <stdlib.h>

static int first_wrong_line(const tv_evidence *evidence, bool vertical) {
    for (int y = 0; y < (int)evidence->height; y++)
        for (int x = 0; x < (int)evidence->width; x++)
            if (tv_difference_at(evidence, x, y))
                return vertical ? y : x;
    return 0;
}

/* The one x or y, modulo `period`, that holds every wrong pixel and is wholly dark; else -1. */
static int lost_line(const tv_evidence *evidence, bool vertical, unsigned period) {
    const int lost = first_wrong_line(evidence, vertical) % (int)period;
    unsigned witnesses = 0;
    for (int y = 0; y < (int)evidence->height; y++) {
        for (int x = 0; x < (int)evidence->width; x++) {
            const bool on_line = (vertical ? y : x) % (int)period == lost;
            if (on_line ? tv_pixel_at(evidence->actual, x, y) : tv_difference_at(evidence, x, y))
                return -1;
            witnesses += tv_difference_at(evidence, x, y) != 0;
        }
    }
    return witnesses >= TV_WITNESSES ? lost : -1;
}

static bool describe_loss(const tv_evidence *evidence, tv_buffer *text) {
    const tv_font *font = evidence->screen->font;
    const struct {
        bool vertical;
        unsigned period;
        const char *first, *last, *line, *whole, *cause;
        unsigned origin;
    } losses[] = {
        {false, evidence->width, "leftmost ", "rightmost ", "pixel column", "the screen",
         "check the comparison on x that gates the picture", 0},
        {true, evidence->height, "top ", "bottom ", "scanline", "the screen",
         "check the comparison on y that gates the picture", evidence->screen->top},
        {false, font->width, "leftmost ", "rightmost ", "pixel column", "every glyph",
         "check the width of the font's data", 0},
        {true, font->height, "top ", "bottom ", "row", "every glyph",
         "check the font's row address", 0},
    };
    for (size_t i = 0; i < TV_COUNT(losses); i++) {
        const int lost = lost_line(evidence, losses[i].vertical, losses[i].period);
        if (lost < 0)
            continue;
        const char *edge = lost + 1 == (int)losses[i].period ? losses[i].last : "";
        tv_buffer_printf(text, "the %s%s of %s (%c=%d) is lost: %s; ",
                         lost ? edge : losses[i].first, losses[i].line, losses[i].whole,
                         losses[i].vertical ? 'y' : 'x', lost + (int)losses[i].origin,
                         losses[i].cause);
        return true;
    }
    return false;
}

/* Says so if one glyph is wrong wherever it stands, and nothing else is. */
static void describe_glyph(const tv_evidence *evidence, unsigned column, unsigned row,
                           unsigned wrong, tv_buffer *text) {
    const tv_screen *screen = evidence->screen;
    const unsigned glyphs = screen->font->glyph_count;
    if (column >= screen->columns || row >= screen->rows || wrong < TV_WITNESSES)
        return;
    const unsigned glyph = evidence->cells[row * screen->columns + column].code % glyphs;
    unsigned holders = 0;
    for (unsigned place = 0; place < tv_screen_cells(screen); place++) {
        if (evidence->cells[place].code % glyphs != glyph)
            continue;
        if (tv_shows_code(evidence, &(tv_geometry){0}, place, glyph))
            return;
        holders++;
    }
    if (holders != wrong)
        return;
    tv_buffer_printf(text, glyph >= ' ' && glyph <= '~' ? "glyph '%c'" : "glyph 0x%02X", glyph);
    tv_buffer_printf(text, " alone is wrong, wherever it stands: check it in the font ROM; ");
}

void tv_describe_residue(const tv_evidence *evidence, tv_buffer *text) {
    if (evidence->lone_glyph) {
        if (!tv_describe_extent(evidence, text))
            tv_buffer_printf(text, "the picture is wrong only in some colours");
        return;
    }
    const tv_font *font = evidence->screen->font;
    const unsigned columns = TV_MAX(evidence->width / font->width + 1, 1U); // margins count too
    const unsigned cells = columns * (evidence->height / font->height + 1);
    unsigned *counts = tv_alloc(cells, sizeof *counts);
    tv_sample pins = 0;
    tv_sample light = 0;
    for (unsigned y = 0; y < evidence->height; y++) {
        for (unsigned x = 0; x < evidence->width; x++) {
            const tv_sample wrong = tv_difference_at(evidence, (int)x, (int)y);
            if (wrong)
                counts[y / font->height * columns + x / font->width]++;
            pins |= wrong;
            light |= tv_pixel_at(evidence->actual, (int)x, (int)y);
        }
    }
    unsigned wrong = 0;
    unsigned first = 0;
    unsigned worst = 0;
    for (unsigned cell = 0; cell < cells; cell++) {
        if (counts[cell] && wrong++ == 0)
            first = cell;
        worst = counts[cell] > counts[worst] ? cell : worst;
    }
    if (!light)
        tv_buffer_printf(text, "the screen is dark; ");
    else if (pins == TV_PIN_DATA)
        tv_buffer_printf(text, "colour is right, but pixel_data is not; ");
    else if (!describe_loss(evidence, text))
        describe_glyph(evidence, first % columns, first / columns, wrong, text);
    tv_buffer_printf(text,
                     "%u cell%s: the first is column %u, row %u; the worst is column %u, row %u, "
                     "with %u of %u pixels wrong",
                     wrong, wrong == 1 ? " differs" : "s differ", first % columns, first / columns,
                     worst % columns, worst / columns, counts[worst], font->width * font->height);
    free(counts);
}
