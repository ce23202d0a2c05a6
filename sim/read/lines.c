// SPDX-License-Identifier: MIT
// Reads all of a picture: finds letters and digits anywhere, gathers them into rows, and then reads
// each row cell by cell, which finds the marks that graphics could have been taken for.
#include "base/memory.h"
#include "read/cell.h"
#include "read/read.h"

#include <stdlib.h>

enum {
    LEAST_STROKES = 4, // of a row, or it may be part of a drawing; one fewer if it is not stretched
    PATTERN_STROKES = 4, // of a glyph that starts a row on a pattern
    LONGEST_BLOT = 3,    // cells that hold no glyph, between two that do
};

typedef struct {
    tv_picture_cell *items;
    size_t count, capacity;
} cells;

/* Cells of one face and scale, side by side. */
typedef struct {
    const tv_picture_cell *first;
    size_t count;
    unsigned strokes;
} row;

static void add(cells *list, const tv_picture_cell *cell) {
    list->items = tv_grow(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count++] = *cell;
}

static bool add_seed(void *context, const tv_picture_cell *cell) {
    if (!cell->is_patterned || cell->glyph->strokes >= PATTERN_STROKES)
        add(context, cell);
    return false;
}

static int compare_rows(const tv_picture_cell *one, const tv_picture_cell *other) {
    if (one->face != other->face)
        return one->face < other->face ? -1 : 1;
    if (one->scale_x != other->scale_x)
        return one->scale_x - other->scale_x;
    return one->scale_y != other->scale_y ? one->scale_y - other->scale_y : one->y - other->y;
}

static int by_row_then_x(const void *one, const void *other) {
    const int order = compare_rows(one, other);
    return order ? order : ((const tv_picture_cell *)one)->x - ((const tv_picture_cell *)other)->x;
}

static int by_strokes(const void *one, const void *other) {
    const row *a = one;
    const row *b = other;
    return a->strokes != b->strokes ? (int)b->strokes - (int)a->strokes
                                    : compare_rows(a->first, b->first);
}

static int in_reading_order(const void *one, const void *other) {
    const tv_text_place *a = &((const tv_text_line *)one)->place;
    const tv_text_place *b = &((const tv_text_line *)other)->place;
    return a->y != b->y ? a->y - b->y : a->x - b->x;
}

/* Sorted, and each place once. */
static cells find_seeds(const tv_picture *picture, const tv_faces *faces) {
    const tv_blocks blocks = tv_blocks_of(picture);
    cells seeds = {0};
    for (const tv_face *face = faces->items; face < faces->items + faces->count; face++)
        for (size_t i = 0; i < face->count; i++)
            if (tv_glyph_is_telling(&face->glyphs[i]))
                tv_cells_visit(picture, &blocks, face, &face->glyphs[i], add_seed, &seeds);
    free(blocks.items);
    if (seeds.count)
        qsort(seeds.items, seeds.count, sizeof *seeds.items, by_row_then_x);
    size_t kept = 0;
    for (size_t i = 0; i < seeds.count; i++)
        if (kept == 0 || by_row_then_x(&seeds.items[kept - 1], &seeds.items[i]) != 0)
            seeds.items[kept++] = seeds.items[i];
    seeds.count = kept;
    return seeds;
}

/* Whether no other line has the cell's ink; and if `claims`, takes it. */
static bool is_free(const tv_picture *taken, const tv_picture_cell *cell, bool claims) {
    const tv_box box = tv_cell_box(cell);
    for (int y = TV_MAX(box.top, 0); y < TV_MIN(box.bottom, (int)taken->height); y++)
        for (int x = TV_MAX(box.left, 0); x < TV_MIN(box.right, (int)taken->width); x++) {
            tv_sample *mark = &tv_picture_line(taken, (unsigned)y)[x];
            if (claims)
                *mark = 1;
            else if (*mark && tv_picture_line(cell->picture, (unsigned)y)[x] == cell->ink)
                return false;
        }
    return true;
}

/* The commonest distance between neighbours; with none, the font's own width if that fits. */
static int pitch_of(const cells *seeds) {
    const int least = tv_cell_least_pitch(seeds->items);
    const int natural = seeds->items->face->width * seeds->items->scale_x;
    int nearest = INT16_MAX;
    int commonest = 0;
    unsigned *votes = tv_alloc((size_t)natural * 2 + 1, sizeof *votes);
    for (size_t i = 1; i < seeds->count; i++) {
        const int distance = seeds->items[i].x - seeds->items[i - 1].x;
        nearest = distance >= least ? TV_MIN(nearest, distance) : nearest;
        if (distance >= least && distance < 2 * least && ++votes[distance] > votes[commonest])
            commonest = distance;
    }
    free(votes);
    if (commonest)
        return commonest;
    if (nearest % natural == 0 || nearest >= 4 * natural)
        return natural;
    const int tight = least + seeds->items->scale_x;
    return nearest % tight == 0 ? tight : nearest;
}

static bool is_blank(const tv_picture_cell *beside, int x) {
    const tv_picture_cell cell = tv_cell_at(beside, x);
    const tv_box box = tv_cell_box(&cell);
    return tv_cell_is_clear(beside, box.left, box.right);
}

/* Far from text, a plain rectangle in another colour is likelier to be part of a drawing. */
static bool belongs(const tv_picture_cell *cell, const tv_picture_cell *last, bool is_near) {
    if (cell->ink == last->ink)
        return is_near || cell->glyph->strokes > 1 || cell->glyph->character < 0x80;
    return !cell->is_patterned && (is_near || cell->glyph->strokes > 1);
}

/* Adds what the cells from a seed towards `limit` hold. */
static void walk(const tv_picture *taken, tv_picture_cell last, int step, int limit, cells *found) {
    tv_picture_cell plain = last;
    plain.is_patterned = false;
    for (int x = last.x + step; step > 0 ? x <= limit : x >= limit; x += step) {
        tv_picture_cell cell = tv_cell_at(&last, x);
        const bool is_near = last.glyph && abs(x - last.x) <= 2 * abs(step);
        if (!is_blank(&plain, x) && tv_cell_read(&cell) && belongs(&cell, &last, is_near) &&
            is_free(taken, &cell, false)) {
            add(found, &cell);
            last = cell;
        }
    }
}

static bool is_digit(uint32_t character) {
    return character >= '0' && character <= '9';
}

/* Where a digit and a letter have one shape, such as 0 and O, the rest of the word decides. */
static void settle_twins(tv_text_line *line) {
    const tv_face *face = line->place.face;
    uint32_t *letters = tv_alloc(line->count, sizeof *letters);
    for (size_t i = 0; i < line->count; i++) {
        const tv_glyph *glyph = tv_face_glyph(face, line->characters[i]);
        for (size_t g = face->count; glyph && is_digit(glyph->character) && g-- > 0;)
            if (face->glyphs[g].character >= 'A' && face->glyphs[g].character <= 'z' &&
                tv_glyphs_look_alike(glyph, &face->glyphs[g]))
                letters[i] = face->glyphs[g].character;
    }
    for (size_t from = 0, to = 0; from < line->count; from = to + 1) {
        int lean = 0;
        for (to = from;
             to < line->count && (is_digit(line->characters[to]) || line->characters[to] >= 'A');
             to++)
            lean += letters[to] ? 0 : 1 - 2 * is_digit(line->characters[to]);
        for (size_t i = from; i < to && lean > 0; i++)
            line->characters[i] = letters[i] ? letters[i] : line->characters[i];
    }
    free(letters);
}

static tv_text_line line_of(const cells *found, int pitch) {
    const tv_picture_cell *first = found->items;
    tv_text_line line = {{first->face, first->x, first->y, first->scale_x, first->scale_y, pitch},
                         .count = 0};
    size_t capacity = 0;
    for (const tv_picture_cell *cell = first; cell < first + found->count; cell++) {
        const int distance = cell > first ? cell->x - cell[-1].x : 0;
        const int apart = TV_MAX((distance + pitch / 2) / pitch, 1);
        line.characters =
            tv_grow(line.characters, &capacity, line.count + (size_t)apart, sizeof(uint32_t));
        for (int i = 1; i < apart; i++) {
            const bool is_space = distance % pitch || apart > LONGEST_BLOT + 1 ||
                                  is_blank(cell - 1, cell[-1].x + i * pitch) ||
                                  is_blank(cell, cell[-1].x + i * pitch);
            line.characters[line.count++] = is_space ? ' ' : TV_UNNAMED;
        }
        line.characters[line.count++] = cell->glyph->character;
    }
    settle_twins(&line);
    return line;
}

/* Takes the cells. */
static void add_line(cells *found, int pitch, const tv_picture *taken, tv_transcript *transcript) {
    if (found->count) {
        qsort(found->items, found->count, sizeof *found->items, by_row_then_x);
        for (size_t i = 0; i < found->count; i++)
            is_free(taken, &found->items[i], true);
        transcript->lines = tv_grow(transcript->lines, &transcript->capacity, transcript->count + 1,
                                    sizeof(tv_text_line));
        transcript->lines[transcript->count++] = line_of(found, pitch);
    }
    free(found->items);
}

static bool share_a_grid(const tv_text_place *one, const tv_text_place *other) {
    return one->face == other->face && one->scale_x == other->scale_x &&
           one->scale_y == other->scale_y && one->pitch == other->pitch &&
           (one->x - other->x) % one->pitch == 0;
}

/* Rows with no letter or digit, such as "});", are found on the grid of the first line. */
static void read_grid(const tv_picture *picture, const tv_picture *taken,
                      tv_transcript *transcript) {
    const tv_text_place grid = transcript->lines[0].place;
    const int natural = grid.face->height * grid.scale_y;
    const int least = (grid.face->body.bottom - grid.face->body.top) * grid.scale_y;
    int step = natural;
    for (size_t i = 1; i < transcript->count; i++) {
        const int distance = abs(transcript->lines[i].place.y - grid.y);
        if (share_a_grid(&grid, &transcript->lines[i].place) && distance % natural &&
            distance >= least && distance < 2 * natural)
            step = distance;
    }
    tv_picture_cell start = {picture, grid.face,    grid.x,
                             grid.y,  grid.scale_x, .scale_y = grid.scale_y};
    tv_cell_read(&start);
    start.glyph = NULL;
    start.x = grid.x % grid.pitch - grid.pitch;
    for (start.y = grid.y % step; start.y < (int)picture->height; start.y += step) {
        cells found = {0};
        walk(taken, start, grid.pitch, (int)picture->width, &found);
        add_line(&found, grid.pitch, taken, transcript);
    }
}

static void read_row(const row *candidate, const tv_picture *taken, tv_transcript *transcript) {
    const tv_picture_cell *first = candidate->first;
    const int least = tv_cell_least_pitch(first);
    cells seeds = {0};
    unsigned strokes = 0;
    for (size_t i = 0; i < candidate->count; i++) {
        tv_picture_cell cell = first[i];
        if (is_free(taken, &cell, false) && tv_cell_read(&cell) &&
            (!seeds.count || cell.x - seeds.items[seeds.count - 1].x >= least)) {
            add(&seeds, &cell);
            strokes = TV_MAX(strokes, cell.glyph->strokes + (seeds.count > 1));
        }
    }
    if (seeds.count && strokes + (first->scale_x == first->scale_y) >= LEAST_STROKES) {
        const int pitch = pitch_of(&seeds);
        cells found = {0};
        walk(taken, seeds.items[0], -pitch, -pitch, &found);
        for (size_t i = 0; i < seeds.count; i++) {
            add(&found, &seeds.items[i]);
            walk(taken, seeds.items[i], pitch,
                 i + 1 < seeds.count ? seeds.items[i + 1].x - least : (int)taken->width, &found);
        }
        add_line(&found, pitch, taken, transcript);
    }
    free(seeds.items);
}

/* Where rows overlap, as in two fonts that share some glyphs, the one that explains more wins. */
tv_transcript tv_read_picture(const tv_picture *picture, const tv_faces *faces) {
    const cells seeds = find_seeds(picture, faces);
    row *rows = tv_alloc(seeds.count + 1, sizeof *rows);
    size_t count = 0;
    for (size_t i = 0; i < seeds.count; i++) {
        if (i == 0 || compare_rows(&seeds.items[i - 1], &seeds.items[i]) != 0)
            rows[count++].first = &seeds.items[i];
        rows[count - 1].count++;
        rows[count - 1].strokes += seeds.items[i].glyph->strokes;
    }
    qsort(rows, count, sizeof *rows, by_strokes);
    tv_transcript transcript = {0};
    const tv_picture taken = tv_picture_black(picture->width, picture->height);
    for (size_t i = 0; i < count; i++)
        read_row(&rows[i], &taken, &transcript);
    if (transcript.count) {
        read_grid(picture, &taken, &transcript);
        qsort(transcript.lines, transcript.count, sizeof *transcript.lines, in_reading_order);
    }
    free(taken.pixels);
    free(rows);
    free(seeds.items);
    return transcript;
}

void tv_transcript_free(tv_transcript *transcript) {
    for (size_t i = 0; i < transcript->count; i++)
        free(transcript->lines[i].characters);
    free(transcript->lines);
    *transcript = (tv_transcript){0};
}
