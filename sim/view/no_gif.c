// SPDX-License-Identifier: MIT
// Takes the place of gif.c in a build without giflib.
#include "view/gif.h"

#include <stdlib.h>

bool tv_gif_is_available(tv_error *error) {
    return tv_fail(error,
                   "this tvram was built without giflib: install libgif-dev, and build it again");
}

tv_gif *tv_gif_open(FILE *file, unsigned width, unsigned height) {
    (void)file, (void)width, (void)height;
    abort();
}

void tv_gif_add(tv_gif *gif, const tv_picture *picture, double seconds) {
    (void)gif, (void)picture, (void)seconds;
    abort();
}

void tv_gif_close(tv_gif *gif, double seconds) {
    (void)gif, (void)seconds;
    abort();
}
