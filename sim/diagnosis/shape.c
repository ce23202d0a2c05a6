// SPDX-License-Identifier: MIT
// Explains pixel_data: where glyphs are drawn, and whose they are.
#include "base/memory.h"
#include "diagnosis/explain.h"

#include <stdlib.h>

enum { MOST_GEOMETRIES = 4 }; // a picture that reads as text in more ways than this says nothing

/* A place read back from the picture, as a font would hold it. */
typedef struct {
    uint32_t lit, known;
} glyph_row;

typedef struct inquiry {
    const tv_evidence *evidence;
    const tv_font *font;
    unsigned cells;
    unsigned *order;     // the places that are likeliest to refute a hypothesis come first
    unsigned wrong, lit; // how many of them differ; how many more should be lit
    glyph_row *seen;     // every place, under `shape.geometry`
    unsigned readings;
    tv_shape shape, loose;
} inquiry;

tv_shift tv_geometry_shift(const tv_geometry *geometry, unsigned column, unsigned row) {
    const unsigned along = geometry->band == TV_IN_COLUMNS ? column : row;
    const bool moved =
        geometry->band == TV_EVERYWHERE || (along >= geometry->first && along <= geometry->last);
    return moved ? geometry->shift : (tv_shift){0, 0};
}

static int position(int in_glyph, int size, bool flip, int shift, bool rolled) {
    const int moved = (flip ? size - 1 - in_glyph : in_glyph) + shift;
    return rolled ? (moved + size) % size : moved;
}

static void read_place(const tv_evidence *evidence, const tv_geometry *geometry, unsigned place,
                       glyph_row *rows) {
    const int width = (int)evidence->screen->font->width;
    const int height = (int)evidence->screen->font->height;
    const unsigned column = place % evidence->screen->columns;
    const unsigned row = place / evidence->screen->columns;
    const tv_shift shift = tv_geometry_shift(geometry, column, row);
    for (int j = 0; j < height; j++) {
        const int y =
            (int)row * height + position(j, height, geometry->flip_y, shift.dy, geometry->rolled);
        glyph_row found = {0, 0};
        for (int i = 0; i < width; i++) {
            const int x = (int)column * width +
                          position(i, width, geometry->flip_x, shift.dx, geometry->rolled);
            const bool lit =
                tv_is_drawn(evidence, x, y) && tv_pixel_at(evidence->actual, x, y) & TV_PIN_DATA;
            found.known = found.known << 1 | (lit || tv_is_in_grid(evidence, x, y));
            found.lit = found.lit << 1 | lit;
        }
        rows[j] = found;
    }
}

static bool is_glyph(const tv_font *font, const glyph_row *rows, unsigned code) {
    const uint32_t *glyph = font->rows[code % font->glyph_count];
    for (unsigned y = 0; y < font->height; y++)
        if ((glyph[y] & rows[y].known) != rows[y].lit)
            return false;
    return true;
}

static bool is_lit(const tv_font *font, const glyph_row *rows) {
    for (unsigned y = 0; y < font->height; y++)
        if (rows[y].lit)
            return true;
    return false;
}

bool tv_shows_code(const tv_evidence *evidence, const tv_geometry *geometry, unsigned place,
                   unsigned code) {
    glyph_row rows[TV_FONT_MAX_HEIGHT] = {0};
    read_place(evidence, geometry, place, rows);
    return is_glyph(evidence->screen->font, rows, code);
}

/* The screen beyond the grid moves with it, and must stay dark. */
static bool margins_are_dark(const tv_evidence *evidence, const tv_geometry *geometry) {
    const tv_screen *screen = evidence->screen;
    const tv_shift shift = geometry->band || geometry->rolled ? (tv_shift){0, 0} : geometry->shift;
    const int right = (int)(screen->columns * screen->font->width);
    const int bottom = (int)(screen->rows * screen->font->height);
    for (int y = 0; y < (int)evidence->height; y++)
        for (int x = y < bottom ? right : 0; x < (int)evidence->width; x++)
            if (tv_is_drawn(evidence, x + shift.dx, y + shift.dy) &&
                tv_pixel_at(evidence->actual, x + shift.dx, y + shift.dy) & TV_PIN_DATA)
                return false;
    return true;
}

static void put_in_order(inquiry *inquiry) {
    const tv_evidence *evidence = inquiry->evidence;
    uint8_t *ranks = tv_alloc(inquiry->cells, 1);
    for (unsigned place = 0; place < inquiry->cells; place++) {
        glyph_row rows[TV_FONT_MAX_HEIGHT] = {0};
        read_place(evidence, &(tv_geometry){0}, place, rows);
        if (is_glyph(inquiry->font, rows, evidence->cells[place].code))
            ranks[place] = is_lit(inquiry->font, rows) ? 1 : 2;
        inquiry->wrong += ranks[place] == 0;
        inquiry->lit += ranks[place] == 1;
    }
    unsigned next[] = {0, inquiry->wrong, inquiry->wrong + inquiry->lit};
    for (unsigned place = 0; place < inquiry->cells; place++)
        inquiry->order[next[ranks[place]]++] = place;
    free(ranks);
}

/* Whether each place shows its own glyph. Pushing glyphs off the screen explains nothing. */
static bool shows_own_glyphs(inquiry *inquiry) {
    const tv_evidence *evidence = inquiry->evidence;
    unsigned witnesses = 0;
    for (unsigned i = 0; i < inquiry->cells; i++) {
        const unsigned place = inquiry->order[i];
        glyph_row rows[TV_FONT_MAX_HEIGHT] = {0};
        read_place(evidence, &inquiry->shape.geometry, place, rows);
        if (!is_glyph(inquiry->font, rows, evidence->cells[place].code))
            return false;
        witnesses += is_lit(inquiry->font, rows);
        if (i + 1 == inquiry->wrong + inquiry->lit && witnesses < 2)
            return false;
    }
    return margins_are_dark(evidence, &inquiry->shape.geometry);
}

static glyph_row *seen_at(const inquiry *inquiry, unsigned place) {
    return inquiry->seen + (size_t)place * inquiry->font->height;
}

static bool shows(const inquiry *inquiry, unsigned place, unsigned cell) {
    return is_glyph(inquiry->font, seen_at(inquiry, place), inquiry->evidence->cells[cell].code);
}

/* Reads every place. Fails at one that shows no glyph of the font. */
static bool reads_as_text(inquiry *inquiry) {
    for (unsigned i = 0; i < inquiry->cells; i++) {
        const unsigned place = inquiry->order[i];
        read_place(inquiry->evidence, &inquiry->shape.geometry, place, seen_at(inquiry, place));
        bool found = shows(inquiry, place, place);
        for (unsigned code = 0; code < inquiry->font->glyph_count && !found; code++)
            found = is_glyph(inquiry->font, seen_at(inquiry, place), code);
        if (!found)
            return false;
    }
    return margins_are_dark(inquiry->evidence, &inquiry->shape.geometry);
}

/* A place that has merely gone blank bears out no rule. */
static bool is_witness(const inquiry *inquiry, unsigned place) {
    return !shows(inquiry, place, place) && is_lit(inquiry->font, seen_at(inquiry, place));
}

static bool source_fits(void *context, const tv_source *source, unsigned places) {
    const inquiry *inquiry = context;
    const bool whole = places == inquiry->cells;
    unsigned inside = 0;
    unsigned witnesses = 0;
    for (unsigned i = 0; i < places; i++) {
        const unsigned place = whole ? inquiry->order[i] : i;
        const int cell = tv_source_of(source, inquiry->evidence->screen, place);
        if (cell < 0 && 4 * (i - inside) > 3 * places)
            return false;
        if (cell < 0)
            continue;
        if (!shows(inquiry, place, (unsigned)cell))
            return false;
        inside++;
        witnesses += is_witness(inquiry, place);
    }
    return !whole || witnesses >= TV_WITNESSES;
}

/* Whether drawing each cell in turn at the place that the rule gives leaves this picture. */
static bool destination_fits(void *context, const tv_source *source, unsigned places) {
    const inquiry *inquiry = context;
    if (places < inquiry->cells) // a later row may have been drawn over the first
        return true;
    bool *is_drawn = tv_alloc(places, sizeof *is_drawn);
    bool fits = true;
    unsigned witnesses = 0;
    for (unsigned cell = places; fits && cell-- > 0;) {
        const int place = tv_source_of(source, inquiry->evidence->screen, cell);
        if (place < 0 || is_drawn[place])
            continue;
        is_drawn[place] = true;
        fits = shows(inquiry, (unsigned)place, cell);
        witnesses += is_witness(inquiry, (unsigned)place);
    }
    for (unsigned place = 0; fits && place < places; place++)
        fits = is_drawn[place] || !is_lit(inquiry->font, seen_at(inquiry, place));
    free(is_drawn);
    return fits && witnesses >= TV_WITNESSES;
}

static bool code_slip_fits(const inquiry *inquiry, tv_slip slip) {
    unsigned witnesses = 0;
    for (unsigned i = 0; i < inquiry->cells; i++) {
        const unsigned place = inquiry->order[i];
        const unsigned code = tv_slip_apply(slip, inquiry->evidence->cells[place].code);
        if (!is_glyph(inquiry->font, seen_at(inquiry, place), code))
            return false;
        witnesses += is_witness(inquiry, place);
    }
    return witnesses >= TV_WITNESSES;
}

/* Keeps the first reading as text, if it is the plain one or enough cells bear it out. */
static void note_loose_fit(inquiry *inquiry) {
    const tv_geometry *geometry = &inquiry->shape.geometry;
    unsigned wrong = 0;
    unsigned right = 0;
    for (unsigned place = 0; place < inquiry->cells; place++) {
        const bool own = shows(inquiry, place, place);
        wrong += !own;
        right += own && is_lit(inquiry->font, seen_at(inquiry, place));
    }
    const bool plain = !tv_is_moved(geometry->shift) && !geometry->flip_x && !geometry->flip_y;
    if (!inquiry->loose.fit && (plain || (right >= TV_WITNESSES && 4 * right >= wrong)))
        inquiry->loose = (tv_shape){.fit = TV_WHOLE_CELLS, .geometry = *geometry};
}

static bool shows_other_glyphs(inquiry *inquiry) {
    tv_shape *shape = &inquiry->shape;
    if (inquiry->readings == MOST_GEOMETRIES || !reads_as_text(inquiry))
        return false;
    inquiry->readings++;
    const unsigned bits = tv_address_bits(inquiry->font->glyph_count);
    for (unsigned i = 0; !shape->code_slips && tv_slip_at(i, bits, &shape->code_slip); i++)
        shape->code_slips = code_slip_fits(inquiry, shape->code_slip);
    if (shape->code_slips ||
        tv_source_search(inquiry->evidence->screen, source_fits, inquiry, &shape->source))
        return true;
    shape->is_misdrawn =
        inquiry->evidence->is_drawn_by_commands &&
        tv_source_search(inquiry->evidence->screen, destination_fits, inquiry, &shape->source);
    if (!shape->is_misdrawn)
        note_loose_fit(inquiry);
    return shape->is_misdrawn;
}

/* A shift by whole cells may be a wrong address, which also accounts for the edges. */
static bool is_whole_cells(const inquiry *inquiry) {
    const tv_shift shift = inquiry->shape.geometry.shift;
    return tv_is_moved(shift) && shift.dx % (int)inquiry->font->width == 0 &&
           shift.dy % (int)inquiry->font->height == 0;
}

static bool is_moved_by_pixels(inquiry *inquiry) {
    return !is_whole_cells(inquiry) && shows_own_glyphs(inquiry);
}

static bool is_moved_by_cells(inquiry *inquiry) {
    return is_whole_cells(inquiry) && shows_own_glyphs(inquiry);
}

static bool with_any_flip(inquiry *inquiry, tv_geometry geometry, bool (*test)(struct inquiry *)) {
    for (unsigned flips = 0; flips < (geometry.band ? 1U : 4U); flips++) {
        geometry.flip_x = flips & 1;
        geometry.flip_y = flips & 2;
        inquiry->shape.geometry = geometry;
        if (test(inquiry))
            return true;
    }
    return false;
}

/* Tries each shift within reach, the smallest first. */
static bool with_any_shift(inquiry *inquiry, tv_geometry geometry, int across, int down,
                           bool (*test)(struct inquiry *)) {
    for (int distance = 0; distance <= across + down; distance++) {
        for (int dx = TV_MIN(distance, across); dx >= -TV_MIN(distance, across); dx--) {
            const int size = distance - abs(dx);
            for (int dy = size; size <= down && dy >= -size; dy -= TV_MAX(2 * size, 1)) {
                geometry.shift = (tv_shift){dx, dy};
                if (with_any_flip(inquiry, geometry, test))
                    return true;
            }
        }
    }
    return false;
}

/* The columns that hold wrong places may have slid up or down, or the rows sideways. */
static bool is_moved_in_band(inquiry *inquiry, bool in_columns, bool rolled) {
    const tv_screen *screen = inquiry->evidence->screen;
    tv_geometry geometry = {
        .rolled = rolled, .band = in_columns ? TV_IN_COLUMNS : TV_IN_ROWS, .first = UINT32_MAX};
    for (unsigned i = 0; i < inquiry->wrong; i++) {
        const unsigned place = inquiry->order[i];
        const unsigned along = in_columns ? place % screen->columns : place / screen->columns;
        geometry.first = TV_MIN(geometry.first, along);
        geometry.last = TV_MAX(geometry.last, along);
    }
    geometry.spans_grid = in_columns && geometry.first == 0 && geometry.last + 1 == screen->columns;
    return with_any_shift(inquiry, geometry, in_columns ? 0 : (int)inquiry->font->width - 1,
                          in_columns ? (int)inquiry->font->height - 1 : 0, shows_own_glyphs);
}

static bool search(inquiry *inquiry) {
    const int width = (int)inquiry->font->width;
    const int height = (int)inquiry->font->height;
    const int down = TV_MAX(TV_REACH * height, (int)inquiry->evidence->screen->top);
    const tv_geometry plain = {0};
    if (inquiry->wrong == 0)
        return margins_are_dark(inquiry->evidence, &plain);
    if (inquiry->wrong == 1) // too little to tell a moved glyph from another glyph
        return with_any_shift(inquiry, plain, 0, 0, shows_other_glyphs);
    return with_any_shift(inquiry, plain, TV_REACH * width, down, is_moved_by_pixels) ||
           with_any_shift(inquiry, plain, width / 2, height / 2, shows_other_glyphs) ||
           with_any_shift(inquiry, plain, TV_REACH * width, down, is_moved_by_cells) ||
           with_any_shift(inquiry, (tv_geometry){.rolled = true}, width / 2, height / 2,
                          shows_own_glyphs) ||
           is_moved_in_band(inquiry, true, false) || is_moved_in_band(inquiry, false, false) ||
           is_moved_in_band(inquiry, true, true) || is_moved_in_band(inquiry, false, true);
}

tv_shape tv_explain_shape(const tv_evidence *evidence) {
    const tv_font *font = evidence->screen->font;
    const unsigned cells = tv_screen_cells(evidence->screen);
    inquiry inquiry = {evidence,
                       font,
                       cells,
                       tv_alloc(cells, sizeof(unsigned)),
                       .seen = tv_alloc((size_t)cells * font->height, sizeof(glyph_row)),
                       .shape.fit = TV_EXACT};
    put_in_order(&inquiry);
    const bool exact = search(&inquiry);
    free(inquiry.order);
    free(inquiry.seen);
    return exact ? inquiry.shape : inquiry.loose;
}
