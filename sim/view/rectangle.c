// SPDX-License-Identifier: MIT
#include "view/rectangle.h"

#include "base/memory.h"

#include <string.h>

tv_rectangle tv_rectangle_of_change(const tv_picture *before, const tv_picture *after) {
    unsigned left = after->width;
    unsigned top = after->height;
    unsigned right = 0;
    unsigned bottom = 0;
    for (unsigned y = 0; y < after->height; y++) {
        const tv_sample *old = tv_picture_line(before, y);
        const tv_sample *new = tv_picture_line(after, y);
        if (memcmp(old, new, after->width * sizeof *new) == 0)
            continue;
        for (unsigned x = 0; x < after->width; x++) {
            if (!((old[x] ^ new[x]) & TV_PIN_RGB))
                continue;
            left = TV_MIN(left, x);
            top = TV_MIN(top, y);
            right = TV_MAX(right, x + 1);
            bottom = y + 1;
        }
    }
    return right ? (tv_rectangle){left, top, right - left, bottom - top} : (tv_rectangle){0};
}
