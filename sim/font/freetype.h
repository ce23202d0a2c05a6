// SPDX-License-Identifier: MIT
// The steps of reading BDF, PCF, TrueType, OpenType and Windows fonts through FreeType. Only
// tv_bdf_tidy's errors name a place.
#ifndef TV_FONT_FREETYPE_H
#define TV_FONT_FREETYPE_H

#include "font/reading.h"

#include <ft2build.h>
#include FT_FREETYPE_H

enum { TV_FT_MAX_PIXELS = 512 }; // across or down: a bigger glyph is not even drawn

typedef struct {
    uint32_t character;
    uint32_t code; // in the font's own charset
    FT_UInt index;
    bool optional; // a picture for a control code, or the soft hyphen: never widens the cell
} tv_ft_glyph;

typedef struct {
    FT_Face ft;
    tv_ft_glyph glyphs[TV_FONT_MAX_GLYPHS]; // those that the ROM has a slot for
    size_t glyph_count;
    double grid;       // font units to a pixel in a pixel-outline font; otherwise 0
    int width, height; // the font's own cell
    int ascent;        // rows above the baseline
} tv_ft_font;

/* Reads one of the faces in a file. Errors start with `path`. */
bool tv_ft_read(const char *path, const tv_buffer *contents, long index, tv_font_builder *builder,
                tv_error *error);

/* Makes the font's own cell taller, for bitmaps that rise above the ascent or fall below the
 * descent, but not beyond `top` and `bottom`: rows above the baseline. */
bool tv_ft_fit_ink(tv_ft_font *face, int room, int top, int bottom, tv_error *error);

/* Lists the glyphs, whatever charset the font numbers them in. Control characters get none. */
bool tv_ft_find_glyphs(tv_ft_font *face, const tv_font_builder *builder, tv_error *error);

/* Picks a bitmap strike, the outlines' pixel grid or a size that suits the cell given, and
 * measures the font's own cell. `path` is for warnings. */
bool tv_ft_choose_size(tv_ft_font *face, const char *path, const tv_font_builder *builder,
                       tv_error *error);

/* The font units to a pixel, or 0 unless the glyphs' outlines are made of whole pixels. */
double tv_ft_find_grid(const tv_ft_font *face);

/* Loads a glyph at the size chosen into face->ft->glyph, as a bitmap or an outline. */
bool tv_ft_load(const tv_ft_font *face, const tv_ft_glyph *glyph, tv_error *error);

/* Of the glyph last loaded, in pixels. */
int tv_ft_advance(const tv_ft_font *face);

typedef struct {
    tv_buffer text;
    int top, bottom;       // of FONTBOUNDINGBOX, in rows above the baseline
    uint32_t *glyph_lines; // by code: where the glyph starts in the user's file, or 0
} tv_bdf;

bool tv_bdf_recognises(const tv_buffer *contents);

/* Checks a BDF file and rewrites it in the plain form that FreeType needs. FreeType alone would
 * name no lines, and would take missing rows and bad digits for blank pixels. Zero-initialise
 * `bdf`, and release its fields even after a failure. */
bool tv_bdf_tidy(const char *path, const tv_buffer *contents, const tv_font_builder *builder,
                 tv_bdf *bdf, tv_error *error);

#endif
