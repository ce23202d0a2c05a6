// SPDX-License-Identifier: MIT
// A part of a picture as indices, row after row, into at most 256 colours.
#ifndef TV_VIEW_PALETTE_H
#define TV_VIEW_PALETTE_H

#include "view/rectangle.h"

#include <stdbool.h>

enum { TV_PALETTE_SIZE = 256 };

typedef struct {
    unsigned count;
    tv_sample colours[TV_PALETTE_SIZE];
} tv_palette;

/* The very colours. False if there are too many. `indices` may be NULL. */
bool tv_palette_list(const tv_picture *picture, tv_rectangle area, tv_palette *palette,
                     uint8_t *indices);

/* Colours near them, however many there are. */
void tv_palette_reduce(const tv_picture *picture, tv_rectangle area, tv_palette *palette,
                       uint8_t *indices);

#endif
