// SPDX-License-Identifier: MIT
// Explains one picture as another displaced, flipped and recoloured, knowing nothing of cells.
#ifndef TV_DIAGNOSIS_PICTURES_H
#define TV_DIAGNOSIS_PICTURES_H

#include "base/fault.h"
#include "diagnosis/bits.h"
#include "monitor/sample.h"

typedef struct {
    const tv_picture *expected, *actual; // of one size; only colour is compared
    unsigned tile_width, tile_height;    // what a flip turns over: a cell, or the whole picture
    int far; // how far a shift along one axis alone may be, if more than 16 pixels
} tv_picture_pair;

typedef struct {
    int dx, dy; // to the right, and down
    bool flip_x, flip_y;
    tv_wiring wirings[3]; // blue, green, red
} tv_picture_change;

/* Finds the change of least shift that accounts for every pixel, if some differ. */
bool tv_match_pictures(const tv_picture_pair *pair, tv_picture_change *change);

/* If there is such a change, adds a fault for each part with no clock or
 * place, sets *dx to the shift to the right, and returns true. */
bool tv_explain_pictures(const tv_picture_pair *pair, int *dx, tv_faults *faults);

#endif
