// SPDX-License-Identifier: MIT
// Reads Windows bitmap fonts through FreeType: a .fnt, or a .fon, which holds one for each size.
#include "font/freetype.h"

#include "base/memory.h"

#include <stdlib.h>

#include FT_WINFONTS_H

enum { RELOCATIONS_AT = 0x18, NEW_HEADER_AT = 0x3C, DOS_HEADER_SIZE = 0x40 };
enum {
    FNT_SIZE_AT = 2,
    FNT_HEIGHT_AT = 88,
    FNT_FIRST_AT = 95,
    FNT_LAST_AT = 96,
    FNT_BITS_AT = 113
};
enum { FNT_HEADER_SIZE = 118, MOST_FACES = 64, USUAL_HEIGHT = 16 };

/* 0 beyond the end. */
static size_t number_at(const tv_buffer *contents, size_t offset, size_t size) {
    size_t number = 0;
    for (size_t i = size; offset + size <= contents->size && i-- > 0;)
        number = number << 8 | (uint8_t)contents->data[offset + i];
    return number;
}

static bool is_fon(const tv_buffer *contents) {
    const size_t header = number_at(contents, NEW_HEADER_AT, 4);
    const size_t kind = number_at(contents, header, 2);
    return TV_STARTS_WITH(contents, "MZ") && header >= DOS_HEADER_SIZE &&
           (kind == ('N' | 'E' << 8) || kind == ('P' | 'E' << 8) ||
            (number_at(contents, RELOCATIONS_AT, 2) == DOS_HEADER_SIZE && header <= UINT16_MAX));
}

/* It has no signature, so its header has to make sense. */
static bool is_fnt(const tv_buffer *contents) {
    const size_t size = number_at(contents, FNT_SIZE_AT, 4);
    const size_t height = number_at(contents, FNT_HEIGHT_AT, 2);
    const size_t bits = number_at(contents, FNT_BITS_AT, 4);
    return (TV_STARTS_WITH(contents, "\0\2") || TV_STARTS_WITH(contents, "\0\3")) && height >= 1 &&
           height <= UINT8_MAX &&
           number_at(contents, FNT_FIRST_AT, 1) <= number_at(contents, FNT_LAST_AT, 1) &&
           (size == contents->size || (bits >= FNT_HEADER_SIZE && bits < size && size < 1 << 20));
}

/* Lower is better: the largest size that fits the cell, or else the smallest. */
static long misfit(const FT_WinFNT_HeaderRec *header, const tv_font_options *options) {
    if (!options->height)
        return abs(header->pixel_height - USUAL_HEIGHT);
    const long area = (long)header->max_width * header->pixel_height;
    return header->max_width <= options->width && header->pixel_height <= options->height ? -area
                                                                                          : area;
}

static bool choose_face(const char *path, const tv_buffer *contents, const tv_font_builder *builder,
                        long *best, tv_error *error) {
    FT_Library library = NULL;
    if (FT_Init_FreeType(&library) != 0)
        tv_out_of_memory();
    char sizes[512] = "";
    FT_WinFNT_HeaderRec chosen = {0};
    long count = 1;
    long index = 0;
    for (; index < count; index++) {
        FT_Face face = NULL;
        FT_WinFNT_HeaderRec header;
        if (FT_New_Memory_Face(library, (const FT_Byte *)contents->data, (FT_Long)contents->size,
                               index, &face) ||
            FT_Get_WinFNT_Header(face, &header))
            break;
        count = TV_MIN(face->num_faces, MOST_FACES);
        tv_append(sizes, sizeof sizes, "%s%ux%u", index ? ", " : "", header.max_width,
                  header.pixel_height);
        if (!index || misfit(&header, &builder->options) < misfit(&chosen, &builder->options)) {
            chosen = header;
            *best = index;
        }
    }
    FT_Done_FreeType(library); // and its faces
    if (index < count)
        return tv_fail(error,
                       "%s: font %ld in these %zu bytes is cut short, damaged or not a Windows "
                       "bitmap font; copy the file again",
                       path, index + 1, contents->size);
    if (count > 1 && chosen.pixel_height != builder->options.height)
        tv_warn(builder->warnings, "%s: took the size %ux%u; --cell picks among %s", path,
                chosen.max_width, chosen.pixel_height, sizes);
    return true;
}

static bool read_windows(const char *path, const tv_buffer *contents, tv_font_builder *builder,
                         tv_error *error) {
    const size_t size = number_at(contents, FNT_SIZE_AT, 4);
    if (is_fnt(contents) && size > contents->size)
        return tv_fail(error, "%s: the font is cut short at byte %zu of %zu; copy the file again",
                       path, contents->size, size);
    long index = 0;
    return choose_face(path, contents, builder, &index, error) &&
           tv_ft_read(path, contents, index, builder, error);
}

static bool recognises_windows(const tv_buffer *contents) {
    return is_fon(contents) || is_fnt(contents);
}

const tv_font_reader tv_font_windows_reader = {
    .description = "Windows .fon and .fnt",
    .recognises = recognises_windows,
    .read = read_windows,
};
