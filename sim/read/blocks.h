// SPDX-License-Identifier: MIT
// A picture as blocks: each is a whole run of one colour, for as many rows as repeat that run.
// Scaling a shape scales its blocks, so one block says where a glyph may be, and how large.
#ifndef TV_READ_BLOCKS_H
#define TV_READ_BLOCKS_H

#include "monitor/sample.h"

typedef struct {
    uint16_t x, y, width, height;
} tv_block;

typedef struct {
    tv_block *items; // from the top down, and from left to right
    size_t count, capacity;
} tv_blocks;

/* Release the items with free(). */
tv_blocks tv_blocks_of(const tv_picture *picture);

#endif
