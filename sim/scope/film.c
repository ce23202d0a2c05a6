// SPDX-License-Identifier: MIT
// Keeps one sample of each pixel, and hands over whole frames.
#include "scope/parts.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void tv_film_begin(tv_film *film, unsigned width, unsigned height) {
    tv_picture *next = &film->next;
    width *= film->lock->span;
    if (next->width != width || next->height != height) {
        free(next->pixels);
        *next = (tv_picture){width, height, tv_alloc((size_t)width * height, sizeof(tv_sample))};
    }
    free(film->row_clocks);
    film->row_clocks = tv_alloc(height, sizeof *film->row_clocks);
    film->rows = 0;
}

static void blacken_up_to(tv_film *film, unsigned y) {
    const size_t width = film->next.width;
    if (y > film->rows)
        memset(film->next.pixels + film->rows * width, 0,
               (y - film->rows) * width * sizeof(tv_sample));
}

static inline void pick(tv_sample *restrict row, const tv_sample *restrict samples, size_t pixels,
                        size_t step) {
    for (size_t x = 0; x < pixels; x++)
        row[x] = samples[x * step] & TV_PIN_PIXEL;
}

void tv_film_row(tv_film *film, unsigned y, uint64_t clock, const tv_sample *samples,
                 size_t count) {
    if (y >= film->next.height)
        return;
    blacken_up_to(film, y);
    film->row_clocks[y] = clock;
    film->rows = TV_MAX(film->rows, y + 1);
    const size_t step = (size_t)film->lock->pixel;
    const size_t width = film->next.width;
    const size_t span = film->lock->span;
    const size_t pixels = TV_MIN((count + step - 1) / step * span, width);
    tv_sample *row = film->next.pixels + y * width;
    if (span > 1)
        for (size_t x = 0; x < pixels; x++)
            row[x] = samples[x / span] & TV_PIN_PIXEL;
    else if (step == 1) // a constant step is vectorised
        pick(row, samples, pixels, 1);
    else
        pick(row, samples, pixels, step);
    memset(row + pixels, 0, (width - pixels) * sizeof *row);
}

void tv_film_end(tv_film *film, uint64_t clock) {
    blacken_up_to(film, film->next.height);
    const tv_frame frame = {film->next,
                            film->frames++,
                            clock,
                            (uint64_t)film->lock->line,
                            (unsigned)film->lock->pixel,
                            film->lock->span,
                            film->row_clocks};
    film->next = film->last;
    film->last = frame.picture;
    film->pixels += (uint64_t)frame.picture.width * frame.picture.height;
    if (film->setup->on_frame)
        film->setup->on_frame(film->setup->context, &frame);
}

void tv_film_free(tv_film *film) {
    free(film->next.pixels);
    free(film->last.pixels);
    free(film->row_clocks);
}
