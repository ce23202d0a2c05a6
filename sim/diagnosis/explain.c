// SPDX-License-Identifier: MIT
#include "diagnosis/explain.h"

#include "base/memory.h"

#include <stdlib.h>

typedef struct {
    uint32_t colour;
    unsigned cell;
} owner;

static int by_colour(const void *a, const void *b) {
    return (int)((const owner *)a)->colour - (int)((const owner *)b)->colour;
}

/* The cell of this colour whose glyph the place shows; -1 unless there is just one. */
static int find_owner(const tv_evidence *evidence, const tv_geometry *geometry, const owner *owners,
                      unsigned place, uint32_t colour) {
    const unsigned cells = tv_screen_cells(evidence->screen);
    const owner *match = bsearch(&(owner){colour, 0}, owners, cells, sizeof *owners, by_colour);
    while (match && match > owners && match[-1].colour == colour)
        match--;
    int found = -1;
    for (; match && match < owners + cells && match->colour == colour; match++) {
        if (!tv_shows_code(evidence, geometry, place, evidence->cells[match->cell].code))
            continue;
        if (found >= 0)
            return -1;
        found = (int)match->cell;
    }
    return found;
}

/* A colour that one cell alone has tells where a wrong cell came from, rule or no rule. */
static void trace_strays(const tv_evidence *evidence, const uint32_t *colours,
                         tv_explanation *explanation) {
    const tv_geometry *geometry = &explanation->shape.geometry;
    const unsigned cells = tv_screen_cells(evidence->screen);
    owner *owners = tv_alloc(cells, sizeof *owners);
    for (unsigned cell = 0; cell < cells; cell++)
        owners[cell] = (owner){evidence->cells[cell].foreground, cell};
    qsort(owners, cells, sizeof *owners, by_colour);

    for (unsigned place = 0; place < cells; place++) {
        const tv_cell own = evidence->cells[place];
        if ((colours[place] == own.foreground || colours[place] == TV_NO_COLOUR) &&
            tv_shows_code(evidence, geometry, place, own.code))
            continue;
        const int cell = find_owner(evidence, geometry, owners, place, colours[place]);
        if (cell < 0) {
            explanation->strays = 0;
            break;
        }
        if (explanation->strays++ == 0) {
            explanation->first_stray = place;
            explanation->first_stray_source = (unsigned)cell;
        }
    }
    free(owners);
}

static bool is_inverted(const tv_evidence *evidence) {
    const tv_screen *screen = evidence->screen;
    const unsigned width = TV_MIN(evidence->width, screen->columns * screen->font->width);
    const unsigned height = TV_MIN(evidence->height, screen->rows * screen->font->height);
    for (int y = 0; y < (int)height; y++)
        for (int x = 0; x < (int)width; x++)
            if (!(tv_difference_at(evidence, x, y) & TV_PIN_DATA))
                return false;
    return true;
}

static tv_explanation explain_on_background(const tv_evidence *evidence) {
    tv_explanation found = {.shape = {.fit = TV_EXACT, .inverted = true}};
    if (is_inverted(evidence)) {
        found.ink = tv_explain_paint(evidence, &found.shape);
        if (found.ink.exchanged)
            return found;
    }
    found.shape =
        evidence->lone_glyph ? tv_explain_lone_glyph(evidence) : tv_explain_shape(evidence);
    found.ink = tv_explain_paint(evidence, &found.shape);
    return found;
}

tv_explanation tv_explain(const tv_evidence *evidence) {
    if (evidence->swatch_count > 0)
        return explain_on_background(evidence);
    uint32_t *colours = tv_alloc(tv_screen_cells(evidence->screen), sizeof *colours);
    tv_explanation explanation = {.shape = tv_explain_shape(evidence)};
    explanation.ink = tv_explain_ink(evidence, &explanation.shape, colours);
    if (explanation.shape.fit == TV_WHOLE_CELLS && explanation.ink.fit == TV_WHOLE_CELLS)
        trace_strays(evidence, colours, &explanation);
    free(colours);
    return explanation;
}
