// SPDX-License-Identifier: MIT
// A part of a picture.
#ifndef TV_VIEW_RECTANGLE_H
#define TV_VIEW_RECTANGLE_H

#include "monitor/sample.h"

typedef struct {
    unsigned x, y, width, height;
} tv_rectangle;

/* The least that holds every pixel whose colour differs in two pictures of one size; or all 0. */
tv_rectangle tv_rectangle_of_change(const tv_picture *before, const tv_picture *after);

#endif
