// SPDX-License-Identifier: MIT
#include "monitor/sample.h"

#include "base/memory.h"

#include <string.h>

tv_picture tv_picture_black(unsigned width, unsigned height) {
    return (tv_picture){width, height, tv_alloc((size_t)width * height, sizeof(tv_sample))};
}

tv_picture tv_picture_copy(const tv_picture *picture) {
    return (tv_picture){
        picture->width, picture->height,
        tv_duplicate(picture->pixels, tv_picture_area(picture) * sizeof(tv_sample))};
}

bool tv_pictures_are_equal(const tv_picture *one, const tv_picture *other) {
    return tv_pictures_have_one_size(one, other) &&
           memcmp(one->pixels, other->pixels, tv_picture_area(one) * sizeof(tv_sample)) == 0;
}

uint64_t tv_frame_clock_of(const tv_frame *frame, unsigned x, unsigned y) {
    const bool is_noted = frame->row_clocks && y < frame->picture.height && frame->row_clocks[y];
    return (is_noted ? frame->row_clocks[y] : frame->clock + y * frame->line_clocks) +
           (uint64_t)x / TV_MAX(frame->pixels_per_clock, 1) * frame->clocks_per_pixel;
}
