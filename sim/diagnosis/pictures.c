// SPDX-License-Identifier: MIT
#include "diagnosis/pictures.h"

#include "base/memory.h"
#include "diagnosis/explain.h"

#include <stdlib.h>
#include <string.h>

enum { REACH = 16, MOST_CLUES = 512 };

typedef struct {
    const tv_picture_pair *pair;
    size_t clues[MOST_CLUES]; // pixels that differ, spread over the picture: these are tried first
    size_t clue_count;
    tv_explanation found;
} inquiry;

static void gather_clues(inquiry *inquiry) {
    const tv_picture *actual = inquiry->pair->actual;
    const size_t size = tv_picture_area(actual);
    size_t wrong = 0;
    for (size_t i = 0; i < size; i++)
        wrong += ((actual->pixels[i] ^ inquiry->pair->expected->pixels[i]) & TV_PIN_RGB) != 0;
    const size_t step = wrong / MOST_CLUES + 1;
    for (size_t i = 0, seen = 0; i < size; i++)
        if ((actual->pixels[i] ^ inquiry->pair->expected->pixels[i]) & TV_PIN_RGB &&
            seen++ % step == 0)
            inquiry->clues[inquiry->clue_count++] = i;
}

static unsigned turned(unsigned at, unsigned tile, bool flip) {
    return flip ? at - at % tile + tile - 1 - at % tile : at;
}

/* Returns false if the pixel refutes the hypothesis. Counts it if it has a source. */
static bool observe(inquiry *inquiry, size_t pixel, size_t *covered) {
    const tv_picture_pair *pair = inquiry->pair;
    const tv_geometry *geometry = &inquiry->found.shape.geometry;
    const unsigned width = pair->actual->width;
    const unsigned height = pair->actual->height;
    unsigned x = (unsigned)((int)(pixel % width) - geometry->shift.dx);
    unsigned y = (unsigned)((int)(pixel / width) - geometry->shift.dy);
    if (x >= width || y >= height)
        return true;
    x = turned(x, pair->tile_width, geometry->flip_x);
    y = turned(y, pair->tile_height, geometry->flip_y);
    const uint32_t source =
        x < width && y < height ? tv_pixel_at(pair->expected, (int)x, (int)y) & TV_PIN_RGB : 0;
    ++*covered;
    for (unsigned channel = 0; channel < 3; channel++)
        if (!tv_wiring_observe(&inquiry->found.ink.wirings[channel], source,
                               (uint8_t)(pair->actual->pixels[pixel] >> 8 * channel)))
            return false;
    return true;
}

/* A blank picture is any picture with every colour bit stuck, which explains nothing. */
static bool is_blank(const tv_wiring wirings[3]) {
    for (unsigned bit = 0; bit < 24; bit++)
        if (!((wirings[bit / 8].same[bit % 8] | wirings[bit / 8].opposite[bit % 8]) >> 24))
            return false;
    return true;
}

static bool fits(inquiry *inquiry) {
    for (unsigned channel = 0; channel < 3; channel++)
        inquiry->found.ink.wirings[channel] = tv_wiring_unknown();
    size_t covered = 0;
    for (size_t i = 0; i < inquiry->clue_count; i++)
        if (!observe(inquiry, inquiry->clues[i], &covered))
            return false;
    if (covered < TV_WITNESSES || 2 * covered < inquiry->clue_count)
        return false;
    // The same number again from all over, as the pixels that differ may all be of one colour.
    const size_t size = tv_picture_area(inquiry->pair->actual);
    for (size_t i = 0; i < MOST_CLUES; i++)
        if (!observe(inquiry, i * 2654435761U % size, &covered))
            return false;
    for (size_t i = 0; i < size; i++)
        if (!observe(inquiry, i, &covered))
            return false;
    return true;
}

static bool search(inquiry *inquiry) {
    tv_geometry *geometry = &inquiry->found.shape.geometry;
    gather_clues(inquiry);
    for (int distance = 0; distance <= TV_MAX(REACH, inquiry->pair->far); distance++) {
        for (int dx = distance; dx >= -distance; dx--) {
            const int rest = distance - abs(dx);
            if (distance > REACH && dx && rest)
                continue;
            for (unsigned variant = 0; variant < (rest ? 8U : 4U); variant++) {
                *geometry = (tv_geometry){.shift = {dx, variant & 4 ? -rest : rest},
                                          .flip_x = variant & 1,
                                          .flip_y = variant & 2};
                if (fits(inquiry))
                    return !is_blank(inquiry->found.ink.wirings);
            }
        }
    }
    return false;
}

bool tv_match_pictures(const tv_picture_pair *pair, tv_picture_change *change) {
    inquiry inquiry = {.pair = pair};
    if (!search(&inquiry))
        return false;
    const tv_geometry *found = &inquiry.found.shape.geometry;
    *change = (tv_picture_change){found->shift.dx, found->shift.dy, .flip_x = found->flip_x,
                                  .flip_y = found->flip_y};
    memcpy(change->wirings, inquiry.found.ink.wirings, sizeof change->wirings);
    return true;
}

bool tv_explain_pictures(const tv_picture_pair *pair, int *dx, tv_faults *faults) {
    inquiry inquiry = {pair, .found = {.shape.fit = TV_EXACT, .ink.fit = TV_EXACT}};
    if (!search(&inquiry))
        return false;
    *dx = inquiry.found.shape.geometry.shift.dx;
    tv_explanation_report(&inquiry.found, &(tv_evidence){0}, faults);
    return true;
}
