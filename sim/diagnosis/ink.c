// SPDX-License-Identifier: MIT
// Explains the colour pins: when they are lit, whose colour they show, and how they are wired.
#include "base/memory.h"
#include "diagnosis/explain.h"

#include <string.h>

typedef struct {
    const tv_evidence *evidence;
    const tv_shape *shape;
    uint32_t *colours; // as seen in each place
    unsigned channel;  // the one being fitted
    tv_ink ink;
} inquiry;

static bool is_inked(const tv_ink *ink, tv_sample sample) {
    return ink->gate == TV_THROUGHOUT || !(sample & TV_PIN_DATA) == (ink->gate == TV_WHERE_UNLIT);
}

/* Finds the one colour of all that the gate keeps dark. Only black will do with a lag. */
static bool find_background(const tv_evidence *evidence, tv_ink *ink) {
    const tv_shift lag = ink->lag;
    uint32_t background = tv_is_moved(lag) || ink->gate ? 0 : TV_NO_COLOUR;
    for (int y = 0; y < (int)evidence->height; y++) {
        for (int x = 0; x < (int)evidence->width; x++) {
            if (!tv_is_drawn(evidence, x + lag.dx, y + lag.dy) ||
                is_inked(ink, tv_pixel_at(evidence->actual, x, y)))
                continue;
            const uint32_t rgb = tv_pixel_at(evidence->actual, x + lag.dx, y + lag.dy) & TV_PIN_RGB;
            if (background != TV_NO_COLOUR && rgb != background)
                return false;
            background = rgb;
        }
    }
    ink->background = background == TV_NO_COLOUR ? 0 : background;
    return true;
}

/* The place whose colour is due at a pixel, or -1 for one from beyond the grid. */
static int place_at(const inquiry *inquiry, int x, int y) {
    const tv_screen *screen = inquiry->evidence->screen;
    const tv_font *font = screen->font;
    const tv_geometry *geometry = &inquiry->shape->geometry;
    if (!inquiry->ink.stays && !geometry->rolled) {
        const tv_shift shift =
            geometry->band
                ? tv_geometry_shift(geometry, (unsigned)x / font->width, (unsigned)y / font->height)
                : geometry->shift;
        x -= shift.dx;
        y -= shift.dy;
    }
    const unsigned column = (unsigned)(x - inquiry->ink.skew) / font->width;
    const unsigned row = (unsigned)y / font->height;
    return column < screen->columns && row < screen->rows ? (int)(row * screen->columns + column)
                                                          : -1;
}

/* Fails if a place shows two colours. */
static bool read_colours(inquiry *inquiry) {
    const tv_evidence *evidence = inquiry->evidence;
    const tv_shift lag = inquiry->ink.lag;
    memset(inquiry->colours, 0xFF, tv_screen_cells(evidence->screen) * sizeof(uint32_t));
    for (int y = 0; y < (int)evidence->height; y++) {
        for (int x = 0; x < (int)evidence->width; x++) {
            if (!is_inked(&inquiry->ink, tv_pixel_at(evidence->actual, x, y)) ||
                !tv_is_drawn(evidence, x + lag.dx, y + lag.dy))
                continue;
            const int place = place_at(inquiry, x, y);
            if (place < 0)
                continue;
            const uint32_t rgb = tv_pixel_at(evidence->actual, x + lag.dx, y + lag.dy) & TV_PIN_RGB;
            if (inquiry->colours[place] != TV_NO_COLOUR && inquiry->colours[place] != rgb)
                return false;
            inquiry->colours[place] = rgb;
        }
    }
    return true;
}

static bool wiring_fits(void *context, const tv_source *source, unsigned places) {
    inquiry *inquiry = context;
    const tv_evidence *evidence = inquiry->evidence;
    tv_wiring *wiring = &inquiry->ink.wirings[inquiry->channel];
    *wiring = tv_wiring_unknown();
    unsigned outside = 0;
    for (unsigned place = 0; place < places; place++) {
        const int cell = tv_source_of(source, evidence->screen, place);
        if (cell < 0 && 4 * ++outside > 3 * places)
            return false;
        if (cell >= 0 && inquiry->colours[place] != TV_NO_COLOUR &&
            !tv_wiring_observe(wiring, evidence->cells[cell].foreground,
                               (uint8_t)(inquiry->colours[place] >> 8 * inquiry->channel)))
            return false;
    }
    return true;
}

/* A rule of the channel's own must give its very bytes: with any wiring too, chance would fit. */
static bool source_fits(void *context, const tv_source *source, unsigned places) {
    const inquiry *inquiry = context;
    const tv_evidence *evidence = inquiry->evidence;
    const uint32_t mask = 0xFFU << 8 * inquiry->channel;
    unsigned outside = 0;
    unsigned witnesses = 0;
    for (unsigned place = 0; place < places; place++) {
        const int cell = tv_source_of(source, evidence->screen, place);
        const uint32_t seen = inquiry->colours[place];
        if (cell < 0 && 4 * ++outside > 3 * places)
            return false;
        if (cell < 0 || seen == TV_NO_COLOUR)
            continue;
        if ((seen ^ evidence->cells[cell].foreground) & mask)
            return false;
        witnesses += ((seen ^ evidence->cells[place].foreground) & mask) != 0;
    }
    return places < tv_screen_cells(evidence->screen) || witnesses >= TV_WITNESSES;
}

/* A few cells in a wrong colour say nothing of the wiring. */
static bool is_borne_out(const inquiry *inquiry) {
    unsigned witnesses = 0;
    for (unsigned place = 0; place < tv_screen_cells(inquiry->evidence->screen); place++)
        witnesses += inquiry->colours[place] != TV_NO_COLOUR;
    return witnesses >= TV_WITNESSES || tv_wirings_are_straight(inquiry->ink.wirings);
}

static bool fit_channels(inquiry *inquiry, bool any_source) {
    const tv_screen *screen = inquiry->evidence->screen;
    const unsigned cells = tv_screen_cells(screen);
    for (inquiry->channel = 0; inquiry->channel < 3; inquiry->channel++) {
        tv_source *source = &inquiry->ink.sources[inquiry->channel];
        *source = inquiry->shape->source;
        if (wiring_fits(inquiry, source, cells))
            continue;
        *source = (tv_source){0};
        if (!wiring_fits(inquiry, source, cells) &&
            !(any_source && tv_source_search(screen, source_fits, inquiry, source) &&
              wiring_fits(inquiry, source, cells)))
            return false;
    }
    return is_borne_out(inquiry);
}

static bool fits_in_step(inquiry *inquiry, bool stays, bool any_source) {
    inquiry->ink.stays = stays;
    inquiry->ink.skew = 0;
    return read_colours(inquiry) && fit_channels(inquiry, any_source);
}

static bool fits_out_of_step(inquiry *inquiry) {
    inquiry->ink.stays = false;
    for (int step = 1; step <= 2 * TV_REACH * (int)inquiry->evidence->screen->font->width; step++) {
        inquiry->ink.skew = tv_outwards(step);
        if (read_colours(inquiry) && fit_channels(inquiry, false))
            return true;
    }
    return false;
}

static void count_wrong_cells(inquiry *inquiry) {
    const tv_evidence *evidence = inquiry->evidence;
    tv_ink *ink = &inquiry->ink;
    for (unsigned place = 0; place < tv_screen_cells(evidence->screen); place++) {
        const int cell = tv_source_of(&inquiry->shape->source, evidence->screen, place);
        const uint32_t seen = inquiry->colours[place];
        if (cell < 0 || seen == TV_NO_COLOUR || seen == evidence->cells[cell].foreground)
            continue;
        if (ink->wrong_cells++ == 0)
            ink->first_wrong = place;
        ink->too_high |= seen & ~evidence->cells[cell].foreground;
        ink->too_low |= ~seen & evidence->cells[cell].foreground;
    }
}

static bool fits_exactly(inquiry *inquiry) {
    if (inquiry->shape->fit != TV_EXACT) // only known glyphs can show colour to be out of place
        return fits_in_step(inquiry, false, false);
    return fits_in_step(inquiry, false, false) ||
           (tv_is_moved(inquiry->shape->geometry.shift) && fits_in_step(inquiry, true, false)) ||
           fits_out_of_step(inquiry) || fits_in_step(inquiry, false, true);
}

static bool fits_with(inquiry *inquiry, tv_ink gating) {
    inquiry->ink = gating;
    return find_background(inquiry->evidence, &inquiry->ink) && fits_exactly(inquiry);
}

static bool fits_with_any_gating(inquiry *inquiry) {
    const tv_font *font = inquiry->evidence->screen->font;
    inquiry->ink = (tv_ink){0};
    if (find_background(inquiry->evidence, &inquiry->ink))
        return fits_exactly(inquiry);
    if (inquiry->shape->fit == TV_UNEXPLAINED) // pixel_data is nothing to measure from
        return false;
    for (int step = 1; step <= 2 * TV_REACH * (int)TV_MAX(font->width, font->height); step++)
        if (fits_with(inquiry, (tv_ink){.lag.dx = tv_outwards(step)}) ||
            fits_with(inquiry, (tv_ink){.lag.dy = tv_outwards(step)}))
            return true;
    return fits_with(inquiry, (tv_ink){.gate = TV_THROUGHOUT}) ||
           fits_with(inquiry, (tv_ink){.gate = TV_WHERE_UNLIT});
}

tv_ink tv_explain_ink(const tv_evidence *evidence, const tv_shape *shape, uint32_t *colours) {
    inquiry inquiry = {evidence, shape, .channel = 0};
    inquiry.colours = colours;
    if (fits_with_any_gating(&inquiry)) {
        inquiry.ink.fit = TV_EXACT;
        return inquiry.ink;
    }
    inquiry.ink = (tv_ink){.fit = TV_WHOLE_CELLS};
    if (!find_background(evidence, &inquiry.ink) || !read_colours(&inquiry))
        return (tv_ink){.fit = TV_UNEXPLAINED};
    count_wrong_cells(&inquiry);
    return inquiry.ink;
}
