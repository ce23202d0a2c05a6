// SPDX-License-Identifier: MIT
#include "view/png.h"

#include "base/file.h"
#include "base/memory.h"

#include <png.h>
#include <stdlib.h>

enum { WRONG_COLOUR = 0xFF00FF, TILE_TINT = 0x000080, CROSSHAIR_COLOUR = 0x00C000 };
enum { TILE = 16, CROSSHAIR_GAP = 6 };

static uint8_t *pack_rgb(const tv_picture *picture) {
    const size_t count = tv_picture_area(picture);
    uint8_t *rgb = tv_alloc(count, 3);
    for (size_t i = 0; i < count; i++) {
        const tv_sample pixel = picture->pixels[i];
        rgb[3 * i] = (uint8_t)(pixel >> 16);
        rgb[3 * i + 1] = (uint8_t)(pixel >> 8);
        rgb[3 * i + 2] = (uint8_t)pixel;
    }
    return rgb;
}

void tv_png_encode(const tv_picture *picture, tv_buffer *output) {
    if (!tv_picture_area(picture))
        return;
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = picture->width,
        .height = picture->height,
        .format = PNG_FORMAT_RGB,
        .flags = PNG_IMAGE_FLAG_FAST, // no row filters, light compression
    };
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *encoded = tv_alloc(size, 1);
    uint8_t *rgb = pack_rgb(picture);
    if (!png_image_write_to_memory(&image, encoded, &size, 0, rgb, 0, NULL))
        tv_out_of_memory();
    tv_buffer_append(output, encoded, size);
    free(rgb);
    free(encoded);
}

bool tv_png_write(const char *path, const tv_picture *picture, tv_error *error) {
    if (!tv_picture_area(picture))
        return tv_fail(error, "%s: cannot write: the picture has no pixels", path);
    tv_buffer png = {0};
    tv_png_encode(picture, &png);
    const bool written = tv_file_write(path, png.data, png.size, error);
    tv_buffer_free(&png);
    return written;
}

static tv_sample dim_grey(tv_sample pixel) {
    const uint32_t red = pixel >> 16 & 0xFF;
    const uint32_t green = pixel >> 8 & 0xFF;
    const uint32_t blue = pixel & 0xFF;
    const uint32_t yellow = TV_MAX(red, green);
    return TV_MAX(yellow, blue) / 3 * 0x010101;
}

/* Tints the tile around a pixel, unless that is done: nothing else has the tint's bit. */
static void tint_tile(tv_picture *picture, size_t pixel_x, size_t pixel_y) {
    const size_t width = picture->width;
    const size_t left = pixel_x / TILE * TILE;
    const size_t top = pixel_y / TILE * TILE;
    if (picture->pixels[pixel_y * width + pixel_x] & TILE_TINT)
        return;
    for (size_t y = top; y < TV_MIN(top + TILE, picture->height); y++)
        for (size_t x = left; x < TV_MIN(left + TILE, width); x++)
            picture->pixels[y * width + x] |= TILE_TINT;
}

static void draw_hair(tv_sample *pixels, size_t stride, size_t length, size_t centre) {
    for (size_t i = 0; i < length; i++)
        if (i + CROSSHAIR_GAP <= centre || i >= centre + CROSSHAIR_GAP)
            pixels[i * stride] = CROSSHAIR_COLOUR;
}

static void draw_crosshair(tv_picture *picture, size_t x, size_t y) {
    draw_hair(picture->pixels + y * picture->width, 1, picture->width, x);
    draw_hair(picture->pixels + x, picture->width, picture->height, y);
}

/* Wrong pixels are magenta, each on a blue tile, and a crosshair points at the first. It is
 * drawn before any of them, and the tint leaves magenta as it is, so neither hides one. */
tv_picture tv_picture_difference(const tv_picture *expected, const tv_picture *actual) {
    const size_t count = tv_picture_area(expected);
    tv_picture difference = tv_picture_black(expected->width, expected->height);
    for (size_t i = 0; i < count; i++)
        difference.pixels[i] = dim_grey(expected->pixels[i]);

    bool found = false;
    for (size_t y = 0; y < difference.height; y++) {
        for (size_t x = 0; x < difference.width; x++) {
            const size_t i = y * difference.width + x;
            if (!((expected->pixels[i] ^ actual->pixels[i]) & TV_PIN_PIXEL))
                continue;
            if (!found)
                draw_crosshair(&difference, x, y);
            found = true;
            tint_tile(&difference, x, y);
            difference.pixels[i] = WRONG_COLOUR;
        }
    }
    return difference;
}

bool tv_png_write_difference(const char *path, const tv_picture *expected, const tv_picture *actual,
                             tv_error *error) {
    const tv_picture difference = tv_picture_difference(expected, actual);
    const bool written = tv_png_write(path, &difference, error);
    free(difference.pixels);
    return written;
}
