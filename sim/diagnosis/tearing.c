// SPDX-License-Identifier: MIT
// The picture changed while the beam was drawing it: one side of a seam is another frame's.
#include "base/buffer.h"
#include "base/memory.h"
#include "diagnosis/scanout_parts.h"

#include <stdlib.h>

enum { SEAM_LINES = 8, FEWEST_LINES = 4, FARTHEST_SCROLL = 16 };

/* Pixels from `from` to before `to`. */
typedef struct {
    int from, to;
} stretch;

/* The wrong side of the seam, and the lines just across it. */
typedef struct {
    bool is_top;
    stretch wrong, across;
    int line;
} side;

static side side_of(const tv_scanout *frame, bool is_top) {
    const int area = frame->width * frame->height;
    const int reach = SEAM_LINES * frame->width;
    const int seam = is_top ? frame->last + 1 : frame->first;
    if (is_top)
        return (side){
            true, {0, seam}, {seam, TV_MIN(seam + reach, area)}, frame->last / frame->width + 1};
    return (side){false, {seam, area}, {TV_MAX(seam - reach, 0), seam}, seam / frame->width};
}

/* Whether the frame there is `other`, moved. Counts the wrong lines that this accounts for. */
static bool shows(const tv_scanout *frame, stretch part, const tv_picture *other, int dx, int dy,
                  int *lines) {
    for (int pixel = part.from, counted = -1; pixel < part.to; pixel++) {
        const int x = pixel % frame->width - dx, y = pixel / frame->width - dy;
        if (x < 0 || x >= frame->width || y < 0 || y >= frame->height)
            continue;
        if (tv_colour_at(frame->actual, pixel) != tv_colour_at(other, y * frame->width + x))
            return false;
        if (y != counted && tv_is_wrong_at(frame, pixel) &&
            (tv_colour_at(frame->actual, pixel) ||
             !(dx || dy))) { // anything may move into the dark
            counted = y;
            ++*lines;
        }
    }
    return true;
}

/* The seam must cut through what differs: else it is only one thing that is out of place. */
static bool is_torn(const tv_scanout *frame, side it, const tv_picture *other, int dx, int dy) {
    int lines = 0;
    return !shows(frame, it.across, other, dx, dy, &(int){0}) &&
           shows(frame, it.wrong, other, dx, dy, &lines) && lines >= FEWEST_LINES;
}

static void report(side it, const char *what, tv_faults *faults) {
    tv_fault_add(faults, TV_FAULT_PIXELS, 0,
                 "tearing at line %d: the picture is right %s there, and the rest is %s; change "
                 "the buffer or the scroll only in vertical blanking",
                 it.line, it.is_top ? "from" : "down to", what);
}

/* The frame before was torn at the same seam, and had the part that this one lacks. */
static bool came_early(const tv_scanout *frame, side it) {
    tv_scanout before = *frame;
    before.actual = frame->previous;
    return it.wrong.to - it.wrong.from >= FEWEST_LINES * frame->width &&
           frame->last / frame->width - it.line >= FEWEST_LINES &&
           shows(&before, it.wrong, frame->expected, 0, 0, &(int){0}) &&
           !shows(&before, it.across, frame->expected, 0, 0, &(int){0});
}

bool tv_explain_torn_frames(const tv_scanout *frame, tv_faults *faults) {
    for (int is_top = 0; is_top < 2 && frame->previous; is_top++) {
        const side it = side_of(frame, is_top);
        const bool is_old = is_torn(frame, it, frame->previous, 0, 0);
        if (is_old || (!is_top && came_early(frame, it))) {
            report(it,
                   is_old ? "as in the frame before"
                          : "already the next picture, having been right a frame early",
                   faults);
            return true;
        }
    }
    return false;
}

bool tv_explain_torn_scroll(const tv_scanout *frame, tv_faults *faults) {
    for (int distance = 1; distance <= FARTHEST_SCROLL; distance++) {
        for (int dx = -distance; dx <= distance; dx++) {
            const int rest = distance - abs(dx);
            for (int variant = 0; variant < (rest ? 4 : 2); variant++) {
                const int dy = variant & 2 ? -rest : rest;
                const side it = side_of(frame, variant & 1);
                if (!is_torn(frame, it, frame->expected, dx, dy))
                    continue;
                char *what = tv_format("scrolled by dx=%d, dy=%d", dx, dy);
                report(it, what, faults);
                free(what);
                return true;
            }
        }
    }
    return false;
}
