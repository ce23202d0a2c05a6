// SPDX-License-Identifier: MIT
// What frames say, when held against memory.
#include "diagnosis/explain.h"

#include "base/memory.h"
#include "diagnosis/pictures.h"

#include <stdlib.h>
#include <string.h>

static unsigned drawn(unsigned measured, unsigned expected) {
    return measured ? TV_MIN(measured, expected) : expected;
}

static bool differs(const tv_evidence *evidence, const tv_picture *actual) {
    for (unsigned y = 0; y < evidence->height; y++)
        if (memcmp(tv_picture_line(evidence->expected, y), tv_picture_line(actual, y),
                   evidence->width * sizeof(tv_sample)) != 0)
            return true;
    return false;
}

static void render(const tv_findings *findings, const uint8_t *memory, const tv_picture *picture) {
    for (unsigned y = 0; y < picture->height; y++)
        findings->golden->render(findings->screen, memory, y, 0, picture->width,
                                 tv_picture_line(picture, y));
}

static tv_cell *list_cells(const tv_findings *findings, const uint8_t *memory) {
    const tv_screen *screen = findings->screen;
    tv_cell *cells = tv_alloc(tv_screen_cells(screen), sizeof *cells);
    for (unsigned i = 0; i < tv_screen_cells(screen); i++)
        cells[i] = findings->golden->cell(screen, memory, i % screen->columns, i / screen->columns);
    return cells;
}

/* The hypotheses count lines from the grid's first row. */
static tv_picture below(const tv_picture *picture, unsigned top) {
    return (tv_picture){picture->width, picture->height - top, tv_picture_line(picture, top)};
}

/* The hypotheses know nothing of a cursor, blinking or a rewritten font. */
static bool is_plain_text(const tv_evidence *evidence) {
    tv_evidence right = *evidence;
    right.actual = right.expected;
    right.swatches = &(tv_swatch){right.cells, *right.expected};
    right.swatch_count = TV_MIN(right.swatch_count, 1U);
    const tv_explanation explanation = tv_explain(&right);
    tv_faults faults = {0};
    tv_explanation_report(&explanation, &right, &faults);
    return faults.count == 0;
}

static void explain(const tv_evidence *whole, tv_opinion *found) {
    const tv_screen *screen = whole->screen;
    const unsigned top = TV_MIN(screen->top, whole->height - 1);
    const tv_picture expected = below(whole->expected, top);
    const tv_picture actual = below(whole->actual, top);
    tv_evidence grid = *whole;
    grid.expected = &expected;
    grid.actual = &actual;
    grid.height -= top;
    if (is_plain_text(&grid)) {
        found->explanation = tv_explain(&grid);
        tv_explanation_report(&found->explanation, &grid, &found->faults);
    } else {
        const tv_picture_pair pair = {&expected, &actual, screen->font->width,
                                      .tile_height = screen->font->height};
        tv_explain_pictures(&pair, &found->explanation.shape.geometry.shift.dx, &found->faults);
    }
    if (found->faults.count > 0)
        return;

    tv_buffer text = {0};
    grid.height = TV_MIN(grid.height, screen->rows * screen->font->height);
    if (differs(&grid, &actual))
        tv_describe_residue(&grid, &text);
    else if (tv_describe_extent(whole, &text))
        tv_buffer_printf(&text, "%s", whole->lone_glyph ? "" : ", above or below the text");
    else
        tv_buffer_printf(&text, "the picture is wrong only in some colours");
    tv_fault_add(&found->faults, TV_FAULT_PIXELS, 0, "%s", text.data);
    tv_buffer_free(&text);
}

tv_opinion tv_examine(const tv_findings *findings, const tv_exhibit *exhibits, size_t count,
                      bool as_read) {
    const tv_golden *golden = findings->golden;
    const tv_picture *actual = exhibits[0].picture;
    const tv_picture expected = tv_picture_black(actual->width, actual->height);
    tv_swatch *swatches = tv_alloc(count, sizeof *swatches);
    tv_point corner = {0};
    tv_evidence evidence = {.screen = findings->screen,
                            .expected = &expected,
                            .actual = actual,
                            .width = drawn(findings->timing->h.active, actual->width),
                            .height = drawn(findings->timing->v.active, actual->height),
                            .swatches = swatches,
                            .swatch_count = golden->colours.count ? count : 0,
                            .has_palette = golden->colours.count > 2 * TV_LANES,
                            .is_drawn_by_commands = golden->command.starts != NULL,
                            .lone_glyph = golden->lone_glyph ? &corner : NULL};

    tv_opinion found = {0};
    for (size_t i = count; i-- > 0;) { // ending with the first, which is the one to explain
        const uint8_t *memory = as_read ? exhibits[i].read : exhibits[i].written;
        render(findings, memory, &expected);
        found.differs = found.differs || differs(&evidence, exhibits[i].picture);
        evidence.cells = list_cells(findings, memory);
        swatches[i] =
            (tv_swatch){evidence.cells, below(exhibits[i].picture,
                                              TV_MIN(findings->screen->top, evidence.height - 1))};
        corner = golden->lone_glyph ? golden->lone_glyph(memory) : corner;
    }
    if (found.differs)
        explain(&evidence, &found);
    for (size_t i = 0; i < count; i++)
        free((void *)swatches[i].cells);
    free(swatches);
    free(expected.pixels);
    return found;
}
