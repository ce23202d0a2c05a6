// SPDX-License-Identifier: MIT
#include "read/cell.h"

#include "base/memory.h"

#define OFF_SCREEN UINT32_MAX

static inline tv_sample pixel(const tv_picture *picture, int x, int y) {
    const bool is_on = (unsigned)x < picture->width && (unsigned)y < picture->height;
    return is_on ? tv_picture_line(picture, (unsigned)y)[x] : OFF_SCREEN;
}

static inline tv_sample dot(const tv_picture_cell *cell, int x, int y) {
    return pixel(cell->picture, cell->x + x * cell->scale_x, cell->y + y * cell->scale_y);
}

tv_box tv_cell_box(const tv_picture_cell *cell) {
    const tv_box box = cell->glyph ? cell->glyph->window : cell->face->body;
    return (tv_box){cell->x + box.left * cell->scale_x, cell->y + box.top * cell->scale_y,
                    cell->x + box.right * cell->scale_x, cell->y + box.bottom * cell->scale_y};
}

/* One pixel for each of the font's, which rules out nearly every place at once. */
static inline bool has_outline(const tv_picture_cell *cell, const tv_glyph *glyph, tv_sample ink) {
    for (int y = glyph->ink_y; y < glyph->window.bottom; y++)
        for (int x = glyph->window.left; x < glyph->window.right; x++)
            if ((dot(cell, x, y) == ink) != (glyph->rows[y] >> x & 1))
                return false;
    return true;
}

static bool has_every_pixel(tv_picture_cell *cell) {
    const tv_box box = tv_cell_box(cell);
    tv_sample paper = OFF_SCREEN;
    for (int y = box.top; y < box.bottom; y++) {
        const uint32_t row = cell->glyph->rows[(y - cell->y) / cell->scale_y];
        for (int x = box.left; x < box.right; x++) {
            const tv_sample seen = pixel(cell->picture, x, y);
            if ((seen == cell->ink) != (row >> (x - cell->x) / cell->scale_x & 1))
                return false;
            if (seen == cell->ink || seen == OFF_SCREEN)
                continue;
            cell->is_patterned |= paper != OFF_SCREEN && seen != paper;
            paper = seen;
        }
    }
    return true;
}

/* A blank row of the font may have been cut off, so another cell's paper may be there: even in the
 * colour of this one's ink, but then from side to side. */
static bool is_margin_clear(const tv_picture_cell *cell, int row) {
    if (row < 0 || row >= cell->face->height)
        return true;
    const tv_box box = tv_cell_box(cell);
    const int top = cell->y + row * cell->scale_y;
    for (int y = top; y < top + cell->scale_y; y++) {
        int inked = 0;
        int seen = 0;
        for (int x = box.left; x < box.right; x++) {
            inked += pixel(cell->picture, x, y) == cell->ink;
            seen += pixel(cell->picture, x, y) != OFF_SCREEN;
        }
        if (inked && inked < seen)
            return false;
    }
    return true;
}

bool tv_cell_is_swamped(const tv_picture_cell *cell) {
    const tv_box box = tv_cell_box(cell);
    const int x = (box.left + box.right) / 2;
    const int y = (box.top + box.bottom) / 2;
    const tv_sample around[] = {
        pixel(cell->picture, box.left - 1, y), pixel(cell->picture, box.right, y),
        pixel(cell->picture, x, box.top - 1), pixel(cell->picture, x, box.bottom)};
    for (size_t i = 0; i < TV_COUNT(around); i++)
        if (around[i] != cell->ink && around[i] != OFF_SCREEN)
            return false;
    return true;
}

bool tv_cell_match(tv_picture_cell *cell, const tv_glyph *glyph) {
    const tv_sample ink = dot(cell, glyph->ink_x, glyph->ink_y);
    if (ink == OFF_SCREEN || !has_outline(cell, glyph, ink))
        return false;
    tv_picture_cell matched = tv_cell_at(cell, cell->x);
    matched.glyph = glyph;
    matched.ink = ink;
    if (!has_every_pixel(&matched) || !is_margin_clear(&matched, glyph->window.top - 1) ||
        !is_margin_clear(&matched, glyph->window.bottom))
        return false;
    *cell = matched;
    return true;
}

/* Of a glyph and its inverse, or of two that are alike, text is likelier to hold the ASCII one. */
static bool is_better(const tv_picture_cell *cell, const tv_picture_cell *best) {
    const tv_glyph *one = cell->glyph;
    const tv_glyph *other = best->glyph;
    if (tv_cell_is_swamped(cell) != tv_cell_is_swamped(best))
        return tv_cell_is_swamped(best);
    if (cell->ink == best->ink && one->lit != other->lit)
        return one->lit > other->lit;
    if (cell->is_patterned && one->strokes != other->strokes)
        return one->strokes > other->strokes;
    return one->character < other->character;
}

bool tv_cell_read(tv_picture_cell *cell) {
    cell->glyph = NULL;
    for (size_t i = 0; i < cell->face->count; i++) {
        tv_picture_cell tried = tv_cell_at(cell, cell->x);
        if (tv_cell_match(&tried, &cell->face->glyphs[i]) &&
            (!cell->glyph || is_better(&tried, cell)))
            *cell = tried;
    }
    return cell->glyph != NULL;
}

/* Whether a stripe is too narrow to be a cell's paper. */
static bool has_bar(const tv_picture_cell *cell, int left, int right, int y) {
    int edge = left;
    for (int x = left + 1; x < right; x++) {
        if (pixel(cell->picture, x, y) == pixel(cell->picture, x - 1, y))
            continue;
        if (edge > left && x - edge < tv_cell_least_pitch(cell))
            return true;
        edge = x;
    }
    return false;
}

/* Paper may change from one cell to the next, or from row to row; or be a pattern with no ink. */
bool tv_cell_is_clear(const tv_picture_cell *cell, int left, int right) {
    const tv_picture *picture = cell->picture;
    const tv_picture_cell bare = tv_cell_at(cell, cell->x);
    const tv_box body = tv_cell_box(&bare);
    const int top = TV_MAX(body.top, 0);
    const int bottom = TV_MIN(body.bottom, (int)picture->height);
    left = TV_MAX(left, 0);
    right = TV_MIN(right, (int)picture->width);
    bool has_ink = false;
    bool columns_are_plain = true;
    bool rows_are_plain = true;
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++) {
            const tv_sample seen = pixel(picture, x, y);
            has_ink |= seen == cell->ink;
            columns_are_plain &= seen == pixel(picture, x, top);
            rows_are_plain &= seen == pixel(picture, left, y);
        }
    return (columns_are_plain && !has_bar(cell, left, right, top)) ||
           (!has_ink && (rows_are_plain || cell->is_patterned));
}

bool tv_cells_visit(const tv_picture *picture, const tv_blocks *blocks, const tv_face *face,
                    const tv_glyph *glyph,
                    bool (*visit)(void *context, const tv_picture_cell *cell), void *context) {
    for (unsigned i = 0; i < glyph->anchor_count; i++) {
        const tv_block anchor = glyph->anchors[i];
        for (size_t b = 0; b < blocks->count; b++) {
            const tv_block block = blocks->items[b];
            if (block.width < anchor.width || block.height < anchor.height ||
                block.width % anchor.width || block.height % anchor.height)
                continue;
            const int scale_x = block.width / anchor.width;
            const int scale_y = block.height / anchor.height;
            tv_picture_cell cell = {picture,
                                    face,
                                    block.x - anchor.x * scale_x,
                                    block.y - anchor.y * scale_y,
                                    scale_x,
                                    .scale_y = scale_y};
            if (tv_cell_match(&cell, glyph) && visit(context, &cell))
                return true;
        }
    }
    return false;
}
