// SPDX-License-Identifier: MIT
// Chooses the size to draw a font at, and loads glyphs at that size.
#include "font/freetype.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

enum { SUBPIXELS = 64 };    // FreeType's unit
enum { USUAL_HEIGHT = 16 }; // picks among strikes when no cell is given
enum { MAX_STRIKES = 64 };

static int whole_pixels(const tv_ft_font *face, FT_Pos distance) {
    const double pixels = (double)distance / (face->grid > 0 ? face->grid : SUBPIXELS);
    return (int)lround(fmax(INT16_MIN, fmin(pixels, INT16_MAX)));
}

bool tv_ft_load(const tv_ft_font *face, const tv_ft_glyph *glyph, tv_error *error) {
    const bool on_grid = face->grid > 0;
    if (FT_Load_Glyph(face->ft, glyph->index, on_grid ? FT_LOAD_NO_SCALE : FT_LOAD_TARGET_MONO))
        return tv_fail(error, "the glyph of U+%04X is cut short or damaged; copy the file again",
                       glyph->character);
    // With every corner on a whole pixel, the rasteriser has nothing to decide.
    const FT_Outline *outline = &face->ft->glyph->outline;
    for (int i = 0; on_grid && i < outline->n_points; i++) {
        outline->points[i].x = whole_pixels(face, outline->points[i].x) * SUBPIXELS;
        outline->points[i].y = whole_pixels(face, outline->points[i].y) * SUBPIXELS;
    }
    return true;
}

int tv_ft_advance(const tv_ft_font *face) {
    return whole_pixels(face, face->ft->glyph->advance.x);
}

static bool measure(tv_ft_font *face, tv_error *error) {
    const FT_Size_Metrics *scaled = &face->ft->size->metrics;
    const bool on_grid = face->grid > 0;
    face->ascent = whole_pixels(face, on_grid ? face->ft->ascender : scaled->ascender);
    face->height =
        face->ascent + abs(whole_pixels(face, on_grid ? face->ft->descender : scaled->descender));
    int widest_needed = 0;
    int widest = 0;
    for (size_t i = 0; i < face->glyph_count; i++) {
        if (!tv_ft_load(face, &face->glyphs[i], error))
            return false;
        widest = TV_MAX(widest, tv_ft_advance(face));
        if (!face->glyphs[i].optional)
            widest_needed = TV_MAX(widest_needed, tv_ft_advance(face));
    }
    face->width = widest_needed ? widest_needed : widest;
    return true;
}

static bool is_row_lit(const FT_Bitmap *bitmap, unsigned row) {
    for (unsigned x = 0; x < bitmap->width; x++)
        if (bitmap->buffer[(size_t)row * (size_t)bitmap->pitch + x / 8] & 0x80 >> x % 8)
            return true;
    return false;
}

bool tv_ft_fit_ink(tv_ft_font *face, int room, int top, int bottom, tv_error *error) {
    int lowest = face->ascent - face->height;
    for (size_t i = 0; i < face->glyph_count; i++) {
        if (!tv_ft_load(face, &face->glyphs[i], error))
            return false;
        FT_GlyphSlot slot = face->ft->glyph;
        if (slot->format != FT_GLYPH_FORMAT_BITMAP ||
            slot->bitmap.pixel_mode != FT_PIXEL_MODE_MONO || slot->bitmap.pitch <= 0 ||
            slot->bitmap.rows > TV_FT_MAX_PIXELS ||
            (face->glyphs[i].optional && tv_ft_advance(face) > room))
            continue;
        for (unsigned row = 0; row < slot->bitmap.rows; row++)
            if (is_row_lit(&slot->bitmap, row)) {
                face->ascent = TV_MAX(face->ascent, TV_MIN(slot->bitmap_top - (int)row, top));
                lowest = TV_MIN(lowest, TV_MAX(slot->bitmap_top - (int)row - 1, bottom));
            }
    }
    face->height = face->ascent - lowest;
    return true;
}

static bool fits(const tv_ft_font *face, const tv_font_options *options) {
    return (!options->width || face->width <= (int)options->width) &&
           (!options->height || face->height <= (int)options->height);
}

static bool select_strike(tv_ft_font *face, int strike, tv_error *error) {
    if (FT_Select_Size(face->ft, strike) != 0)
        return tv_fail(error, "the font's sizes are damaged; copy the file again");
    return measure(face, error);
}

/* Lower is better: the largest strike that fits the cell, or else the smallest. */
static long misfit(const tv_ft_font *face, const tv_font_options *options) {
    if (!options->height)
        return abs(face->height - USUAL_HEIGHT);
    const long area = (long)face->width * face->height;
    return fits(face, options) ? -area : area;
}

/* Lists the strikes' cells in `sizes`. */
static bool select_best_strike(tv_ft_font *face, const tv_font_options *options, char *sizes,
                               size_t room, tv_error *error) {
    int best = 0;
    long least = LONG_MAX;
    for (int strike = 0; strike < TV_MIN(face->ft->num_fixed_sizes, MAX_STRIKES); strike++) {
        if (!select_strike(face, strike, error))
            return false;
        tv_append(sizes, room, "%s%dx%d", strike ? ", " : "", face->width, face->height);
        if (misfit(face, options) < least) {
            least = misfit(face, options);
            best = strike;
        }
    }
    return select_strike(face, best, error);
}

static bool scale_to_cell(tv_ft_font *face, const char *path, const tv_font_builder *builder,
                          tv_error *error) {
    if (!builder->options.height)
        return tv_fail(error, "the outlines are smooth, not made of pixels, so the font has no "
                              "size of its own; give one with --cell, as in --cell 16x32");
    for (unsigned em = builder->options.height; em > 0; em--) {
        if (FT_Set_Pixel_Sizes(face->ft, 0, em) != 0)
            continue;
        if (!measure(face, error))
            return false;
        if (fits(face, &builder->options)) {
            tv_warn(builder->warnings,
                    "%s: smooth outlines, drawn at %u pixels to the em; check the glyphs with "
                    "--format png",
                    path, em);
            return true;
        }
    }
    return tv_fail(error, "the outlines fit the cell at no size; give a larger --cell");
}

bool tv_ft_choose_size(tv_ft_font *face, const char *path, const tv_font_builder *builder,
                       tv_error *error) {
    const tv_font_options *options = &builder->options;
    if (FT_HAS_FIXED_SIZES(face->ft)) {
        char sizes[512] = "";
        if (!select_best_strike(face, options, sizes, sizeof sizes, error))
            return false;
        if (!FT_IS_SCALABLE(face->ft) || fits(face, options)) {
            if (face->ft->num_fixed_sizes > 1 && face->height != (int)options->height)
                tv_warn(builder->warnings, "%s: took the size %dx%d; --cell picks among %s", path,
                        face->width, face->height, sizes);
            return true;
        }
    }
    if (!FT_IS_SCALABLE(face->ft))
        return tv_fail(error, "the font has neither bitmaps nor outlines");
    face->grid = tv_ft_find_grid(face);
    return face->grid > 0 ? measure(face, error) : scale_to_cell(face, path, builder, error);
}
