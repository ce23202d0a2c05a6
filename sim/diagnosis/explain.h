// SPDX-License-Identifier: MIT
// Explains a picture of text as the right cells seen through a chain of faults:
//
//   cells -> which cell is fetched -> glyph -> flipped, displaced -> pixel_data
//         -> which cell is fetched -> colour -> rewired, delayed  -> gated by the glyph -> colour
#ifndef TV_DIAGNOSIS_EXPLAIN_H
#define TV_DIAGNOSIS_EXPLAIN_H

#include "core/core.h"
#include "diagnosis/bits.h"
#include "diagnosis/diagnose.h"

/* A rule for which cell's contents each place on the screen shows. All zero is the right one. */
typedef struct {
    enum {
        TV_OWN_CELL,
        TV_ROTATED, // by `offset` cells, round the whole screen
        TV_ROTATED_IN_ROW,
        TV_LINEAR, // row * stride + column + offset
        TV_TRANSPOSED,
        TV_COLUMNS_REVERSED,
        TV_ROWS_REVERSED,
        TV_ADDRESS_SLIP,
        TV_COLUMN_SLIP,
        TV_ROW_SLIP,
    } kind;
    int stride, offset;
    tv_slip slip;
} tv_source;

/* The cell that place number `place` shows, or -1 for one outside memory: that may be anything. */
int tv_source_of(const tv_source *source, const tv_screen *screen, unsigned place);

/* Whether the rule gives what the first `places` places show. */
typedef bool tv_source_test(void *context, const tv_source *source, unsigned places);

/* Finds the simplest wrong rule that passes the test on the whole screen. */
bool tv_source_search(const tv_screen *screen, tv_source_test *test, void *context,
                      tv_source *found);

/* Appends the rule and its likely cause. */
void tv_source_describe(const tv_source *source, const tv_screen *screen, tv_buffer *text);

/* A hypothesis that moves things must be borne out by this many cells. */
enum { TV_WITNESSES = 4 };
enum { TV_REACH = 2 }; // cells by which a glyph or its colour may be out of place

/* One frame, for its colours. */
typedef struct {
    const tv_cell *cells;
    tv_picture actual;
} tv_swatch;

typedef struct {
    const tv_screen *screen;
    const tv_cell *cells; // what memory holds, row after row
    const tv_picture *expected, *actual;
    unsigned width, height; // the part that the design drew

    // The rest is zero for glyphs on black.
    const tv_swatch *swatches; // this frame, then any of the same glyphs in other colours
    size_t swatch_count;
    bool has_palette; // else the whole screen has one foreground and one background
    bool is_drawn_by_commands;
    const tv_point *lone_glyph; // the top left of the only glyph, which is cells[0]
} tv_evidence;

typedef struct {
    int dx, dy;
} tv_shift;

/* Where glyphs are drawn. All zero is right. */
typedef struct {
    tv_shift shift;
    bool flip_x, flip_y;
    bool rolled; // what leaves a cell comes back at its other side
    enum { TV_EVERYWHERE, TV_IN_COLUMNS, TV_IN_ROWS } band;
    unsigned first, last; // of the band
    bool spans_grid;      // the band is every column
} tv_geometry;

typedef enum {
    TV_UNEXPLAINED,
    TV_WHOLE_CELLS, // every cell is well drawn, but some hold what no rule accounts for
    TV_EXACT,
} tv_fit;

/* What pixel_data shows. */
typedef struct {
    tv_fit fit;
    tv_geometry geometry;
    tv_source source;
    bool code_slips;
    tv_slip code_slip;
    bool is_misdrawn; // `source` gives the place that each cell went to, not the reverse
    bool inverted;
    unsigned other_code; // that a lone glyph shows, with TV_WHOLE_CELLS
} tv_shape;

enum { TV_BACKGROUND = 1, TV_FOREGROUND = 2, TV_BOTH_LAYERS = 3 };

typedef struct {
    uint32_t due, seen;
} tv_miscolour;

/* What the colour pins show, given pixel_data. Channels count from blue. */
typedef struct {
    tv_fit fit;
    tv_shift lag; // of the whole output, behind pixel_data
    enum { TV_WHERE_LIT, TV_THROUGHOUT, TV_WHERE_UNLIT } gate;
    uint32_t background;
    bool stays; // in its cell, though the glyph is displaced
    int skew;   // pixels by which a change of colour follows the change of glyph
    tv_source sources[3];
    tv_wiring wirings[3];
    unsigned wrong_cells, first_wrong; // with TV_WHOLE_CELLS
    uint32_t too_high, too_low;

    // Where glyphs have a background
    bool exchanged;
    unsigned layers;            // that have the wirings, or the miscolours
    tv_miscolour miscolours[3]; // the first that always show as another, where no wiring fits
    unsigned miscolour_count;
} tv_ink;

typedef struct {
    tv_shape shape;
    tv_ink ink;
    /* Wrong cells that follow no rule, but each show the glyph and colour of one other cell. */
    unsigned strays, first_stray, first_stray_source;
} tv_explanation;

tv_explanation tv_explain(const tv_evidence *evidence);

/* Adds a fault, with no clock or place, for each independent part of the explanation. */
void tv_explanation_report(const tv_explanation *explanation, const tv_evidence *evidence,
                           tv_faults *faults);

/* Appends what can be said of a picture that nothing explains. */
void tv_describe_residue(const tv_evidence *evidence, tv_buffer *text);

/* Appends the rectangle that holds every wrong pixel, if there is one. */
bool tv_describe_extent(const tv_evidence *evidence, tv_buffer *text);

/* What frames say, when held against memory. */
typedef struct {
    bool differs;
    tv_explanation explanation;
    tv_faults faults;
} tv_opinion;

/* The exhibits after the first differ from it only in colours. Each is held against what was
 * written, or else what was read back. */
tv_opinion tv_examine(const tv_findings *findings, const tv_exhibit *exhibits, size_t count,
                      bool as_read);

/* A memory that was filled at random and then read in order. */
typedef struct {
    uint32_t size;
    uint32_t page; // bytes in each, as addresses may be decoded page by page
    const uint8_t *power_on, *written, *read;
} tv_storage;

/* Appends the cause, if one accounts for every byte that was read. */
bool tv_storage_describe(const tv_storage *storage, tv_buffer *text);

// The steps of tv_explain.

#define TV_NO_COLOUR UINT32_MAX

tv_shape tv_explain_shape(const tv_evidence *evidence);

tv_shape tv_explain_lone_glyph(const tv_evidence *evidence);
tv_ink tv_explain_paint(const tv_evidence *evidence, const tv_shape *shape);

/* Also gives the colour seen in each cell, or TV_NO_COLOUR. */
tv_ink tv_explain_ink(const tv_evidence *evidence, const tv_shape *shape, uint32_t *colours);

/* Whether a place shows this character, as far as the place is on the screen. */
bool tv_shows_code(const tv_evidence *evidence, const tv_geometry *geometry, unsigned place,
                   unsigned code);

/* How far the cell at this column and row is moved from its place. */
tv_shift tv_geometry_shift(const tv_geometry *geometry, unsigned column, unsigned row);

static inline bool tv_is_moved(tv_shift shift) {
    return shift.dx || shift.dy;
}

/* 0, 1, -1, 2, -2 and so on. */
static inline int tv_outwards(int step) {
    return step % 2 ? (step + 1) / 2 : -step / 2;
}

static inline bool tv_is_drawn(const tv_evidence *evidence, int x, int y) {
    return (unsigned)x < evidence->width && (unsigned)y < evidence->height;
}

/* What a shift pushes out of the grid may be blanked, as at the screen's edge. */
static inline bool tv_is_in_grid(const tv_evidence *evidence, int x, int y) {
    const tv_screen *screen = evidence->screen;
    return tv_is_drawn(evidence, x, y) && (unsigned)x < screen->columns * screen->font->width &&
           (unsigned)y < screen->rows * screen->font->height;
}

static inline tv_sample tv_pixel_at(const tv_picture *picture, int x, int y) {
    return tv_picture_line(picture, (unsigned)y)[x];
}

/* The pins that are wrong. */
static inline tv_sample tv_difference_at(const tv_evidence *evidence, int x, int y) {
    return tv_pixel_at(evidence->expected, x, y) ^ tv_pixel_at(evidence->actual, x, y);
}

#endif
