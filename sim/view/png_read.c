// SPDX-License-Identifier: MIT
// Reads any PNG as the values that it stores. libpng's simple API would apply gamma to them.
#include "view/png.h"

#include "base/file.h"
#include "base/memory.h"
#include "monitor/mode.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { FILE_LIMIT_MIB = 256, SIGNATURE_SIZE = 8 };

typedef struct {
    const tv_buffer *file;
    size_t offset;
    tv_picture *picture;
    tv_error *error;
} reader;

static void on_error(png_structp png, const char *cause) {
    const reader *in = png_get_error_ptr(png);
    tv_fail(in->error, "the PNG is damaged (%s); save it again", cause);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *cause) {
    (void)png, (void)cause;
}

static void take_bytes(png_structp png, png_bytep bytes, size_t count) {
    reader *in = png_get_io_ptr(png);
    if (count > in->file->size - in->offset)
        png_error(png, "it is cut short");
    memcpy(bytes, in->file->data + in->offset, count);
    in->offset += count;
}

/* Leaves each pixel as four bytes: red, green, blue, alpha. */
static bool read_rows(png_structp png, png_infop info, reader *in) {
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_read_fn(png, in, take_bytes);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); // gamma, profiles, text
    png_read_info(png, info);
    const unsigned width = png_get_image_width(png, info);
    const unsigned height = png_get_image_height(png, info);
    if (width > TV_MODE_MAX_TOTAL || height > TV_MODE_MAX_TOTAL)
        return tv_fail(in->error, "the picture is %ux%u; the limit is %dx%d", width, height,
                       TV_MODE_MAX_TOTAL, TV_MODE_MAX_TOTAL);

    png_set_expand(png);
    png_set_strip_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
    const int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    *in->picture = tv_picture_black(width, height);
    for (int pass = 0; pass < passes; pass++)
        for (unsigned y = 0; y < height; y++)
            png_read_row(png, (png_bytep)tv_picture_line(in->picture, y), NULL);
    png_read_end(png, NULL);
    return true;
}

static void lay_on_black(const tv_picture *picture) {
    for (size_t i = 0; i < tv_picture_area(picture); i++) {
        const uint8_t *rgba = (const uint8_t *)&picture->pixels[i];
        tv_sample pixel = 0;
        for (unsigned channel = 0; channel < 3; channel++)
            pixel = pixel << 8 | ((unsigned)rgba[channel] * rgba[3] + 127) / 255;
        picture->pixels[i] = pixel;
    }
}

static bool decode(reader *in) {
    const tv_buffer *file = in->file;
    if (!file->size || png_sig_cmp((png_bytep)file->data, 0, TV_MIN(file->size, SIGNATURE_SIZE)))
        return tv_fail(in->error, "not a PNG; save the picture in that format");
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, in, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    if (!info)
        tv_out_of_memory();
    const bool read = read_rows(png, info, in);
    png_destroy_read_struct(&png, &info, NULL);
    return read;
}

bool tv_png_decode_rgba(const tv_buffer *file, tv_picture *picture, tv_error *error) {
    *picture = (tv_picture){0};
    tv_picture decoded = {0};
    const bool is_decoded = decode(&(reader){file, 0, &decoded, error});
    if (is_decoded)
        *picture = decoded;
    else
        free(decoded.pixels);
    return is_decoded;
}

bool tv_png_read(const char *path, tv_picture *picture, tv_error *error) {
    tv_buffer file = {0};
    *picture = (tv_picture){0};
    const bool read =
        tv_file_read(path, FILE_LIMIT_MIB, &file, error) &&
        (tv_png_decode_rgba(&file, picture, error) || tv_fail_within(error, "%s: ", path));
    tv_buffer_free(&file);
    if (picture->pixels)
        lay_on_black(picture);
    return read;
}
