// SPDX-License-Identifier: MIT
#include "monitor/sample.h"

#include "base/memory.h"

tv_picture tv_picture_black(unsigned width, unsigned height) {
    return (tv_picture){width, height, tv_alloc((size_t)width * height, sizeof(tv_sample))};
}

tv_picture tv_picture_copy(const tv_picture *picture) {
    return (tv_picture){
        picture->width, picture->height,
        tv_duplicate(picture->pixels, tv_picture_area(picture) * sizeof(tv_sample))};
}
