// SPDX-License-Identifier: MIT
#include "verdict/mismatch.h"

#include "base/buffer.h"

#include <inttypes.h>
#include <stdlib.h>

bool tv_mismatch_add_line(tv_mismatch *mismatch, unsigned y, const tv_sample *expected,
                          const tv_sample *actual, unsigned length) {
    unsigned wrong = 0;
    for (unsigned x = 0; x < length; x++)
        wrong += expected[x] != actual[x];
    const bool has_first = wrong > 0 && mismatch->count == 0;
    mismatch->count += wrong;
    if (has_first)
        for (mismatch->y = y, mismatch->x = 0; expected[mismatch->x] == actual[mismatch->x];)
            mismatch->x++;
    return has_first;
}

tv_mismatch tv_mismatch_of(const tv_picture *expected, const tv_frame *frame) {
    tv_mismatch mismatch = {.frame = frame->number};
    for (unsigned y = 0; y < expected->height; y++)
        tv_mismatch_add_line(&mismatch, y, tv_picture_line(expected, y),
                             tv_picture_line(&frame->picture, y), expected->width);
    mismatch.clock = tv_frame_clock_of(frame, mismatch.x, mismatch.y);
    return mismatch;
}

void tv_mismatch_keep(tv_mismatch *mismatch, const tv_picture *expected, const tv_picture *actual) {
    free(mismatch->expected.pixels);
    free(mismatch->actual.pixels);
    mismatch->expected = tv_picture_copy(expected);
    mismatch->actual = tv_picture_copy(actual);
}

void tv_mismatch_free(tv_mismatch *mismatch) {
    free(mismatch->expected.pixels);
    free(mismatch->actual.pixels);
    free(mismatch->memory);
    *mismatch = (tv_mismatch){0};
}

void tv_mismatch_locate(const tv_mismatch *mismatch, const char *cell, tv_fault *fault) {
    const tv_sample expected = tv_picture_line(&mismatch->expected, mismatch->y)[mismatch->x];
    const tv_sample actual = tv_picture_line(&mismatch->actual, mismatch->y)[mismatch->x];
    char *place = fault->place;
    const size_t size = sizeof fault->place;
    fault->clock = mismatch->clock;
    tv_append(place, size, "first at frame %u, x=%u y=%u", mismatch->frame, mismatch->x,
              mismatch->y);
    if (cell)
        tv_append(place, size, " (%s)", cell);
    if ((expected ^ actual) & TV_PIN_RGB)
        tv_append(place, size, ": expected #%06X, got #%06X", expected & TV_PIN_RGB,
                  actual & TV_PIN_RGB);
    else
        tv_append(place, size, ": expected pixel_data %d, got %d", (expected & TV_PIN_DATA) != 0,
                  (actual & TV_PIN_DATA) != 0);
    tv_append(place, size, "; %" PRIu64 " %s", mismatch->count,
              mismatch->count == 1 ? "pixel differs" : "pixels differ");
}
