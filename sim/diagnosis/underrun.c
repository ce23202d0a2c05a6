// SPDX-License-Identifier: MIT
// A line buffer or FIFO runs dry: the pixels are right up to a point, and then stop coming.
#include "base/buffer.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "diagnosis/scanout_parts.h"

#include <stdlib.h>

enum { SHORTEST_GAP = 8, LONGEST_DELAY = 4096, FEWEST_EDGES = 2, MOST_BUFFERS = 2 };

static bool has_edge_at(const tv_picture *picture, int pixel) {
    return tv_colour_at(picture, pixel) != tv_colour_at(picture, pixel - 1);
}

static int count_edges(const tv_picture *picture, int from, int to) {
    int edges = 0;
    for (int pixel = from + 1; pixel < to; pixel++)
        edges += has_edge_at(picture, pixel);
    return edges;
}

/* With `back` 0 the stretch is of one colour; else it is the line so far back, still in the buffer.
 */
static bool is_dry(const tv_scanout *frame, int from, int to, int back) {
    for (int pixel = from; pixel < to; pixel++) {
        const int source = back ? pixel - back * frame->width : from;
        if (source < 0 || tv_colour_at(frame->actual, pixel) != tv_colour_at(frame->actual, source))
            return false;
    }
    return true;
}

/* The wrong lines, if each is dry to its end; or 0. A thing that is merely missing or miscoloured
 * leaves the end of its lines right, or hides no detail. */
static int count_dry_lines(const tv_scanout *frame, int back) {
    int lines = 0, wrong_ends = 0, hidden = 0, stale = 0, longest = 0;
    for (int pixel = frame->first; pixel <= frame->last; pixel++) {
        if (!tv_is_wrong_at(frame, pixel))
            continue;
        const int end = (pixel / frame->width + 1) * frame->width;
        if (!is_dry(frame, pixel, end, back))
            return 0;
        int last = end - 1;
        while (!tv_is_wrong_at(frame, last))
            last--;
        lines++;
        wrong_ends += end - last <= SHORTEST_GAP;
        hidden += count_edges(frame->expected, pixel, end);
        stale += count_edges(frame->actual, pixel, end);
        longest = TV_MAX(longest, last + 1 - pixel);
        pixel = end - 1;
    }
    const bool doubles_lines =
        back && frame->first / frame->width <= back && frame->first % frame->width < SHORTEST_GAP;
    return wrong_ends && longest >= SHORTEST_GAP && !doubles_lines &&
                   (back ? stale : hidden) >= FEWEST_EDGES
               ? lines
               : 0;
}

/* The pixels for which one colour holds before the rest of the frame follows, late; or 0. */
static int find_delay(const tv_scanout *frame) {
    const int area = frame->width * frame->height;
    for (int delay = 1; delay <= LONGEST_DELAY && frame->first + delay < area; delay++) {
        int pixel = frame->first + delay;
        if (delay > 1 && has_edge_at(frame->actual, pixel - 1))
            break;
        while (pixel < area &&
               tv_colour_at(frame->actual, pixel) == tv_colour_at(frame->expected, pixel - delay))
            pixel++;
        if (pixel == area)
            return count_edges(frame->actual, frame->first + delay, area) >= SHORTEST_GAP ? delay
                                                                                          : 0;
    }
    return 0;
}

/* One thing that has moved on a plain ground looks late too. */
static bool is_wrong_across(const tv_scanout *frame) {
    int left = frame->width, right = 0;
    for (int pixel = frame->first; pixel <= frame->last; pixel++) {
        if (tv_is_wrong_at(frame, pixel)) {
            left = TV_MIN(left, pixel % frame->width);
            right = TV_MAX(right, pixel % frame->width);
        }
    }
    return 2 * (right - left) > frame->width;
}

static bool report(const tv_scanout *frame, char *what, tv_faults *faults) {
    tv_fault_add(faults, TV_FAULT_PIXELS, 0,
                 "an underrun at line %d, x=%d: %s, as when a line buffer or FIFO runs dry; fetch "
                 "sooner or faster",
                 frame->first / frame->width, frame->first % frame->width, what);
    free(what);
    return true;
}

bool tv_explain_underrun(const tv_scanout *frame, tv_faults *faults) {
    if (count_edges(frame->actual, 0, frame->first) < FEWEST_EDGES) // no picture ever flowed
        return false;
    for (int back = 0; back <= MOST_BUFFERS; back++) {
        const int lines = count_dry_lines(frame, back);
        if (lines)
            return report(frame,
                          tv_format("%d line%s in %s", lines, lines == 1 ? " ends" : "s end",
                                    back ? "an earlier line's pixels" : "one colour"),
                          faults);
    }
    const int delay = is_wrong_across(frame) ? find_delay(frame) : 0;
    return delay &&
           report(frame,
                  tv_format("the rest of the frame comes %d pixel%s late", delay, tv_plural(delay)),
                  faults);
}
