// SPDX-License-Identifier: MIT
// Looks for given text: finds one of its glyphs, and follows the rest from there.
#include "base/memory.h"
#include "base/utf8.h"
#include "read/cell.h"
#include "read/read.h"

#include <stdlib.h>
#include <string.h>

enum {
    WIDEST_PITCH = 4,    // in widths of the font
    CONTEXT_PITCHES = 4, // how far beside the text its line is asked for the true pitch
    MOST_LEADS = 3,
};

typedef struct {
    const tv_glyph **glyphs; // NULL for a space
    int count;
    int stride; // the fewest cells from one glyph to the next; 0 if there is only one
    int lead;   // the glyph that has been found
    tv_text_place *place;
} search;

/* As the cell's own, so not as the E of an É. */
static bool holds(tv_picture_cell *cell, const tv_glyph *glyph) {
    if (!tv_cell_match(cell, glyph))
        return false;
    tv_picture_cell inverse = *cell;
    if (tv_cell_is_swamped(cell) && tv_cell_read(&inverse) && inverse.ink != cell->ink &&
        !tv_cell_is_swamped(&inverse))
        return false;
    for (const tv_glyph *other = cell->face->glyphs; other < cell->face->glyphs + cell->face->count;
         other++) {
        if (other->lit <= glyph->lit || !memcmp(&other->window, &glyph->window, sizeof(tv_box)))
            continue;
        tv_picture_cell fuller = *cell;
        if (tv_cell_match(&fuller, other) && fuller.ink == cell->ink)
            return false;
    }
    return true;
}

/* On a pattern, text in another colour would pass for paper. */
static bool are_spaces(const tv_picture_cell *from, int spaces, int step) {
    for (int i = 1; i <= spaces; i++) {
        tv_picture_cell cell = tv_cell_at(from, from->x + i * step);
        const tv_box box = tv_cell_box(&cell);
        tv_picture_cell plain = *from;
        plain.is_patterned = false;
        if (!tv_cell_is_clear(&plain, box.left, box.right) &&
            (!tv_cell_is_clear(from, box.left, box.right) ||
             (tv_cell_read(&cell) && tv_glyph_is_telling(cell.glyph))))
            return false;
    }
    return true;
}

static bool is_clear_between(const tv_picture_cell *one, const tv_picture_cell *other) {
    const tv_picture_cell *first = one->x < other->x ? one : other;
    const int left = tv_cell_box(first).right;
    const int right = tv_cell_box(first == one ? other : one).left;
    const bool is_ninth_column = first->glyph->character > 0x7F && right - left <= first->scale_x;
    return is_ninth_column || tv_cell_is_clear(one, left, right) ||
           tv_cell_is_clear(other, left, right);
}

/* The column of the font beside the last glyph, as no gap covers it. */
static bool is_end_clear(const tv_picture_cell *cell, int step) {
    const tv_box window = cell->glyph->window;
    const tv_box box = tv_cell_box(cell);
    if (abs(step) < tv_cell_least_pitch(cell) + cell->scale_x || cell->glyph->character > 0x7F)
        return true;
    if (step < 0)
        return window.left == 0 || window.right < cell->face->width ||
               tv_cell_is_clear(cell, box.left - cell->scale_x, box.left);
    return window.right == cell->face->width || window.left > 0 ||
           tv_cell_is_clear(cell, box.right, box.right + cell->scale_x);
}

/* Words may have been placed one by one, so once a word has fixed the pitch, a space is any gap
 * that is nearer to it than to none or two. */
static bool step_to(const search *job, tv_picture_cell *cell, const tv_glyph *glyph, int cells,
                    int step) {
    const int slack = cells > 1 && job->stride == 1 ? (abs(step) - 1) / 2 : 0;
    for (int off = 0; abs(off) <= slack; off = off > 0 ? -off : 1 - off) {
        tv_picture_cell next = tv_cell_at(cell, cell->x + cells * step + off);
        if (holds(&next, glyph) && is_clear_between(cell, &next) &&
            (off || are_spaces(next.is_patterned ? &next : cell, cells - 1,
                               next.is_patterned ? -step : step))) {
            *cell = next;
            return true;
        }
    }
    return false;
}

/* To the right or, if `step` is negative, to the left. Gives the place of the last cell. */
static bool follow(const search *job, tv_picture_cell cell, int step, int *end) {
    const int way = step < 0 ? -1 : 1;
    int spaces = 0;
    for (int i = job->lead + way; i >= 0 && i < job->count; i += way) {
        if (job->glyphs[i] && !step_to(job, &cell, job->glyphs[i], spaces + 1, step))
            return false;
        spaces = job->glyphs[i] ? 0 : spaces + 1;
    }
    *end = cell.x + spaces * step;
    return is_end_clear(&cell, step) && are_spaces(&cell, spaces, step);
}

/* "A B" is not "AB" with wide cells if the text beside it has narrow ones. */
static bool has_other_pitch(const search *job, const tv_picture_cell *lead, int left, int right,
                            int pitch) {
    const int least = tv_cell_least_pitch(lead);
    const int apart = job->stride * pitch;
    if (apart < 2 * least)
        return false;
    int previous = INT16_MIN;
    for (int x = left - CONTEXT_PITCHES * apart; x <= right + CONTEXT_PITCHES * apart; x++) {
        tv_picture_cell cell = tv_cell_at(lead, x);
        if (!tv_cell_read(&cell) || !tv_glyph_is_telling(cell.glyph))
            continue;
        const int distance = x - previous;
        if (distance >= least && distance < apart && apart % distance == 0)
            return distance != pitch;
        previous = x;
    }
    return false;
}

static bool fits(const search *job, const tv_picture_cell *lead, int pitch) {
    int left = 0;
    int right = 0;
    if (!follow(job, *lead, pitch, &right) || !follow(job, *lead, -pitch, &left) ||
        has_other_pitch(job, lead, left, right, pitch))
        return false;
    *job->place = (tv_text_place){lead->face, left, lead->y, lead->scale_x, lead->scale_y, pitch};
    return true;
}

/* Whether the lead's nearest neighbour is where this pitch puts it: a quick way to say no. */
static bool may_fit(const search *job, const tv_picture_cell *lead, int pitch) {
    for (int way = 1; way >= -1; way -= 2) {
        const int i = job->lead + way;
        tv_picture_cell next = tv_cell_at(lead, lead->x + way * pitch);
        if (i >= 0 && i < job->count && job->glyphs[i])
            return tv_cell_match(&next, job->glyphs[i]);
    }
    return true;
}

static bool try_pitches(void *context, const tv_picture_cell *found) {
    const search *job = context;
    tv_picture_cell lead = *found;
    const int natural = lead.face->width * lead.scale_x;
    const int widest = job->stride ? WIDEST_PITCH * natural : natural;
    for (int pitch = tv_cell_least_pitch(&lead); pitch <= widest; pitch++)
        if (may_fit(job, &lead, pitch) && holds(&lead, lead.glyph) && fits(job, &lead, pitch))
            return true;
    return false;
}

static void spell(search *job, const tv_face *face, const char *text) {
    int previous = -1;
    job->count = job->stride = 0;
    for (const char *end = text + strlen(text); text < end; job->count++) {
        const uint32_t character = tv_utf8_next(&text, end);
        job->glyphs[job->count] = character == ' ' ? NULL : tv_face_glyph(face, character);
        if (character == ' ')
            continue;
        if (previous >= 0 && (!job->stride || job->count - previous < job->stride))
            job->stride = job->count - previous;
        previous = job->count;
    }
}

/* A sure anchor counts most; then a large one, as fewer blocks fit it. */
static unsigned merit(const tv_glyph *glyph) {
    return (glyph->is_enclosed ? 1U << 16 : 0) + glyph->strokes +
           2U * glyph->anchors[0].width * glyph->anchors[0].height;
}

static bool find_anywhere(search *job, const tv_picture *picture, const tv_blocks *blocks,
                          const tv_face *face) {
    unsigned ceiling = UINT32_MAX;
    for (int turn = 0; turn < MOST_LEADS; turn++) {
        const tv_glyph *best = NULL;
        for (int i = 0; i < job->count; i++) {
            const tv_glyph *glyph = job->glyphs[i];
            if (glyph && merit(glyph) < ceiling && (!best || merit(glyph) > merit(best))) {
                best = glyph;
                job->lead = i;
            }
        }
        if (best && tv_cells_visit(picture, blocks, face, best, try_pitches, job))
            return true;
        if (!best || best->is_enclosed)
            break;
        ceiling = merit(best);
    }
    return false;
}

static bool find_in_place(search *job, const tv_picture *picture, const char *text) {
    const tv_text_place last = *job->place;
    if (!last.face || tv_face_lacks(last.face, text))
        return false;
    spell(job, last.face, text);
    job->lead = (int)strspn(text, " ");
    tv_picture_cell lead = {picture, last.face,    last.x + job->lead * last.pitch,
                            last.y,  last.scale_x, .scale_y = last.scale_y};
    return job->lead < job->count && holds(&lead, job->glyphs[job->lead]) &&
           fits(job, &lead, last.pitch);
}

bool tv_text_find(const tv_picture *picture, const tv_faces *faces, const char *text,
                  tv_text_place *place) {
    search job = {(const tv_glyph **)tv_alloc(strlen(text) + 1, sizeof(const tv_glyph *)),
                  .place = place};
    bool found = find_in_place(&job, picture, text);
    const tv_blocks blocks = found ? (tv_blocks){0} : tv_blocks_of(picture);
    const size_t first = place->face ? (size_t)(place->face - faces->items) : 0;
    for (size_t i = 0; i < faces->count && !found; i++) {
        const tv_face *face = &faces->items[(first + i) % faces->count];
        if (tv_face_lacks(face, text))
            continue;
        spell(&job, face, text);
        found = find_anywhere(&job, picture, &blocks, face);
    }
    free(blocks.items);
    free((void *)job.glyphs);
    return found;
}

bool tv_text_check(const char *text, size_t size, tv_error *error) {
    if (strspn(text, " ") == size)
        return tv_fail(error, "the text to look for is blank");
    for (const char *end = text + size; text < end;) {
        const uint32_t character = tv_utf8_next(&text, end);
        if (character == TV_UTF8_INVALID)
            return tv_fail(error, "the text to look for is not UTF-8");
        if (character < ' ')
            return tv_fail(error,
                           "the text to look for must be one line with no control character");
    }
    return true;
}

bool tv_text_is_legible(const tv_picture *picture, const tv_faces *faces, const char *text) {
    for (size_t i = 0; i < faces->count; i++)
        if (!faces->items[i].is_ours && !tv_face_lacks(&faces->items[i], text))
            return true;
    tv_transcript transcript = tv_read_picture(picture, faces);
    bool is_legible = false;
    for (size_t i = 0; i < transcript.count; i++)
        is_legible |=
            transcript.lines[i].count > 1 && !tv_face_lacks(transcript.lines[i].place.face, text);
    tv_transcript_free(&transcript);
    return is_legible;
}
