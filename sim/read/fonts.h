// SPDX-License-Identifier: MIT
// The fonts in which a design's screen is read.
#ifndef TV_READ_FONTS_H
#define TV_READ_FONTS_H

#include "dut/design.h"
#include "dut/dut.h"
#include "read/face.h"

/* Loads a font to read with: all its slots, and of a bare ROM, the cell and the order that its
 * glyphs show. */
bool tv_font_load_whole(const char *path, tv_font_options options, tv_font *font,
                        tv_warnings *warnings, tv_error *error);

/* The font that the user gave; or, if that is NULL, those in the design's memories and sources, and
 * then our own. `design` and `dut` may be NULL. */
tv_faces tv_faces_for(const tv_font *given, const tv_design *design, tv_dut *dut);

/* Just the font that one of our cores was built with. */
tv_faces tv_faces_of_core(const tv_font *font);

#endif
