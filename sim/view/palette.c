// SPDX-License-Identifier: MIT
// Not every build of giflib has a quantiser, so this is one: it halves the widest box of colours
// until there are enough.
#include "view/palette.h"

#include "base/memory.h"

#include <stdlib.h>

enum { SLOT_BITS = 10, SLOTS = 1 << SLOT_BITS };
enum { CHANNELS = 3, BIN_BITS = 6, BINS = 1 << CHANNELS * BIN_BITS };

static tv_sample colour_at(const tv_picture *picture, tv_rectangle area, unsigned x, unsigned y) {
    return tv_picture_line(picture, area.y + y)[area.x + x] & TV_PIN_RGB;
}

bool tv_palette_list(const tv_picture *picture, tv_rectangle area, tv_palette *palette,
                     uint8_t *indices) {
    uint16_t numbers[SLOTS] = {0}; // a hash table of indices, counted from 1
    palette->count = 0;
    for (unsigned y = 0; y < area.height; y++) {
        for (unsigned x = 0; x < area.width; x++) {
            const tv_sample colour = colour_at(picture, area, x, y);
            uint32_t slot = colour * 0x9E3779B1U >> (32 - SLOT_BITS);
            while (numbers[slot] && palette->colours[numbers[slot] - 1] != colour)
                slot = (slot + 1) % SLOTS;
            if (!numbers[slot]) {
                if (palette->count == TV_PALETTE_SIZE)
                    return false;
                palette->colours[palette->count++] = colour;
                numbers[slot] = (uint16_t)palette->count;
            }
            if (indices)
                *indices++ = (uint8_t)(numbers[slot] - 1);
        }
    }
    return true;
}

/* Colours that differ only in their lowest bits. */
typedef struct {
    tv_sample colour; // any of them
    uint32_t pixels;
} bin;

typedef struct {
    bin *bins;
    size_t count;
    unsigned channel, low, high; // in which it is widest, and how far it reaches there
    tv_sample mean;
} box;

static unsigned level_of(tv_sample colour, unsigned channel) {
    return colour >> 8 * channel & 0xFF;
}

static unsigned bin_of(tv_sample colour) {
    unsigned number = 0;
    for (unsigned channel = 0; channel < CHANNELS; channel++)
        number = number << BIN_BITS | level_of(colour, channel) >> (8 - BIN_BITS);
    return number;
}

static box box_around(bin *bins, size_t count) {
    box around = {bins, .count = count};
    for (unsigned channel = 0; channel < CHANNELS; channel++) {
        unsigned low = UINT8_MAX;
        unsigned high = 0;
        uint64_t sum = 0;
        uint64_t pixels = 0;
        for (size_t i = 0; i < count; i++) {
            const unsigned level = level_of(bins[i].colour, channel);
            low = TV_MIN(low, level);
            high = TV_MAX(high, level);
            sum += (uint64_t)level * bins[i].pixels;
            pixels += bins[i].pixels;
        }
        around.mean |= (tv_sample)((sum + pixels / 2) / TV_MAX(pixels, 1)) << 8 * channel;
        if (high - low > around.high - around.low)
            around = (box){bins, count, channel, low, high, around.mean};
    }
    return around;
}

/* Leaves it the darker half, and returns the other. */
static box halve(box *whole) {
    const box was = *whole;
    size_t darker = 0;
    for (size_t i = 0; i < was.count; i++) {
        const bin moved = was.bins[i];
        if (level_of(moved.colour, was.channel) > (was.low + was.high) / 2)
            continue;
        was.bins[i] = was.bins[darker];
        was.bins[darker++] = moved;
    }
    *whole = box_around(was.bins, darker);
    return box_around(was.bins + darker, was.count - darker);
}

static box *widest_of(box *boxes, unsigned count) {
    box *widest = boxes;
    for (box *other = boxes; other < boxes + count; other++)
        if (other->high - other->low > widest->high - widest->low)
            widest = other;
    return widest;
}

/* Moves those that are used to the front, and returns how many they are. */
static size_t fill_bins(const tv_picture *picture, tv_rectangle area, bin *bins) {
    for (unsigned y = 0; y < area.height; y++) {
        for (unsigned x = 0; x < area.width; x++) {
            const tv_sample colour = colour_at(picture, area, x, y);
            bin *own = &bins[bin_of(colour)];
            *own = (bin){colour, own->pixels + 1};
        }
    }
    size_t used = 0;
    for (size_t i = 0; i < BINS; i++)
        if (bins[i].pixels)
            bins[used++] = bins[i];
    return used;
}

void tv_palette_reduce(const tv_picture *picture, tv_rectangle area, tv_palette *palette,
                       uint8_t *indices) {
    bin *bins = tv_alloc(BINS, sizeof *bins);
    box boxes[TV_PALETTE_SIZE] = {box_around(bins, fill_bins(picture, area, bins))};
    for (palette->count = 1; palette->count < TV_PALETTE_SIZE; palette->count++) {
        box *widest = widest_of(boxes, palette->count);
        if (widest->high == widest->low)
            break;
        boxes[palette->count] = halve(widest);
    }

    uint8_t *index_of_bin = tv_alloc(BINS, 1);
    for (unsigned i = 0; i < palette->count; i++) {
        palette->colours[i] = boxes[i].mean;
        for (size_t j = 0; j < boxes[i].count; j++)
            index_of_bin[bin_of(boxes[i].bins[j].colour)] = (uint8_t)i;
    }
    for (unsigned y = 0; y < area.height; y++)
        for (unsigned x = 0; x < area.width; x++)
            *indices++ = index_of_bin[bin_of(colour_at(picture, area, x, y))];
    free(index_of_bin);
    free(bins);
}
