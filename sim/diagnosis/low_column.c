// SPDX-License-Identifier: MIT
// The first column is fetched in blanking, with the number of the line before.
#include "base/memory.h"
#include "diagnosis/scanout_parts.h"

enum { WIDEST_COLUMN = 32, FEWEST_LINES = 3 };

/* With a `cell` height, only the line within the glyph is stale, and wraps there. */
static bool is_moved(const tv_scanout *frame, int width, int dy, int cell) {
    int witnesses = 0;
    for (int y = 0; y < frame->height; y++) {
        const int source = cell ? y - y % cell + (y - dy + cell) % cell : y - dy;
        if (source < 0 || source >= frame->height)
            continue;
        bool is_wrong = false;
        for (int x = 0; x < width; x++) {
            const int pixel = y * frame->width + x;
            if (tv_colour_at(frame->actual, pixel) !=
                tv_colour_at(frame->expected, source * frame->width + x))
                return false;
            is_wrong |= tv_is_wrong_at(frame, pixel);
        }
        witnesses += is_wrong;
    }
    return witnesses >= FEWEST_LINES;
}

bool tv_explain_low_column(const tv_scanout *frame, tv_faults *faults) {
    static const int cells[] = {0, 16, 8};
    int width = 0;
    for (int pixel = frame->first; pixel <= frame->last && width <= WIDEST_COLUMN; pixel++)
        if (tv_is_wrong_at(frame, pixel))
            width = TV_MAX(width, pixel % frame->width + 1);
    if (width > WIDEST_COLUMN || 2 * width > frame->width)
        return false;
    for (size_t i = 0; i < 2 * TV_COUNT(cells); i++) {
        const int dy = i % 2 ? -1 : 1;
        if (!is_moved(frame, width, dy, cells[i / 2]))
            continue;
        tv_fault_add(faults, TV_FAULT_SHIFTED, 0,
                     "column 0 is drawn one line %s (x=0 to %d), and the rest is right: it is "
                     "fetched ahead, with the %s line's number",
                     dy > 0 ? "low" : "high", width - 1, dy > 0 ? "last" : "next");
        return true;
    }
    return false;
}
