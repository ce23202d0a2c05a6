// SPDX-License-Identifier: MIT
// Explains pixel_data where the screen has one glyph and no grid.
#include "base/memory.h"
#include "diagnosis/explain.h"

typedef struct {
    int left, top, right, bottom; // all inside
    unsigned count;
} box;

static void include(box *bounds, int x, int y) {
    const box was = bounds->count ? *bounds : (box){x, y, x, y, 0};
    *bounds = (box){TV_MIN(was.left, x), TV_MIN(was.top, y), TV_MAX(was.right, x),
                    TV_MAX(was.bottom, y), was.count + 1};
}

static box lit_part(const tv_evidence *evidence) {
    box bounds = {0};
    for (int y = 0; y < (int)evidence->height; y++)
        for (int x = 0; x < (int)evidence->width; x++)
            if (tv_pixel_at(evidence->actual, x, y) & TV_PIN_DATA)
                include(&bounds, x, y);
    return bounds;
}

/* Where the glyph is lit if drawn so. Gives false if the screen is dark at any of those pixels. */
static bool draw(const tv_evidence *evidence, const tv_geometry *geometry, unsigned code,
                 box *whole, unsigned *shown) {
    const tv_font *font = evidence->screen->font;
    bool agrees = true;
    for (unsigned j = 0; j < font->height; j++) {
        for (unsigned i = 0; i < font->width; i++) {
            if (!tv_font_pixel(font, code % font->glyph_count,
                               geometry->flip_x ? font->width - 1 - i : i,
                               geometry->flip_y ? font->height - 1 - j : j))
                continue;
            const int x = (int)(evidence->lone_glyph->x + i) + geometry->shift.dx;
            const int y = (int)(evidence->lone_glyph->y + j) + geometry->shift.dy;
            include(whole, x, y);
            if (!tv_is_drawn(evidence, x, y))
                continue;
            ++*shown;
            agrees = agrees && tv_pixel_at(evidence->actual, x, y) & TV_PIN_DATA;
        }
    }
    return agrees;
}

static bool shows(const tv_evidence *evidence, const tv_geometry *geometry, unsigned code,
                  const box *lit) {
    unsigned shown = 0;
    return draw(evidence, geometry, code, &(box){0}, &shown) && shown == lit->count;
}

/* An edge of the screen may have clipped any side, so each corner is tried as the anchor. */
static bool find_shift(const tv_evidence *evidence, const box *lit, tv_geometry *geometry) {
    const unsigned code = evidence->cells[0].code;
    box due = {0};
    draw(evidence, geometry, code, &due, &(unsigned){0});
    for (unsigned corner = 0; corner < 4; corner++) {
        geometry->shift = (tv_shift){corner & 1 ? lit->right - due.right : lit->left - due.left,
                                     corner & 2 ? lit->bottom - due.bottom : lit->top - due.top};
        if (shows(evidence, geometry, code, lit))
            return true;
    }
    return false;
}

tv_shape tv_explain_lone_glyph(const tv_evidence *evidence) {
    const box lit = lit_part(evidence);
    tv_shape shape = {.fit = TV_EXACT};
    if (shows(evidence, &shape.geometry, evidence->cells[0].code, &lit))
        return shape;
    if (lit.count < TV_WITNESSES)
        return (tv_shape){0};
    for (unsigned flips = 0; flips < 4; flips++) {
        shape.geometry = (tv_geometry){.flip_x = flips & 1, .flip_y = flips & 2};
        if (find_shift(evidence, &lit, &shape.geometry))
            return shape;
    }
    for (unsigned code = 0; code < evidence->screen->font->glyph_count; code++)
        if (shows(evidence, &(tv_geometry){0}, code, &lit))
            return (tv_shape){.fit = TV_WHOLE_CELLS, .other_code = code};
    return (tv_shape){0};
}

bool tv_describe_extent(const tv_evidence *evidence, tv_buffer *text) {
    box wrong = {0};
    for (int y = 0; y < (int)evidence->height; y++)
        for (int x = 0; x < (int)evidence->width; x++)
            if (tv_difference_at(evidence, x, y))
                include(&wrong, x, y);
    if (wrong.count > 0)
        tv_buffer_printf(text, "the wrong pixels lie from x=%d y=%d to x=%d y=%d", wrong.left,
                         wrong.top, wrong.right, wrong.bottom);
    return wrong.count > 0;
}
