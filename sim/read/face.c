// SPDX-License-Identifier: MIT
#include "read/face.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const tv_box nothing = {TV_FONT_MAX_WIDTH, TV_FONT_MAX_HEIGHT, 0, 0};

static tv_box joined(tv_box one, tv_box other) {
    return (tv_box){TV_MIN(one.left, other.left), TV_MIN(one.top, other.top),
                    TV_MAX(one.right, other.right), TV_MAX(one.bottom, other.bottom)};
}

static bool is_alphanumeric(uint32_t character) {
    return character < 0x80 && isalnum((int)character);
}

static tv_glyph glyph_of(const tv_font *font, unsigned slot) {
    tv_glyph glyph = {font->characters[slot], .window = nothing};
    if (glyph.character == TV_FONT_NO_CHARACTER)
        glyph.character = TV_UNNAMED;
    for (int y = 0; y < (int)font->height; y++)
        for (int x = 0; x < (int)font->width; x++) {
            if (!tv_font_pixel(font, slot, (unsigned)x, (unsigned)y))
                continue;
            if (glyph.lit++ == 0) {
                glyph.ink_x = x;
                glyph.ink_y = y;
            }
            glyph.rows[y] |= 1U << x;
            glyph.window = joined(glyph.window, (tv_box){x, y, x + 1, y + 1});
        }
    return glyph;
}

static bool is_inside(const tv_block *block, tv_box box) {
    return block->x > box.left && block->y > box.top && block->x + block->width < box.right &&
           block->y + block->height < box.bottom;
}

/* Ink on the window's edge may merge with a neighbour. Then paper stands out, so it serves too. */
static void choose_anchors(const tv_face *face, tv_glyph *glyph) {
    tv_picture cell = tv_picture_black((unsigned)face->width, (unsigned)face->height);
    for (unsigned y = 0; y < cell.height; y++)
        for (unsigned x = 0; x < cell.width; x++)
            tv_picture_line(&cell, y)[x] = glyph->rows[y] >> x & 1;
    const tv_blocks blocks = tv_blocks_of(&cell);
    tv_block enclosed = {0};
    unsigned counts[2] = {0}; // of paper and of ink
    for (const tv_block *block = blocks.items; block < blocks.items + blocks.count; block++) {
        const unsigned is_ink = glyph->rows[block->y] >> block->x & 1;
        if (counts[is_ink]++ < TV_MOST_ANCHORS / 2)
            glyph->anchors[glyph->anchor_count++] = *block;
        if (is_ink && is_inside(block, glyph->window) &&
            block->width * block->height > enclosed.width * enclosed.height)
            enclosed = *block;
    }
    glyph->strokes = counts[1];
    glyph->is_enclosed = enclosed.width > 0;
    if (glyph->is_enclosed) {
        glyph->anchors[0] = enclosed;
        glyph->anchor_count = 1;
    }
    free(blocks.items);
    free(cell.pixels);
}

static bool is_same(const tv_face *one, const tv_face *other) {
    bool same = one->count == other->count && one->width == other->width;
    for (size_t i = 0; same && i < one->count; i++)
        same = one->glyphs[i].character == other->glyphs[i].character &&
               tv_glyphs_look_alike(&one->glyphs[i], &other->glyphs[i]);
    return same;
}

tv_face *tv_faces_add(tv_faces *faces, const tv_font *font, const char *name) {
    faces->items = tv_grow(faces->items, &faces->capacity, faces->count + 1, sizeof *faces->items);
    tv_face *face = memset(&faces->items[faces->count], 0, sizeof *face);
    face->width = (int)font->width;
    face->height = (int)font->height;
    tv_box all = face->body = nothing;
    for (unsigned slot = 0; slot < font->glyph_count; slot++) {
        const tv_glyph glyph = glyph_of(font, slot);
        if (!glyph.lit)
            continue;
        face->glyphs[face->count++] = glyph;
        all = joined(all, glyph.window);
        if (is_alphanumeric(glyph.character))
            face->body = joined(face->body, glyph.window);
    }
    if (face->count == 0)
        return NULL;
    for (tv_face *known = faces->items; known < face; known++)
        if (is_same(known, face))
            return known;
    if (!face->body.right)
        face->body = all;
    for (tv_glyph *glyph = face->glyphs; glyph < face->glyphs + face->count; glyph++) {
        glyph->window = joined(glyph->window, face->body);
        choose_anchors(face, glyph);
    }
    face->name = tv_format("%s", name);
    faces->count++;
    return face;
}

void tv_faces_free(tv_faces *faces) {
    for (size_t i = 0; i < faces->count; i++)
        free(faces->items[i].name);
    free(faces->items);
    *faces = (tv_faces){0};
}

const tv_glyph *tv_face_glyph(const tv_face *face, uint32_t character) {
    for (size_t i = 0; i < face->count && character != TV_UNNAMED; i++)
        if (face->glyphs[i].character == character)
            return &face->glyphs[i];
    return NULL;
}

uint32_t tv_face_lacks(const tv_face *face, const char *text) {
    for (const char *end = text + strlen(text); text < end;) {
        const uint32_t character = tv_utf8_next(&text, end);
        if (character != ' ' && !tv_face_glyph(face, character))
            return character;
    }
    return 0;
}

bool tv_glyphs_look_alike(const tv_glyph *one, const tv_glyph *other) {
    return memcmp(one->rows, other->rows, sizeof one->rows) == 0;
}

bool tv_glyph_is_telling(const tv_glyph *glyph) {
    const bool is_drawing = glyph->character >= 0x2190 && glyph->character < 0x2600;
    return !is_drawing && glyph->character != TV_UNNAMED &&
           glyph->strokes >= (is_alphanumeric(glyph->character) ? 2 : 6);
}
