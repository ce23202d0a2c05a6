// SPDX-License-Identifier: MIT
// Puts an explanation into words: one fault of each kind at most.
#include "base/memory.h"
#include "base/numbers.h"
#include "diagnosis/explain.h"

#include <stdlib.h>
#include <string.h>

#define SAY(...) tv_buffer_printf(text, __VA_ARGS__)

static const char *const channels[3] = {"blue", "green", "red"};

static void next_clause(tv_buffer *text) {
    SAY("%s", text->size ? "; " : "");
}

static void say_shift(const char *subject, tv_shift shift, tv_buffer *text) {
    SAY("%s ", subject);
    if (shift.dx)
        SAY("%d pixel%s %s%s", abs(shift.dx), tv_plural(shift.dx), shift.dx > 0 ? "late" : "early",
            shift.dy ? " and " : "");
    if (shift.dy)
        SAY("%d scanline%s %s", abs(shift.dy), tv_plural(shift.dy), shift.dy > 0 ? "low" : "high");
    SAY(" (dx=%d, dy=%d)", shift.dx, shift.dy);
}

static void say_registers(const char *path, int late, const char *other, tv_buffer *text) {
    SAY(": %s has %d %s register%s than %s", path, abs(late), late > 0 ? "more" : "fewer",
        tv_plural(late), other);
}

static void say_moved(const char *subject, const char *path, tv_shift shift, tv_buffer *text) {
    next_clause(text);
    say_shift(subject, shift, text);
    if (shift.dy)
        SAY(": check where the counters start, and when the line's number changes");
    else
        say_registers(path, shift.dx, "pixel_en", text);
}

static void say_partly_moved(const tv_geometry *geometry, tv_buffer *text) {
    const char *band = geometry->band == TV_IN_COLUMNS ? "column" : "row";
    if (!geometry->band)
        SAY("each glyph is");
    else if (geometry->spans_grid)
        SAY("within its grid, the text is");
    else if (geometry->first == geometry->last)
        SAY("%s %u alone is", band, geometry->first);
    else
        SAY("%ss %u to %u alone are", band, geometry->first, geometry->last);
    say_shift("", geometry->shift, text);
    SAY("%s", geometry->rolled ? ", wrapping within the cell" : "");
    if (geometry->spans_grid)
        SAY(": check that the glyph's row counter starts again with each frame");
    else if (geometry->band == TV_IN_COLUMNS)
        SAY(": it is fetched with another line's number, as by a prefetch during blanking");
    else if (geometry->band == TV_IN_ROWS)
        SAY(": check how the counters start those lines");
    else
        SAY(": the glyph's %s counter is out of step with the cell address",
            geometry->shift.dy ? "row" : "bit");
}

static void say_misplaced(const tv_point *due, tv_shift shift, tv_buffer *text) {
    say_shift("the glyph is", shift, text);
    SAY(": it stands at (%d, %d), expected (%u, %u); check the width and the timing of the "
        "comparison with its position",
        (int)due->x + shift.dx, (int)due->y + shift.dy, due->x, due->y);
}

static void say_shifted(const tv_explanation *explanation, const tv_evidence *evidence,
                        tv_buffer *text) {
    const tv_geometry *geometry = &explanation->shape.geometry;
    const tv_shift data = geometry->shift;
    const tv_shift lag = explanation->ink.lag;
    const tv_shift colour = {data.dx + lag.dx, data.dy + lag.dy};
    if (geometry->band || geometry->rolled) {
        say_partly_moved(geometry, text);
        if (tv_is_moved(lag))
            say_moved("colour is", "it", lag, text);
    } else if (tv_is_moved(lag)) {
        if (tv_is_moved(colour))
            say_moved(tv_is_moved(data) ? "colour is" : "colour alone is", "it", colour, text);
        if (tv_is_moved(data))
            say_moved(tv_is_moved(colour) ? "pixel_data is" : "pixel_data alone is", "it", data,
                      text);
    } else if (explanation->ink.stays) {
        say_moved("colours keep their places, but the glyphs are", "the font's path", data, text);
    } else if (tv_is_moved(data) && evidence->lone_glyph) {
        say_misplaced(evidence->lone_glyph, data, text);
    } else if (tv_is_moved(data)) {
        say_moved("the picture is", "its path", data, text);
    }
}

static void say_mirrored(const tv_explanation *explanation, const tv_evidence *evidence,
                         tv_buffer *text) {
    const tv_geometry *geometry = &explanation->shape.geometry;
    if (geometry->flip_x && evidence->is_drawn_by_commands)
        SAY("glyphs are flipped left to right: in this font a row's top bit is the rightmost "
            "pixel");
    else if (geometry->flip_x)
        SAY("glyphs are flipped left to right: the leftmost pixel is a font row's top bit, not "
            "bit 0");
    if (geometry->flip_y) {
        next_clause(text);
        SAY("glyphs are flipped top to bottom: a glyph's row 0 is its top");
    }
}

static void say_wrong_colours(const tv_ink *ink, const tv_screen *screen, tv_buffer *text) {
    const uint32_t bits = ink->too_high | ink->too_low;
    const bool one_bit = !(bits & (bits - 1)) && !(ink->too_high & ink->too_low);
    next_clause(text);
    SAY("%u cell%s the right glyph in a wrong colour, %s column %u, row %u", ink->wrong_cells,
        ink->wrong_cells == 1 ? " shows" : "s show", ink->wrong_cells == 1 ? "at" : "the first at",
        ink->first_wrong % screen->columns, ink->first_wrong / screen->columns);
    if (one_bit)
        SAY(": bit %d of %s is %d there", __builtin_ctz(bits) % 8,
            channels[__builtin_ctz(bits) / 8], ink->too_high != 0);
    else
        SAY(": the bits that differ are #%06X", bits);
}

static void say_wirings(const tv_ink *ink, const char *origin, tv_buffer *text) {
    bool any = false;
    for (unsigned channel = 3; channel-- > 0;) {
        if (tv_wiring_is_straight(&ink->wirings[channel], channel))
            continue;
        next_clause(text);
        tv_wiring_describe(&ink->wirings[channel], channel, channels, text);
        any = true;
    }
    if (any)
        SAY(": check the wiring from the %s to the pins", origin);
}

static void say_paint(const tv_explanation *explanation, const tv_evidence *evidence,
                      tv_buffer *text) {
    static const char *const layers[] = {"colours", "background", "foreground", "colours"};
    const tv_ink *ink = &explanation->ink;
    if (ink->exchanged)
        SAY("foreground and background are exchanged: %s",
            explanation->shape.inverted ? "pixel_data is inverted too"
                                        : "the choice between them has the wrong sense");
    if (ink->miscolour_count == 0) {
        say_wirings(ink, layers[ink->layers], text);
        return;
    }
    if (ink->layers != TV_BOTH_LAYERS)
        SAY("in the %s, ", layers[ink->layers]);
    for (unsigned i = 0; i < ink->miscolour_count; i++)
        SAY("%s#%06X shows as #%06X", i ? ", " : "", ink->miscolours[i].due,
            ink->miscolours[i].seen);
    SAY(": check %s",
        evidence->has_palette ? "the palette and its index" : "how the colours are taken and held");
}

static void say_colour(const tv_explanation *explanation, const tv_evidence *evidence,
                       tv_buffer *text) {
    const tv_ink *ink = &explanation->ink;
    if (ink->fit == TV_EXACT && evidence->swatch_count > 0)
        say_paint(explanation, evidence, text);
    else if (ink->fit == TV_EXACT)
        say_wirings(ink, "colour pages", text);
    else if (ink->wrong_cells && explanation->shape.fit == TV_EXACT)
        say_wrong_colours(ink, evidence->screen, text);
    if (ink->skew) {
        next_clause(text);
        SAY("colour changes %d pixel%s %s the glyph does", abs(ink->skew), tv_plural(ink->skew),
            ink->skew > 0 ? "after" : "before");
        if (ink->skew % (int)evidence->screen->font->width == 0)
            SAY(": it comes from a neighbouring cell");
        else
            say_registers("the colour's path", ink->skew, "the font's", text);
    }
    if (ink->background || ink->gate)
        next_clause(text);
    if (ink->background)
        SAY("unlit pixels are #%06X, expected black", ink->background);
    if (ink->gate == TV_THROUGHOUT)
        SAY("unlit pixels have the cell's colour too: the font's bit does not gate it");
    if (ink->gate == TV_WHERE_UNLIT)
        SAY("glyphs are black on their colour: the gate has the wrong sense");
}

static void say_wrong_cell(const tv_explanation *explanation, const tv_evidence *evidence,
                           tv_buffer *text) {
    static const char *const pages[] = {"characters", "red", "green", "blue"};
    const tv_screen *screen = evidence->screen;
    const tv_source *inks = explanation->ink.sources;
    const tv_source sources[] = {explanation->shape.source, inks[2], inks[1], inks[0]};
    const unsigned known = explanation->ink.fit == TV_EXACT ? 4 : 1;
    unsigned told = 0;
    if (explanation->shape.is_misdrawn)
        SAY("characters are drawn into the wrong cells");
    for (unsigned page = 0; page < known; page++) {
        if (sources[page].kind == TV_OWN_CELL || told >> page & 1)
            continue;
        unsigned alike = 0;
        for (unsigned other = page; other < known; other++)
            alike |= (unsigned)!memcmp(&sources[page], &sources[other], sizeof *sources) << other;
        told |= alike;
        next_clause(text);
        for (unsigned other = page; other < known && alike + 1 != 1U << known; other++)
            if (alike >> other & 1)
                SAY("%s%s%s", other == page ? "for " : "", pages[other],
                    alike >> other == 1 ? " only, " : ", ");
        tv_source_describe(&sources[page], screen, text);
    }
    if (explanation->strays)
        SAY("%u cell%s what belongs elsewhere; column %u, row %u shows column %u, row %u: check "
            "how the address is formed",
            explanation->strays, explanation->strays == 1 ? " shows" : "s show",
            explanation->first_stray % screen->columns, explanation->first_stray / screen->columns,
            explanation->first_stray_source % screen->columns,
            explanation->first_stray_source / screen->columns);
}

static void say_pixels(const tv_explanation *explanation, const tv_evidence *evidence,
                       tv_buffer *text) {
    const tv_shape *shape = &explanation->shape;
    if (evidence->lone_glyph && shape->fit == TV_WHOLE_CELLS) {
        SAY("the glyph is that of code 0x%02X, expected 0x%02X: check the font's address",
            shape->other_code, evidence->cells[0].code);
    } else if (shape->code_slips) {
        SAY("cells show other characters: ");
        tv_slip_describe(shape->code_slip, "the character code", text);
        SAY(" on its way to the font");
    } else if (shape->fit == TV_WHOLE_CELLS && !explanation->strays) {
        SAY("whole glyphs, but of other characters; ");
        tv_describe_residue(evidence, text);
    } else if (shape->fit == TV_UNEXPLAINED || explanation->ink.fit == TV_UNEXPLAINED) {
        tv_describe_residue(evidence, text);
    }
}

void tv_explanation_report(const tv_explanation *explanation, const tv_evidence *evidence,
                           tv_faults *faults) {
    static const struct {
        tv_fault_kind kind;
        void (*say)(const tv_explanation *, const tv_evidence *, tv_buffer *);
    } parts[] = {{TV_FAULT_SHIFTED, say_shifted},
                 {TV_FAULT_MIRRORED, say_mirrored},
                 {TV_FAULT_COLOUR, say_colour},
                 {TV_FAULT_WRONG_CELL, say_wrong_cell},
                 {TV_FAULT_PIXELS, say_pixels}};
    for (size_t i = 0; i < TV_COUNT(parts); i++) {
        tv_buffer text = {0};
        parts[i].say(explanation, evidence, &text);
        if (text.size)
            tv_fault_add(faults, parts[i].kind, 0, "%s", text.data);
        tv_buffer_free(&text);
    }
}
