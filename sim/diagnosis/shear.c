// SPDX-License-Identifier: MIT
// Each row is further along than the last, as memory is read with another line length.
#include "base/numbers.h"
#include "diagnosis/scanout_parts.h"

#include <stdlib.h>

enum { STEEPEST = 32, TALLEST_ROW = 16, FEWEST_ROWS = 3, MOST_PROBES = 64 };

/* What shows where a line's own pixels have run out. */
typedef enum { NEXT_ROW, SAME_ROW, UNSEEN, FILLINGS } filling;

typedef struct {
    int step, lines; // so many pixels to the right, every so many lines
    filling filling;
} shear;

/* The expected pixel that shows at x, y; or -1 if it lies outside the picture. */
static int source_of(const tv_scanout *frame, shear it, int x, int y) {
    const int along = x - it.step * (y / it.lines);
    const int column = (along % frame->width + frame->width) % frame->width;
    if (column != along && it.filling == UNSEEN)
        return -1;
    const int line = it.filling == NEXT_ROW ? y + (along - column) / frame->width * it.lines : y;
    return line >= 0 && line < frame->height ? line * frame->width + column : -1;
}

static bool holds_at(const tv_scanout *frame, int pixel, int source) {
    return source < 0 ||
           tv_colour_at(frame->actual, pixel) == tv_colour_at(frame->expected, source);
}

static bool is_edge(const tv_scanout *frame, int pixel) {
    return tv_colour_at(frame->actual, pixel) != tv_colour_at(frame->actual, pixel - 1);
}

/* Edges from all over the picture. On a plain ground, nothing else rules a slope out early. */
static int choose_probes(const tv_scanout *frame, int probes[MOST_PROBES]) {
    const int area = frame->width * frame->height;
    int edges = 0, count = 0;
    for (int pixel = 1; pixel < area; pixel++)
        edges += is_edge(frame, pixel);
    for (int pixel = 1, seen = 0; pixel < area; pixel++)
        if (is_edge(frame, pixel) && seen++ % (edges / MOST_PROBES + 1) == 0)
            probes[count++] = pixel;
    return count;
}

static bool holds_around(const tv_scanout *frame, shear it, const int *probes, int count) {
    for (int i = 0; i < count; i++)
        for (int pixel = probes[i] - 1; pixel <= probes[i]; pixel++)
            if (!holds_at(frame, pixel,
                          source_of(frame, it, pixel % frame->width, pixel / frame->width)))
                return false;
    return true;
}

/* Only an edge that has moved shows how far a row has. */
static bool fits(const tv_scanout *frame, shear it) {
    const int area = frame->width * frame->height;
    int rows = 0, last_row = -1, unseen = 0;
    for (int i = 0, pixel = frame->first; i < area; i++, pixel = (pixel + 1) % area) {
        const int x = pixel % frame->width, y = pixel / frame->width;
        const int source = source_of(frame, it, x, y);
        unseen += source < 0;
        if (!holds_at(frame, pixel, source) || 2 * unseen > area)
            return false;
        if (source >= 0 && x > 0 && y / it.lines != last_row &&
            (tv_is_wrong_at(frame, pixel) || tv_is_wrong_at(frame, pixel - 1)) &&
            source_of(frame, it, x - 1, y) >= 0 && is_edge(frame, pixel)) {
            last_row = y / it.lines;
            rows++;
        }
    }
    return rows >= FEWEST_ROWS;
}

static void report(shear it, tv_faults *faults) {
    const int step = abs(it.step);
    const char *plural = tv_plural(step);
    tv_fault_add(faults, TV_FAULT_SHIFTED, 0,
                 "the picture is sheared, with a slope of %d pixel%s to the %s every %d line%s: a "
                 "row is read from memory as %d pixel%s %s than it was written; check the line "
                 "length in the address",
                 step, plural, it.step > 0 ? "right" : "left", it.lines, tv_plural(it.lines), step,
                 plural, it.step > 0 ? "shorter" : "longer");
}

bool tv_explain_shear(const tv_scanout *frame, tv_faults *faults) {
    int probes[MOST_PROBES];
    const int count = choose_probes(frame, probes);
    for (int lines = 1; count >= FEWEST_ROWS && lines <= TALLEST_ROW; lines++) {
        for (int step = -STEEPEST; step <= STEEPEST; step++) {
            for (filling filling = 0; step && filling < FILLINGS; filling++) {
                const shear it = {step, lines, filling};
                const int last =
                    source_of(frame, it, frame->last % frame->width, frame->last / frame->width);
                if (holds_at(frame, frame->last, last) && holds_around(frame, it, probes, count) &&
                    fits(frame, it)) {
                    report(it, faults);
                    return true;
                }
            }
        }
    }
    return false;
}
