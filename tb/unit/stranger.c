// SPDX-License-Identifier: MIT
// A signal generator for the scope's tests. It paints spans of clocks, a line at a time.
#include "stranger.h"

#include "base/memory.h"
#include "suite.h"

#include <stdlib.h>

static int64_t line_clocks(const stranger *design) {
    return (int64_t)tv_axis_total(&design->mode.h) * design->pixel;
}

uint64_t stranger_frame_clocks(const stranger *design) {
    return (uint64_t)line_clocks(design) * tv_axis_total(&design->mode.v);
}

stranger stranger_random(const tv_mode *mode, unsigned pixel, tv_random *random) {
    const tv_axis *h = &mode->h;
    const int places[] = {0, -(int)(h->sync + h->back_porch), -(int)h->back_porch,
                          -(int)(tv_axis_total(h) - h->active)};
    stranger design = {.mode = *mode, .pixel = pixel};
    design.enable = (stranger_enable)tv_random_below(random, pixel > 1 ? 3 : 2);
    design.vsync_at = places[tv_random_below(random, TV_COUNT(places))];
    design.vsync_at += (int)tv_random_below(random, 4);
    if (tv_random_below(random, 2))
        design.sync_skew = (int)tv_random_below(random, 2 * pixel - 1) - (int)(pixel - 1);
    else if (design.enable != STROBE)
        design.colour_skew = (int)tv_random_below(random, 2 * pixel - 1) - (int)(pixel - 1);
    design.start = tv_random_below(random, (uint32_t)stranger_frame_clocks(&design));
    design.garbage = tv_random_below(random, 2) ? tv_random_below(random, 3000) : 0;
    return design;
}

static tv_sample colour(const stranger *design, uint64_t frame, unsigned x, unsigned y) {
    const unsigned width = design->mode.h.active;
    switch (design->content) {
    case FULL: return (tv_sample)((frame << 20 ^ y << 12 ^ x << 1) & TV_PIN_RGB) | 1;
    case SPRITE: return x == (frame * 7 + 3) % width && y == frame % design->mode.v.active ? 9 : 0;
    case BARS: return x / 8 % 2 ? 0xFF00 : 0;
    default: return 0;
    }
}

bool stranger_shows(const stranger *design, const tv_scope_frame *frame) {
    const tv_picture *picture = &frame->picture;
    const uint64_t period = stranger_frame_clocks(design);
    const uint64_t clock = frame->clock + design->start + design->pixel - 1;
    if (picture->width != design->mode.h.active || picture->height != design->mode.v.active ||
        clock % period > 2 * (uint64_t)design->pixel - 2)
        return false;
    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++)
            if (picture->pixels[y * picture->width + x] != colour(design, clock / period, x, y))
                return false;
    return true;
}

bool stranger_is_deep_in_blanking(const stranger *design, uint64_t clock) {
    const uint64_t at = (clock + design->start) % stranger_frame_clocks(design) / design->pixel;
    const unsigned total = tv_axis_total(&design->mode.h);
    const uint64_t x = at % total;
    return x != design->mode.h.active && x != total - 1 &&
           (x > design->mode.h.active || at / total >= design->mode.v.active);
}

/* Samples from design time `first` on. */
typedef struct {
    tv_sample *samples;
    int64_t first, count;
} canvas;

static void flip(const canvas *to, int64_t from, int64_t length, tv_sample pins) {
    const int64_t end = TV_MIN(from + length - to->first, to->count);
    for (int64_t i = TV_MAX(from - to->first, 0); i < end; i++)
        to->samples[i] ^= pins;
}

static void paint_line(const stranger *design, const canvas *to, int64_t number) {
    const tv_mode *mode = &design->mode;
    const int64_t pixel = design->pixel;
    const int64_t line = line_clocks(design);
    const int64_t at = number * line;
    const int64_t lines = tv_axis_total(&mode->v);
    const unsigned y = (unsigned)((number + lines) % lines);
    flip(to, at + (mode->h.active + mode->h.front_porch) * pixel + design->sync_skew,
         mode->h.sync * pixel, TV_PIN_HSYNC);
    if (y - mode->v.active - mode->v.front_porch < mode->v.sync)
        flip(to, at + design->vsync_at * pixel + design->sync_skew, line, TV_PIN_VSYNC);
    if (y >= mode->v.active || at > to->first + to->count + pixel || at + line < to->first)
        return;
    if (design->enable == STEADY)
        flip(to, at, mode->h.active * pixel, TV_PIN_ENABLE);
    for (unsigned x = 0; x < mode->h.active; x++) {
        if (design->enable == STROBE)
            flip(to, at + x * pixel, 1, TV_PIN_ENABLE);
        flip(to, at + x * pixel + design->colour_skew, pixel,
             colour(design, (uint64_t)(number / lines), x, y));
    }
}

static void paint(const stranger *design, uint64_t clock, const canvas *to, tv_random *random) {
    const tv_sample idle =
        (design->mode.h.positive ? 0 : TV_PIN_HSYNC) | (design->mode.v.positive ? 0 : TV_PIN_VSYNC);
    const uint64_t end = clock + (uint64_t)to->count;
    for (int64_t i = 0; i < to->count; i++)
        to->samples[i] = idle;
    const int64_t line = line_clocks(design);
    for (int64_t number = to->first / line - 2; number <= (to->first + to->count) / line + 1;
         number++)
        paint_line(design, to, number);
    const tv_sample pins =
        TV_PIN_RGB | TV_PIN_HSYNC | TV_PIN_VSYNC | (design->enable ? TV_PIN_ENABLE : 0);
    for (uint64_t at = clock; at < TV_MIN(end, design->garbage); at++)
        to->samples[at - clock] = tv_random_next(random) & pins;
    if (design->mishap >= clock && design->mishap < end)
        to->samples[design->mishap - clock] ^= design->glitch;
    for (uint64_t at = TV_MAX(clock, design->mishap); design->stuck && at < end; at++)
        to->samples[at - clock] &= ~design->stuck;
}

tv_scope *stranger_run(const stranger *design, const tv_scope_setup *setup, tv_random *random,
                       tv_result *result) {
    enum { BLOCK = 8192 };
    static const uint32_t limits[] = {30, 500, 2 * BLOCK};
    const bool small = stranger_frame_clocks(design) < 100000;
    const uint32_t limit = small ? limits[tv_random_below(random, TV_COUNT(limits))] : 2 * BLOCK;
    tv_scope *scope = tv_scope_create(setup);
    tv_sample samples[BLOCK];
    for (uint64_t clock = 0; !tv_scope_has_enough(scope); clock += BLOCK) {
        if (clock > 40000000 + 8 * stranger_frame_clocks(design))
            ck_abort_msg("the scope never has enough");
        paint(design, clock, &(canvas){samples, (int64_t)(clock + design->start), BLOCK}, random);
        for (size_t fed = 0; fed < BLOCK && !tv_scope_has_enough(scope);) {
            const size_t wanted = tv_random_below(random, limit);
            const size_t piece = TV_MIN(wanted, BLOCK - fed);
            tv_scope_feed(scope, samples + fed, piece);
            fed += piece;
        }
    }
    tv_scope_judge(scope, result);
    return scope;
}
