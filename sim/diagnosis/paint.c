// SPDX-License-Identifier: MIT
// Explains the colour pins of a core whose glyphs have a foreground and a background.
#include "base/memory.h"
#include "diagnosis/explain.h"

#include <stdlib.h>
#include <string.h>

enum { FEWEST_COLOURS = 12 }; // fewer fit some wiring by chance

/* What one place of one frame should show, and did. Both are indexed by the glyph's bit. */
typedef struct {
    uint32_t due[2], seen[2];
} patch;

typedef struct {
    const tv_evidence *evidence;
    const tv_shape *shape;
    size_t places, count; // in a frame, and in all
    patch *patches;
    tv_ink ink;
} inquiry;

static tv_shift shift_at(const inquiry *inquiry, int x, int y) {
    const tv_font *font = inquiry->evidence->screen->font;
    const tv_geometry *geometry = &inquiry->shape->geometry;
    const bool is_far = abs(geometry->shift.dx) > TV_REACH * (int)font->width;
    if (inquiry->ink.stays || geometry->rolled || is_far)
        return (tv_shift){0, 0};
    return tv_geometry_shift(geometry, (unsigned)x / font->width, (unsigned)y / font->height);
}

/* The place whose colours are due at a pixel, or -1 if none is. */
static int place_at(const inquiry *inquiry, int x, int y) {
    const tv_screen *screen = inquiry->evidence->screen;
    const tv_shift shift = shift_at(inquiry, x, y);
    if (inquiry->places == 1)
        return tv_is_drawn(inquiry->evidence, x - shift.dx, y) ? 0 : -1;
    const unsigned column = (unsigned)(x - shift.dx - inquiry->ink.skew) / screen->font->width;
    const unsigned row = (unsigned)(y - shift.dy) / screen->font->height;
    const bool inside = column < screen->columns && row < screen->rows &&
                        tv_is_in_grid(inquiry->evidence, x, y) &&
                        tv_is_in_grid(inquiry->evidence, x - shift.dx, y);
    return inside ? (int)(row * screen->columns + column) : -1;
}

/* Fails if a place shows two foregrounds or two backgrounds. */
static bool read_frame(const inquiry *inquiry, const tv_swatch *frame, patch *patches) {
    const tv_evidence *evidence = inquiry->evidence;
    const tv_shift lag = inquiry->ink.lag;
    memset(patches, 0xFF, inquiry->places * sizeof *patches);
    for (int y = 0; y < (int)evidence->height; y++) {
        for (int x = 0; x < (int)evidence->width; x++) {
            const int place = place_at(inquiry, x, y);
            if (place < 0 || !tv_is_drawn(evidence, x + lag.dx, y + lag.dy))
                continue;
            const int cell = inquiry->places == 1 ? 0
                                                  : tv_source_of(&inquiry->ink.sources[0],
                                                                 evidence->screen, (unsigned)place);
            if (cell < 0)
                continue;
            const bool lit =
                !(tv_pixel_at(&frame->actual, x, y) & TV_PIN_DATA) == inquiry->shape->inverted;
            const uint32_t rgb = tv_pixel_at(&frame->actual, x + lag.dx, y + lag.dy) & TV_PIN_RGB;
            patch *own = &patches[place];
            if (own->seen[lit] != TV_NO_COLOUR && own->seen[lit] != rgb)
                return false;
            own->seen[lit] = rgb;
            own->due[0] = frame->cells[cell].background;
            own->due[1] = frame->cells[cell].foreground;
        }
    }
    return true;
}

static bool read_frames(const inquiry *inquiry) {
    for (size_t i = 0; i < inquiry->evidence->swatch_count; i++)
        if (!read_frame(inquiry, &inquiry->evidence->swatches[i],
                        inquiry->patches + i * inquiry->places))
            return false;
    return true;
}

/* Notes a colour among the first FEWEST_COLOURS different ones. */
static void count_colour(uint32_t *colours, size_t *count, uint32_t colour) {
    for (size_t i = 0; i < *count; i++)
        if (colours[i] == colour)
            return;
    if (*count < FEWEST_COLOURS)
        colours[(*count)++] = colour;
}

/* Whether one wiring gives the colours of these layers, while the other layer is right. */
static bool wiring_fits(inquiry *inquiry, unsigned layers, bool exchanged) {
    tv_wiring *wirings = inquiry->ink.wirings;
    uint32_t colours[FEWEST_COLOURS];
    size_t count = 0;
    for (unsigned channel = 0; channel < 3; channel++)
        wirings[channel] = tv_wiring_unknown();
    for (size_t i = 0; i < 2 * inquiry->count; i++) {
        const unsigned lit = i % 2;
        const uint32_t seen = inquiry->patches[i / 2].seen[lit];
        const uint32_t due = inquiry->patches[i / 2].due[lit ^ exchanged];
        if (seen == TV_NO_COLOUR || (!(layers >> lit & 1) && seen == due))
            continue;
        for (unsigned channel = 0; channel < 3; channel++)
            if (!(layers >> lit & 1) ||
                !tv_wiring_observe(&wirings[channel], due, (uint8_t)(seen >> 8 * channel)))
                return false;
        count_colour(colours, &count, due);
    }
    inquiry->ink.layers = layers;
    inquiry->ink.exchanged = exchanged;
    return count == FEWEST_COLOURS || tv_wirings_are_straight(wirings);
}

static void note_miscolour(tv_ink *ink, unsigned lit, uint32_t due, uint32_t seen) {
    ink->layers |= 1U << lit;
    for (unsigned i = 0; i < ink->miscolour_count; i++)
        if (ink->miscolours[i].due == due && ink->miscolours[i].seen == seen)
            return;
    if (ink->miscolour_count < TV_COUNT(ink->miscolours))
        ink->miscolours[ink->miscolour_count++] = (tv_miscolour){due, seen};
}

/* Whether, within a frame and a layer, each colour always shows as the same one. */
static bool is_consistent(const inquiry *inquiry, size_t index, unsigned lit) {
    const patch *own = &inquiry->patches[index];
    for (size_t i = index; i-- > index - index % inquiry->places;) {
        const patch *other = &inquiry->patches[i];
        if (other->seen[lit] != TV_NO_COLOUR && other->due[lit] == own->due[lit])
            return other->seen[lit] == own->seen[lit];
    }
    return true;
}

static bool table_fits(inquiry *inquiry) {
    tv_ink *ink = &inquiry->ink;
    ink->layers = ink->miscolour_count = 0;
    ink->exchanged = false;
    for (size_t i = 0; i < 2 * inquiry->count; i++) {
        const patch *own = &inquiry->patches[i / 2];
        const unsigned lit = i % 2;
        if (own->seen[lit] == TV_NO_COLOUR)
            continue;
        if (!is_consistent(inquiry, i / 2, lit))
            return false;
        if (own->seen[lit] != own->due[lit])
            note_miscolour(ink, lit, own->due[lit], own->seen[lit]);
    }
    return true;
}

static bool fits_with(inquiry *inquiry, tv_ink placing, tv_source source) {
    inquiry->ink = placing;
    for (unsigned channel = 0; channel < 3; channel++)
        inquiry->ink.sources[channel] = source;
    // Where the glyphs are unexplained, a wrong colour may be another cell's.
    const bool is_placed = inquiry->places == 1 || inquiry->shape->fit == TV_EXACT;
    return read_frames(inquiry) &&
           (wiring_fits(inquiry, TV_BOTH_LAYERS, false) ||
            wiring_fits(inquiry, TV_BOTH_LAYERS, true) ||
            wiring_fits(inquiry, TV_FOREGROUND, false) ||
            wiring_fits(inquiry, TV_BACKGROUND, false) || (is_placed && table_fits(inquiry)));
}

static bool fits_exactly(inquiry *inquiry) {
    const tv_source source = inquiry->shape->source;
    if (fits_with(inquiry, (tv_ink){0}, source))
        return true;
    if (inquiry->shape->fit != TV_EXACT) // only known glyphs can show colour to be out of place
        return false;
    if (fits_with(inquiry, (tv_ink){0}, (tv_source){0}) ||
        fits_with(inquiry, (tv_ink){.stays = true}, source))
        return true;
    for (int step = 1; step <= 2 * TV_REACH * (int)inquiry->evidence->screen->font->width; step++)
        if (fits_with(inquiry, (tv_ink){.lag.dx = tv_outwards(step)}, source) ||
            (inquiry->places > 1 &&
             fits_with(inquiry, (tv_ink){.skew = tv_outwards(step)}, source)))
            return true;
    return false;
}

static void count_wrong_cells(inquiry *inquiry) {
    tv_ink *ink = &inquiry->ink;
    for (unsigned place = 0; place < inquiry->places; place++) {
        const patch *own = &inquiry->patches[place];
        bool is_wrong = false;
        for (unsigned lit = 0; lit < 2; lit++) {
            if (own->seen[lit] == TV_NO_COLOUR || own->seen[lit] == own->due[lit])
                continue;
            is_wrong = true;
            ink->too_high |= own->seen[lit] & ~own->due[lit];
            ink->too_low |= ~own->seen[lit] & own->due[lit];
        }
        if (is_wrong && ink->wrong_cells++ == 0)
            ink->first_wrong = place;
    }
}

tv_ink tv_explain_paint(const tv_evidence *evidence, const tv_shape *shape) {
    inquiry inquiry = {evidence, shape,
                       .places = evidence->has_palette ? tv_screen_cells(evidence->screen) : 1};
    inquiry.count = inquiry.places * evidence->swatch_count;
    inquiry.patches = tv_alloc(inquiry.count, sizeof(patch));
    if (fits_exactly(&inquiry)) {
        inquiry.ink.fit = TV_EXACT;
    } else {
        inquiry.ink = (tv_ink){.sources = {shape->source}};
        inquiry.ink.fit = read_frames(&inquiry) ? TV_WHOLE_CELLS : TV_UNEXPLAINED;
        if (inquiry.ink.fit)
            count_wrong_cells(&inquiry);
    }
    free(inquiry.patches);
    return inquiry.ink;
}
