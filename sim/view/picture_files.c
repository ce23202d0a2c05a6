// SPDX-License-Identifier: MIT
#include "view/picture_files.h"

#include "view/png.h"

#include <unistd.h>

tv_list tv_picture_files_name(const char *folder, const char *name) {
    tv_list paths = {0};
    tv_list_add(&paths, "%s/%s.png", folder, name);
    tv_list_add(&paths, "%s/%s.expected.png", folder, name);
    tv_list_add(&paths, "%s/%s.diff.png", folder, name);
    return paths;
}

bool tv_picture_files_save(const tv_list *paths, const tv_picture *expected,
                           const tv_picture *actual, tv_error *error) {
    char *const *path = paths->items;
    unlink(path[TV_PICTURE_EXPECTED]);
    unlink(path[TV_PICTURE_DIFFERENCE]);
    return tv_png_write(path[TV_PICTURE_ACTUAL], actual, error) &&
           (!expected ||
            (tv_png_write(path[TV_PICTURE_EXPECTED], expected, error) &&
             tv_png_write_difference(path[TV_PICTURE_DIFFERENCE], expected, actual, error)));
}
