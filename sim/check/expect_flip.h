// SPDX-License-Identifier: MIT
// Inside the expectation: finds glyphs or a sprite flipped in a picture that is not.
#ifndef TV_CHECK_EXPECT_FLIP_H
#define TV_CHECK_EXPECT_FLIP_H

#include "monitor/sample.h"

#include <stdbool.h>

typedef struct {
    unsigned x, y, width, height;
} tv_box;

typedef struct {
    bool flip_x, flip_y;         // neither, if nothing was found
    tv_box box;                  // around all that differs, or else the first tile
    unsigned flipped, differing; // tiles; 0 if it is the box that is flipped
} tv_local_flip;

/* The pictures are of one size. */
tv_local_flip tv_find_local_flip(const tv_picture *expected, const tv_picture *actual);

/* The sizes of glyph that are tried. */
enum { TV_TILE_SIZES = 3 };
extern const tv_box tv_tiles[TV_TILE_SIZES];

#endif
