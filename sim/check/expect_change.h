// SPDX-License-Identifier: MIT
// Inside the expectation: how a frame differs from the picture, in terms that fit any design.
#ifndef TV_CHECK_EXPECT_CHANGE_H
#define TV_CHECK_EXPECT_CHANGE_H

#include "diagnosis/pictures.h"

// expect_flip.c: finds glyphs or a sprite flipped in a picture that is not.

typedef struct {
    unsigned x, y, width, height;
} tv_region;

typedef struct {
    bool flip_x, flip_y;         // neither, if nothing was found
    tv_region box;               // around all that differs, or else the first tile
    unsigned flipped, differing; // tiles; 0 if it is the box that is flipped
} tv_local_flip;

/* The pictures are of one size. */
tv_local_flip tv_find_local_flip(const tv_picture *expected, const tv_picture *actual);

/* The sizes of glyph that are tried. */
enum { TV_TILE_SIZES = 3 };
extern const tv_region tv_tiles[TV_TILE_SIZES];

// expect_change.c

typedef struct {
    bool explained;
    tv_picture_change change;         // its wirings number the design's own bits
    unsigned tile_width, tile_height; // of what is flipped; 0 for the whole picture
    tv_local_flip local;              // if not `explained`
} tv_difference;

/* The simplest account of two pictures of one size. `bits` are the widths of blue, green and red.
 */
tv_difference tv_difference_find(const tv_picture *expected, const tv_picture *actual,
                                 const unsigned bits[3]);

/* Adds a fault for each part of it, with no clock or place. */
void tv_difference_report(const tv_difference *difference, const char *name, tv_faults *faults);

#endif
