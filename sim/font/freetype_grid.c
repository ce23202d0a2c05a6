// SPDX-License-Identifier: MIT
// Finds the pixel grid that a font's outlines were drawn on.
#include "font/freetype.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_PIXELS_PER_EM = 2 * TV_FONT_MAX_HEIGHT };
enum { MAX_COORDINATE = INT16_MAX };
enum { MIN_ROUNDED_GRID = 8 }; // any corner at all is within a unit of a much finer grid

typedef struct {
    bool corners[MAX_COORDINATE + 1]; // the distances from an axis at which some corner lies
    long step;                        // their greatest common divisor
} outline_facts;

static bool note_coordinate(outline_facts *seen, FT_Pos coordinate) {
    if (labs(coordinate) > MAX_COORDINATE)
        return false;
    seen->corners[labs(coordinate)] = true;
    seen->step = tv_gcd(seen->step, coordinate);
    return true;
}

/* Returns false at a curve or a slanting edge. */
static bool note_outline(outline_facts *seen, const FT_Outline *outline) {
    int first = 0;
    for (int contour = 0; contour < outline->n_contours; contour++) {
        const int last = outline->contours[contour];
        for (int i = first; i <= last && first < last; i++) { // a lone point is only an anchor
            const FT_Vector from = outline->points[i];
            const FT_Vector to = outline->points[i == last ? first : i + 1];
            if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON ||
                (labs(from.x - to.x) > 1 && labs(from.y - to.y) > 1) ||
                !note_coordinate(seen, from.x) || !note_coordinate(seen, from.y))
                return false;
        }
        first = last + 1;
    }
    return true;
}

static bool corners_round_to(const outline_facts *seen, double grid) {
    for (int distance = 0; distance <= MAX_COORDINATE; distance++)
        if (seen->corners[distance] && fabs(remainder(distance, grid)) > 1)
            return false;
    return true;
}

double tv_ft_find_grid(const tv_ft_font *face) {
    outline_facts seen = {0};
    for (size_t i = 0; i < face->glyph_count; i++) {
        if (FT_Load_Glyph(face->ft, face->glyphs[i].index, FT_LOAD_NO_SCALE) != 0)
            continue; // reported when it is drawn
        if (!note_outline(&seen, &face->ft->glyph->outline))
            return 0;
    }
    const long em = face->ft->units_per_EM;
    if (seen.step * MAX_PIXELS_PER_EM >= em)
        return (double)seen.step;
    // Twelve pixels to an em of 1000 units put the corners at 83, 167, 250 and so on.
    for (int pixels = 1; pixels <= MAX_PIXELS_PER_EM && pixels * MIN_ROUNDED_GRID <= em; pixels++)
        if (corners_round_to(&seen, (double)em / pixels))
            return (double)em / pixels;
    return 0;
}
