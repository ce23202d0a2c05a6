// SPDX-License-Identifier: MIT
// Pictures as PNG files, written in 8-bit RGB, one image pixel per screen pixel.
#ifndef TV_VIEW_PNG_H
#define TV_VIEW_PNG_H

#include "base/buffer.h"
#include "monitor/sample.h"

void tv_png_encode(const tv_picture *picture, tv_buffer *output);
bool tv_png_write(const char *path, const tv_picture *picture, tv_error *error);

/* Reads any kind of PNG: its stored values, whatever its gamma, with transparency laid on black.
 * Release the pixels with free(). */
bool tv_png_read(const char *path, tv_picture *picture, tv_error *error);

/* The same from memory, but each pixel is left as four bytes: red, green, blue and alpha.
 * The error names no place. */
bool tv_png_decode_rgba(const tv_buffer *file, tv_picture *picture, tv_error *error);

/* Draws where two pictures of one size differ, pixel_data included, over the dimmed expected.
 * Release the pixels with free(). */
tv_picture tv_picture_difference(const tv_picture *expected, const tv_picture *actual);

/* Writes that picture. */
bool tv_png_write_difference(const char *path, const tv_picture *expected, const tv_picture *actual,
                             tv_error *error);

#endif
