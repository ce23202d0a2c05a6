// SPDX-License-Identifier: MIT
#include "read/blocks.h"

#include "base/memory.h"

#include <stdlib.h>

tv_blocks tv_blocks_of(const tv_picture *picture) {
    const unsigned width = TV_MIN(picture->width, UINT16_MAX);
    const unsigned height = TV_MIN(picture->height, UINT16_MAX);
    tv_blocks blocks = {tv_alloc(1, sizeof(tv_block)), .capacity = 1};
    size_t *latest = tv_alloc(width + 1, sizeof *latest); // 1 + the last block to start at each x
    for (unsigned y = 0; y < height; y++) {
        const tv_sample *line = tv_picture_line(picture, y);
        const tv_sample *line_above = tv_picture_line(picture, y ? y - 1 : 0);
        blocks.items =
            tv_grow(blocks.items, &blocks.capacity, blocks.count + width + 1, sizeof *blocks.items);
        for (unsigned x = 0, end = 0; x < width; x = end) {
            for (end = x + 1; end < width && line[end] == line[x];)
                end++;
            tv_block *above = &blocks.items[latest[x] ? latest[x] - 1 : 0];
            if (latest[x] && line_above[x] == line[x] && above->width == end - x &&
                above->y + above->height == y) {
                above->height++;
            } else {
                blocks.items[blocks.count++] =
                    (tv_block){(uint16_t)x, (uint16_t)y, (uint16_t)(end - x), 1};
                latest[x] = blocks.count;
            }
        }
    }
    free(latest);
    return blocks;
}
