// SPDX-License-Identifier: MIT
// What the hypotheses of scanout.c share. Each is a file, and an entry in its table.
#ifndef TV_DIAGNOSIS_SCANOUT_PARTS_H
#define TV_DIAGNOSIS_SCANOUT_PARTS_H

#include "diagnosis/scanout.h"

typedef struct {
    const tv_picture *expected, *actual, *previous;
    int width, height;
    int first, last; // wrong pixels, counted in the beam's order
} tv_scanout;

/* Counted in the same way. */
static inline tv_sample tv_colour_at(const tv_picture *picture, int pixel) {
    return picture->pixels[pixel] & TV_PIN_RGB;
}

static inline bool tv_is_wrong_at(const tv_scanout *frame, int pixel) {
    return tv_colour_at(frame->actual, pixel) != tv_colour_at(frame->expected, pixel);
}

typedef bool tv_scanout_hypothesis(const tv_scanout *frame, tv_faults *faults);
tv_scanout_hypothesis tv_explain_low_column, tv_explain_shear, tv_explain_torn_frames,
    tv_explain_torn_scroll, tv_explain_underrun;

#endif
