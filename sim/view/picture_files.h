// SPDX-License-Identifier: MIT
// The files that show a verdict: its pictures.
#ifndef TV_VIEW_PICTURE_FILES_H
#define TV_VIEW_PICTURE_FILES_H

#include "base/buffer.h"
#include "monitor/sample.h"

enum { TV_PICTURE_ACTUAL, TV_PICTURE_EXPECTED, TV_PICTURE_DIFFERENCE };

/* NAME.png, NAME.expected.png and NAME.diff.png in the folder, in that order. */
tv_list tv_picture_files_name(const char *folder, const char *name);

/* Writes all three. With `expected` NULL, writes the first and removes the others. */
bool tv_picture_files_save(const tv_list *paths, const tv_picture *expected,
                           const tv_picture *actual, tv_error *error);

#endif
