// SPDX-License-Identifier: MIT
// Inside read/: what one cell of a picture shows. What lies off the screen counts as paper.
#ifndef TV_READ_CELL_H
#define TV_READ_CELL_H

#include "read/face.h"

typedef struct {
    const tv_picture *picture;
    const tv_face *face;
    int x, y; // of the top left corner, which may be off the screen
    int scale_x, scale_y;
    const tv_glyph *glyph; // the rest is set by a match
    tv_sample ink;
    bool is_patterned; // the paper has several colours
} tv_picture_cell;

static inline tv_picture_cell tv_cell_at(const tv_picture_cell *like, int x) {
    return (tv_picture_cell){like->picture, like->face,    x,
                             like->y,       like->scale_x, .scale_y = like->scale_y};
}

/* The edges of what was matched, or else of the face's body, on the screen. */
tv_box tv_cell_box(const tv_picture_cell *cell);

/* The least distance from one cell to the next. */
static inline int tv_cell_least_pitch(const tv_picture_cell *cell) {
    return (cell->face->body.right - cell->face->body.left) * cell->scale_x;
}

/* Whether the glyph's pixels have one colour, which no other pixel of its window has. */
bool tv_cell_match(tv_picture_cell *cell, const tv_glyph *glyph);

/* Whether its ink is also all round it. It may then be the paper of another glyph: in 3x5, an 8 is
 * the paper of a colon. */
bool tv_cell_is_swamped(const tv_picture_cell *cell);

/* Matches the fullest glyph that is there. */
bool tv_cell_read(tv_picture_cell *cell);

/* Whether the columns from `left` up to `right`, beside a matched cell, hold only paper. */
bool tv_cell_is_clear(const tv_picture_cell *cell, int left, int right);

/* Calls `visit` with each cell that matches the glyph, until it returns true. */
bool tv_cells_visit(const tv_picture *picture, const tv_blocks *blocks, const tv_face *face,
                    const tv_glyph *glyph,
                    bool (*visit)(void *context, const tv_picture_cell *cell), void *context);

#endif
