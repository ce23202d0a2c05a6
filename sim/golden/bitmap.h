// SPDX-License-Identifier: MIT
// The bitmap controller's register map: see docs/cores/bitmap.md.
#ifndef TV_GOLDEN_BITMAP_H
#define TV_GOLDEN_BITMAP_H

enum {
    TV_BITMAP_CONTROL = 0x00,
    TV_BITMAP_STATUS = 0x04,
    TV_BITMAP_CHAR_POS = 0x08,
    TV_BITMAP_ASCII_CODE = 0x0C,
    TV_BITMAP_CHAR_COLOR = 0x10,
    TV_BITMAP_BG_COLOR = 0x14,
    TV_BITMAP_SIZE = 0x18,
};

enum { TV_BITMAP_DRAW = 1 << 0, TV_BITMAP_CLEAR = 1 << 1 }; // in CONTROL
enum { TV_BITMAP_BUSY = 1 << 0 };                           // in STATUS
enum { TV_BITMAP_CELL = 16 };                               // pixels each way

#endif
