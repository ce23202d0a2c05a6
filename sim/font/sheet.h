// SPDX-License-Identifier: MIT
// Fonts as pictures: plain sheets of cells, and the specimen sheet that we write.
#ifndef TV_FONT_SHEET_H
#define TV_FONT_SHEET_H

#include "font/reading.h"
#include "monitor/sample.h"

enum { TV_SPECIMEN_GRID = 0x404854, TV_SPECIMEN_INK = 0xFFFFFF, TV_SPECIMEN_PAPER = 0x000000 };
enum { TV_SPECIMEN_COLUMNS = 16, TV_SPECIMEN_MARGIN = 32 };

/* The least whole enlargement that shows single pixels well. */
unsigned tv_specimen_scale(unsigned width, unsigned height);

/* Pictures are as tv_png_decode_rgba leaves them. Errors name no place. */
bool tv_is_specimen(const tv_picture *picture);
bool tv_specimen_read(const tv_picture *picture, tv_font_builder *builder, tv_error *error);

#endif
