// SPDX-License-Identifier: MIT
#include "check/expect_change.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <stdlib.h>

enum { FARTHEST_SHIFT = 160 }; // a whole blanking interval at 640x480

/* So that a stuck bit has the number that it has in the design. */
static tv_picture narrowed(const tv_picture *picture, const unsigned bits[3]) {
    const size_t size = (size_t)picture->width * picture->height;
    const tv_picture narrow = {picture->width, picture->height, tv_alloc(size, sizeof(tv_sample))};
    for (unsigned channel = 0; channel < 3; channel++) {
        const unsigned spare = bits[channel] ? 8 - bits[channel] : 0;
        for (size_t i = 0; i < size; i++)
            narrow.pixels[i] |= (picture->pixels[i] >> 8 * channel & 0xFF) >> spare << 8 * channel;
    }
    return narrow;
}

static int count_parts(const tv_picture_change *change) {
    return (change->dx || change->dy) + (change->flip_x || change->flip_y) +
           !tv_wirings_are_straight(change->wirings);
}

tv_difference tv_difference_find(const tv_picture *expected, const tv_picture *actual,
                                 const unsigned bits[3]) {
    const tv_picture due = narrowed(expected, bits);
    const tv_picture seen = narrowed(actual, bits);
    tv_difference best = {0};
    for (size_t i = 0; i <= TV_TILE_SIZES && count_parts(&best.change) * best.explained != 1; i++) {
        const unsigned width = i ? tv_tiles[i - 1].width : 0;
        const unsigned height = i ? tv_tiles[i - 1].height : 0;
        const int far = width ? 0 : (int)TV_MIN(FARTHEST_SHIFT, TV_MIN(due.width, due.height) / 4);
        const tv_picture_pair pair = {&due, &seen, width ? width : due.width,
                                      height ? height : due.height, far};
        tv_picture_change change;
        if (tv_match_pictures(&pair, &change) &&
            (!best.explained || count_parts(&change) < count_parts(&best.change)))
            best = (tv_difference){true, change, width, .tile_height = height};
    }
    if (!best.explained)
        best.local = tv_find_local_flip(&due, &seen);
    free(due.pixels);
    free(seen.pixels);
    return best;
}

static void say_distance(int distance, const char *unit, const char *forward, const char *backward,
                         tv_buffer *text) {
    if (distance)
        tv_buffer_printf(text, "%s%d %s%s %s", text->size ? " and " : "", abs(distance), unit,
                         tv_plural(distance), distance > 0 ? forward : backward);
}

static void report_shift(const tv_picture_change *change, tv_faults *faults) {
    tv_buffer text = {0};
    say_distance(change->dx, "pixel", "to the right", "to the left", &text);
    say_distance(change->dy, "line", "low", "high", &text);
    if (text.size)
        tv_fault_add(faults, TV_FAULT_SHIFTED, 0, "the picture is %s (dx=%d, dy=%d): %s", text.data,
                     change->dx, change->dy,
                     change->dy
                         ? "check where the counters start, and when the line's number changes"
                         : "check that colour passes as many registers as the syncs");
    tv_buffer_free(&text);
}

static const char *way_of(bool flip_x, bool flip_y) {
    return !flip_y   ? "left to right"
           : !flip_x ? "top to bottom"
                     : "left to right and top to bottom";
}

static void report_local_flip(const tv_local_flip *flip, tv_faults *faults) {
    const char *way = way_of(flip->flip_x, flip->flip_y);
    const tv_region *box = &flip->box;
    if (flip->flipped)
        tv_fault_add(faults, TV_FAULT_MIRRORED, 0,
                     "glyphs are flipped %s, which explains %u of the %u tiles of %ux%u that "
                     "differ: check the order of a glyph's %s",
                     way, flip->flipped, flip->differing, box->width, box->height,
                     flip->flip_x ? "bits" : "rows");
    else
        tv_fault_add(faults, TV_FAULT_MIRRORED, 0,
                     "the %ux%u pixels at x=%u y=%u are flipped %s, which explains every "
                     "difference: check the order of their %s",
                     box->width, box->height, box->x, box->y, way,
                     flip->flip_x ? "columns" : "rows");
}

static void report_flip(const tv_difference *difference, tv_faults *faults) {
    const tv_picture_change *change = &difference->change;
    if (!change->flip_x && !change->flip_y)
        return;
    const char *way = way_of(change->flip_x, change->flip_y);
    if (!difference->tile_width)
        tv_fault_add(faults, TV_FAULT_MIRRORED, 0, "the whole picture is flipped %s", way);
    else
        tv_fault_add(faults, TV_FAULT_MIRRORED, 0,
                     "each tile of %u %s is flipped %s: check the order of a glyph's %s",
                     change->flip_x ? difference->tile_width : difference->tile_height,
                     change->flip_x ? "pixels" : "lines", way, change->flip_x ? "bits" : "rows");
}

static void report_colour(const tv_wiring wirings[3], tv_faults *faults) {
    static const char *const channels[3] = {"blue", "green", "red"};
    tv_buffer text = {0};
    for (unsigned channel = 3; channel-- > 0;) {
        if (tv_wiring_is_straight(&wirings[channel], channel))
            continue;
        tv_buffer_printf(&text, "%s", text.size ? "; " : "");
        tv_wiring_describe(&wirings[channel], channel, channels, &text);
    }
    if (text.size)
        tv_fault_add(faults, TV_FAULT_COLOUR, 0, "%s: check the wiring to the pins", text.data);
    tv_buffer_free(&text);
}

void tv_difference_report(const tv_difference *difference, const char *name, tv_faults *faults) {
    if (difference->local.flip_x || difference->local.flip_y) {
        report_local_flip(&difference->local, faults);
        return;
    }
    if (!difference->explained) {
        tv_fault_add(faults, TV_FAULT_PIXELS, 0, "the picture differs from %s", name);
        return;
    }
    report_shift(&difference->change, faults);
    report_flip(difference, faults);
    report_colour(difference->change.wirings, faults);
}
