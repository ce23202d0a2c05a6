// SPDX-License-Identifier: MIT
// What the files of the yaff reader share.
#ifndef TV_FONT_YAFF_H
#define TV_FONT_YAFF_H

#include "font/reading.h"

enum { LARGEST = 512, NONE = TV_FONT_NO_CHARACTER }; // LARGEST: of a raster's side, or a metric

typedef struct {
    int left, right, up;
} metrics;

typedef struct {
    unsigned line;    // 0 if there is no glyph
    const char *rows; // the first; each ends its line
    int width, height;
    metrics own;
} yaff_glyph;

/* The slots that a glyph's labels of one kind name. */
typedef struct {
    bool is_used;
    uint32_t characters[TV_FONT_MAX_GLYPHS]; // NONE in the others
} labelling;

typedef struct {
    const char *path;
    tv_error *error;
    tv_font_builder *builder;
    const char *at, *end; // the current line, without the blanks at its end
    const char *rest;
    unsigned line;
    bool is_indented;
    metrics global;
    int ascent, descent;
    enum { BY_SLOT, BY_UNICODE, BY_CHARSET } numbering;
    tv_charset charset;
    enum { UNSTATED, CELLS, FREE } spacing;
    yaff_glyph first, last;
    size_t count, unlike_first;
    unsigned unlike_line;
    bool has_own_metrics;
    yaff_glyph glyphs[TV_FONT_MAX_GLYPHS];
    uint32_t characters[TV_FONT_MAX_GLYPHS]; // NONE for a glyph that has only a number
    labelling by_character, by_code;
} yaff_parser;

#define FAIL(parser, ...) TV_FAIL_AT(parser, (parser)->line, __VA_ARGS__)

// yaff_labels.c

/* Takes the value of the `encoding` property, which says what a numeric label means. */
void tv_yaff_take_encoding(yaff_parser *parser, const char *value);

/* Adds the current line to the labels of the next glyph. */
bool tv_yaff_take_label(yaff_parser *parser);

// yaff_cell.c
bool tv_yaff_add_glyphs(yaff_parser *parser);

#endif
