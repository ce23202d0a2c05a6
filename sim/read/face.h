// SPDX-License-Identifier: MIT
// A font, made ready to be looked for in pictures.
#ifndef TV_READ_FACE_H
#define TV_READ_FACE_H

#include "font/font.h"
#include "read/blocks.h"

enum { TV_UNNAMED = 0xFFFD }; // the character of a shape that nothing identifies
enum { TV_MOST_ANCHORS = 8 };

/* `right` and `bottom` are just outside. */
typedef struct {
    int left, top, right, bottom;
} tv_box;

typedef struct {
    uint32_t character;
    uint32_t rows[TV_FONT_MAX_HEIGHT]; // leftmost pixel in bit 0
    tv_box window;                     // what must match: its own ink, and the face's body
    int ink_x, ink_y;                  // its first lit pixel
    unsigned lit, strokes;             // how many pixels, and blocks of them
    /* Where it shows, one of these is a block of the picture, which gives place and scale. */
    tv_block anchors[TV_MOST_ANCHORS];
    unsigned anchor_count;
    bool is_enclosed; // its one anchor is so whatever lies around the cell
} tv_glyph;

typedef struct {
    char *name; // as a message calls it
    bool is_ours;
    int width, height;
    tv_box body; // the ink of all its letters and digits; the rest of a cell may be cut off
    tv_glyph glyphs[TV_FONT_MAX_GLYPHS]; // none is blank
    size_t count;
} tv_face;

/* Zero-initialise. */
typedef struct {
    tv_face *items;
    size_t count, capacity;
} tv_faces;

/* Adds the font, unless it is blank or is there already. Returns its face, or NULL if blank. */
tv_face *tv_faces_add(tv_faces *faces, const tv_font *font, const char *name);
void tv_faces_free(tv_faces *faces);

/* NULL if the face lacks it. */
const tv_glyph *tv_face_glyph(const tv_face *face, uint32_t character);

/* The first character of UTF-8 text, other than a space, that the face lacks; or 0. */
uint32_t tv_face_lacks(const tv_face *face, const char *text);

bool tv_glyphs_look_alike(const tv_glyph *one, const tv_glyph *other);

/* Whether graphics are unlikely to have its shape by chance. */
bool tv_glyph_is_telling(const tv_glyph *glyph);

#endif
