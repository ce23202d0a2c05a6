// SPDX-License-Identifier: MIT
#include "verdict/latch.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    uint64_t earliest, latest;
    tv_word word;
} crossing_write;

struct tv_latch {
    const tv_golden *golden;
    const tv_screen *screen;
    uint8_t *memory; // holds every write that has left the queue
    crossing_write *queue;
    size_t queued, ended, queue_capacity;
    uint8_t *states;
    size_t count, states_capacity;
};

static uint8_t *state_at(const tv_latch *latch, size_t index) {
    return latch->states + index * latch->golden->latched.count;
}

static void list_state(tv_latch *latch) {
    const tv_span span = latch->golden->latched;
    const uint8_t *state = latch->memory + span.first;
    for (size_t i = 0; i < latch->count; i++)
        if (memcmp(state_at(latch, i), state, span.count) == 0)
            return;
    latch->states = tv_grow(latch->states, &latch->states_capacity, latch->count + 1, span.count);
    memcpy(state_at(latch, latch->count++), state, span.count);
}

tv_latch *tv_latch_create(const tv_golden *golden, const tv_screen *screen) {
    tv_latch *latch = tv_alloc(1, sizeof *latch);
    *latch = (tv_latch){golden, screen, .memory = tv_golden_create(golden, screen)};
    list_state(latch);
    return latch;
}

void tv_latch_free(tv_latch *latch) {
    free(latch->memory);
    free(latch->queue);
    free(latch->states);
    free(latch);
}

void tv_latch_begin_write(tv_latch *latch, uint64_t clock, const tv_word *word) {
    latch->queue =
        tv_grow(latch->queue, &latch->queue_capacity, latch->queued + 1, sizeof(crossing_write));
    latch->queue[latch->queued++] = (crossing_write){clock, UINT64_MAX, *word};
}

void tv_latch_end_write(tv_latch *latch, uint64_t clock) {
    latch->queue[latch->ended++].latest = clock;
}

static void apply(tv_latch *latch, size_t index) {
    tv_golden_write_word(latch->golden, latch->screen, latch->memory, &latch->queue[index].word);
}

static void retire_writes(tv_latch *latch, uint64_t clock) {
    size_t arrived = 0;
    for (; arrived < latch->ended && latch->queue[arrived].latest <= clock; arrived++)
        apply(latch, arrived);
    if (arrived == 0)
        return;
    latch->queued -= arrived;
    latch->ended -= arrived;
    memmove(latch->queue, latch->queue + arrived, latch->queued * sizeof(crossing_write));
}

void tv_latch_start_frame(tv_latch *latch, uint64_t clock, bool after_reset) {
    retire_writes(latch, TV_MAX(clock, TV_LATCH_WINDOW) - TV_LATCH_WINDOW);
    if (!after_reset)
        latch->count = 0;
    list_state(latch);

    const tv_span span = latch->golden->latched;
    uint8_t *settled = memcpy(tv_alloc(span.count, 1), latch->memory + span.first, span.count);
    for (size_t i = 0; i < latch->queued && latch->queue[i].earliest <= clock; i++) {
        apply(latch, i);
        list_state(latch);
    }
    memcpy(latch->memory + span.first, settled, span.count);
    free(settled);
}

size_t tv_latch_count(const tv_latch *latch) {
    return latch->count;
}

const uint8_t *tv_latch_state(const tv_latch *latch, size_t index) {
    return state_at(latch, index);
}

void tv_latch_drop(tv_latch *latch, size_t index) {
    latch->count--;
    memmove(state_at(latch, index), state_at(latch, index + 1),
            (latch->count - index) * latch->golden->latched.count);
}
