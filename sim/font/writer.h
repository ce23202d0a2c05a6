// SPDX-License-Identifier: MIT
// The formats that a font can be written in. docs/reference/fonts.md defines them.
#ifndef TV_FONT_WRITER_H
#define TV_FONT_WRITER_H

#include "font/font.h"

typedef struct {
    const tv_font *font;
    tv_font_layout layout;
    const char *path; // the file that a C header's identifiers are named after
} tv_font_export;

typedef struct {
    const char *name;          // as --format takes it
    const char *extensions[3]; // of files in this format
    bool has_words;            // false if it ignores the layout
    bool is_binary;
    /* Refuses a font that the format cannot hold; NULL if it holds any. Errors name no place. */
    bool (*check)(const tv_font_export *job, tv_error *error);
    void (*write)(const tv_font_export *job, tv_buffer *output);
} tv_font_writer;

extern const tv_font_writer tv_font_memh_writer, tv_font_coe_writer, tv_font_mif_writer,
    tv_font_mi_writer, tv_font_c_writer, tv_font_png_writer, tv_font_art_writer, tv_font_bin_writer;

/* Ignores case. Returns NULL for an unknown name, with an error that lists the known ones. */
const tv_font_writer *tv_font_writer_find(const char *name, tv_error *error);

/* The writer that a file's extension asks for, ignoring case; otherwise that of $readmemh. */
const tv_font_writer *tv_font_writer_for_path(const char *path);

/* Appends the file, or nothing if the format cannot hold the font. The error names no place. */
bool tv_font_write(const tv_font_writer *writer, const tv_font_export *job, tv_buffer *output,
                   tv_error *error);

#endif
