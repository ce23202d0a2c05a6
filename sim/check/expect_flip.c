// SPDX-License-Identifier: MIT
// Finds glyphs or a sprite flipped in a picture that is not.
#include "check/expect_change.h"

#include "base/memory.h"

enum { FEWEST_TILES = 3, FEWEST_PIXELS = 8, LEAST_PERCENT = 80 };

const tv_region tv_tiles[TV_TILE_SIZES] = {{0, 0, 8, 8}, {0, 0, 8, 16}, {0, 0, 16, 16}};

typedef struct {
    const tv_picture *expected, *actual;
    bool flip_x, flip_y;
} trial;

static unsigned area(tv_region box) {
    return box.width * box.height;
}

/* Where the picture holds the box's pixel number i. */
static size_t place(const trial *it, tv_region box, unsigned i) {
    return (size_t)(box.y + i / box.width) * it->expected->width + box.x + i % box.width;
}

static size_t opposite(const trial *it, tv_region box, unsigned i) {
    const unsigned x = it->flip_x ? box.width - 1 - i % box.width : i % box.width;
    const unsigned y = it->flip_y ? box.height - 1 - i / box.width : i / box.width;
    return place(it, box, y * box.width + x);
}

/* Around the expected pixels in `box` that differ from `*paper`, or if NULL from the actual. */
static tv_region bounds(const trial *it, tv_region box, const tv_sample *paper) {
    unsigned left = box.width, top = box.height, right = 0, bottom = 0;
    for (unsigned i = 0; i < area(box); i++) {
        const size_t at = place(it, box, i);
        if (it->expected->pixels[at] == (paper ? *paper : it->actual->pixels[at]))
            continue;
        left = TV_MIN(left, i % box.width);
        right = TV_MAX(right, i % box.width + 1);
        top = TV_MIN(top, i / box.width);
        bottom = i / box.width + 1;
    }
    return right ? (tv_region){box.x + left, box.y + top, right - left, bottom - top}
                 : (tv_region){0};
}

static unsigned count_differing(const trial *it, tv_region box) {
    unsigned count = 0;
    for (unsigned i = 0; i < area(box); i++)
        count += it->expected->pixels[place(it, box, i)] != it->actual->pixels[place(it, box, i)];
    return count;
}

static bool is_mirror_image(const trial *it, tv_region box, const tv_picture *image) {
    for (unsigned i = 0; i < area(box); i++)
        if (image->pixels[place(it, box, i)] != it->expected->pixels[opposite(it, box, i)])
            return false;
    return true;
}

/* A ball that has moved is also its own mirror image, and so is no evidence of a flip. */
static bool is_symmetric(const trial *it, tv_region box) {
    const unsigned corners[] = {0, box.width - 1, area(box) - box.width, area(box) - 1};
    for (size_t i = 0; i < TV_COUNT(corners); i++) {
        const tv_sample *paper = &it->expected->pixels[place(it, box, corners[i])];
        if (is_mirror_image(it, bounds(it, box, paper), it->expected))
            return true;
    }
    return false;
}

/* Wherever the tile differs, ink has come from the opposite pixel or gone to it. What it uncovers
 * may be any background. */
static bool ink_is_flipped(const trial *it, tv_region tile) {
    const tv_sample *due = it->expected->pixels;
    const tv_sample *seen = it->actual->pixels;
    for (unsigned i = 0; i < area(tile); i++) {
        const size_t here = place(it, tile, i);
        const size_t there = opposite(it, tile, i);
        if (due[here] != seen[here] &&
            (due[there] == seen[there] || (seen[here] != due[there] && seen[there] != due[here])))
            return false;
    }
    return true;
}

static tv_local_flip try_tiles(const trial *it, tv_region size) {
    tv_local_flip found = {it->flip_x, it->flip_y, size, 0, 0};
    unsigned telling = 0;
    for (tv_region tile = size; tile.y + tile.height <= it->expected->height;
         tile.y += tile.height) {
        for (tile.x = 0; tile.x + tile.width <= it->expected->width; tile.x += tile.width) {
            if (!count_differing(it, tile))
                continue;
            const bool flipped = ink_is_flipped(it, tile);
            found.differing++;
            found.flipped += flipped;
            telling += flipped && telling < FEWEST_TILES && !is_symmetric(it, tile);
        }
    }
    const bool holds =
        telling >= FEWEST_TILES && 100 * found.flipped >= LEAST_PERCENT * found.differing;
    return holds ? found : (tv_local_flip){0};
}

static double share(const tv_local_flip *flip) {
    return flip->flipped ? (double)flip->flipped / flip->differing : 0;
}

tv_local_flip tv_find_local_flip(const tv_picture *expected, const tv_picture *actual) {
    trial it = {expected, actual, false, false};
    const tv_region box = bounds(&it, (tv_region){0, 0, expected->width, expected->height}, NULL);
    tv_local_flip best = {0};
    if (count_differing(&it, box) < FEWEST_PIXELS)
        return best;
    for (unsigned way = 1; way <= 3; way++) {
        it.flip_x = way & 1;
        it.flip_y = way & 2;
        if (is_mirror_image(&it, box, actual))
            return is_symmetric(&it, box) ? best : (tv_local_flip){it.flip_x, it.flip_y, box, 0, 0};
        for (size_t i = 0; i < TV_TILE_SIZES; i++) {
            const tv_local_flip found = try_tiles(&it, tv_tiles[i]);
            if (share(&found) > share(&best))
                best = found;
        }
    }
    return best;
}
