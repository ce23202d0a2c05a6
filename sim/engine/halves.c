// SPDX-License-Identifier: MIT
#include "engine/halves.h"

#include "base/memory.h"

#include <stdlib.h>

static tv_sample half_of(tv_sample sample) {
    return (sample & TV_PIN_RGB) >> 12;
}

typedef struct {
    tv_sample last[2];      // the latest first
    size_t edges, low_edge; // so far; and up to the low half of the last pixel
} joiner;

/* Every second edge gives a pixel, so that time passes even if the clock's pin stands still. */
static size_t join(void *context, tv_sample *samples, size_t count) {
    joiner *self = context;
    size_t pixels = 0;
    for (size_t i = 0; i < count; i++) {
        const tv_sample seen[] = {samples[i], self->last[0], self->last[1]};
        const tv_sample *high = seen[0] & 1 ? &seen[0] : &seen[1];
        if (self->edges++ % 2 == 0) {
            samples[pixels++] =
                (*high & ~(tv_sample)TV_PIN_RGB) | half_of(*high) << 12 | half_of(high[1]);
            self->low_edge = self->edges - (size_t)(high + 1 - seen);
        }
        self->last[0] = seen[0];
        self->last[1] = seen[1];
    }
    return pixels;
}

static unsigned edges_since(const void *context) {
    const joiner *self = context;
    return (unsigned)(self->edges - self->low_edge);
}

void tv_halves_add(tv_engine *engine) {
    joiner *self = tv_engine_own(engine, tv_alloc(1, sizeof *self), free);
    engine->decoder = (tv_decoder){join, self, .clocks_per_sample = 1, edges_since};
    engine->timeline.both_edges = true;
}
