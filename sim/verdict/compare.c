// SPDX-License-Identifier: MIT
#include "verdict/compare.h"

#include "base/memory.h"
#include "verdict/latch.h"

#include <stdlib.h>
#include <string.h>

enum { LEEWAY = 2 };
static const uint64_t not_yet = UINT64_MAX / 2;

/* The pins may show a write from clock `earliest`, and must in any cell that starts from `latest`.
 */
typedef struct {
    uint64_t earliest, latest;
    tv_word word; // one byte may be at any address
} pending_write;

struct tv_comparer {
    const tv_golden *golden;
    const tv_screen *screen;
    unsigned latency;

    uint8_t *memory;     // lags the bus, to match the line that is on the pins
    uint64_t generation; // counts the changes to it
    uint8_t *ahead;      // a copy, for trying the writes that may or may not have landed
    size_t state_size;
    tv_latch *latch; // NULL if the core latches nothing
    pending_write *queue;
    size_t head, tail, capacity;
    size_t unended; // the last so many in the queue
    size_t held;    // so many before those end with the command that is running

    tv_picture expected, captured;
    uint64_t *rendered; // for each expected line, its generation; 0 for none
    tv_sample *candidate;
    tv_cell *cells; // for each wrong pixel of a changing line, what its cell held then
    unsigned lines; // of this frame so far
    uint64_t frame_generation, frame_clock;
    uint64_t latched_until; // the latest clock at which a latched register may have changed
    bool mismatch_is_kept;
    tv_comparison state;
};

static tv_picture new_picture(const tv_screen *screen) {
    return tv_picture_black(screen->mode.h.active, screen->mode.v.active);
}

tv_comparer *tv_comparer_create(const tv_golden *golden, const tv_screen *screen,
                                unsigned latency) {
    tv_comparer *comparer = tv_alloc(1, sizeof *comparer);
    *comparer = (tv_comparer){
        .golden = golden,
        .screen = screen,
        .latency = latency,
        .memory = tv_golden_create(golden, screen),
        .generation = 1,
        .ahead = tv_golden_create(golden, screen),
        .state_size = tv_golden_state_size(golden, screen),
        .latch = golden->latched.count > 0 ? tv_latch_create(golden, screen) : NULL,
        .expected = new_picture(screen),
        .captured = new_picture(screen),
        .rendered = tv_alloc(screen->mode.v.active, sizeof(uint64_t)),
        .candidate = tv_alloc(screen->mode.h.active, sizeof(tv_sample)),
        .cells = tv_alloc(screen->mode.h.active, sizeof(tv_cell)),
        .state.last = new_picture(screen),
    };
    return comparer;
}

void tv_comparer_free(tv_comparer *comparer) {
    if (comparer->latch)
        tv_latch_free(comparer->latch);
    free(comparer->memory);
    free(comparer->ahead);
    free(comparer->queue);
    free(comparer->expected.pixels);
    free(comparer->captured.pixels);
    free(comparer->rendered);
    free(comparer->candidate);
    free(comparer->cells);
    free(comparer->state.last.pixels);
    tv_mismatch_free(&comparer->state.mismatch);
    free(comparer);
}

const tv_comparison *tv_comparer_state(const tv_comparer *comparer) {
    return &comparer->state;
}

static void enqueue(tv_comparer *comparer, pending_write write) {
    if (comparer->tail == comparer->capacity && comparer->head > comparer->capacity / 2) {
        comparer->tail -= comparer->head;
        memmove(comparer->queue, comparer->queue + comparer->head,
                comparer->tail * sizeof(pending_write));
        comparer->head = 0;
    }
    comparer->queue =
        tv_grow(comparer->queue, &comparer->capacity, comparer->tail + 1, sizeof(pending_write));
    comparer->queue[comparer->tail++] = write;
}

static uint64_t earliest_after(const tv_comparer *comparer, uint64_t clock) {
    return TV_MAX(clock + comparer->latency - 1, LEEWAY) - LEEWAY;
}

static uint64_t latest_after(const tv_comparer *comparer, uint64_t clock) {
    return earliest_after(comparer, clock) + LEEWAY + LEEWAY;
}

static tv_word byte_write(uint32_t address, uint8_t value) {
    return (tv_word){true, address, .lanes = 1, .data = value};
}

void tv_comparer_write(tv_comparer *comparer, uint64_t clock, uint32_t address, uint8_t value) {
    enqueue(comparer, (pending_write){earliest_after(comparer, clock),
                                      latest_after(comparer, clock), byte_write(address, value)});
}

void tv_comparer_begin_write(tv_comparer *comparer, uint64_t clock, uint32_t address,
                             uint8_t value) {
    const tv_word word = byte_write(address, value);
    tv_comparer_begin_word(comparer, clock, &word);
}

void tv_comparer_end_write(tv_comparer *comparer, uint64_t clock) {
    comparer->queue[comparer->tail - comparer->unended--].latest = latest_after(comparer, clock);
}

void tv_comparer_begin_word(tv_comparer *comparer, uint64_t clock, const tv_word *word) {
    if (tv_golden_latches(comparer->golden, word->address)) {
        tv_latch_begin_write(comparer->latch, clock, word);
        comparer->latched_until = TV_MAX(comparer->latched_until, clock);
        return;
    }
    enqueue(comparer, (pending_write){earliest_after(comparer, clock), not_yet, *word});
    comparer->unended++;
}

void tv_comparer_end_word(tv_comparer *comparer, uint64_t clock, const tv_word *word) {
    if (tv_golden_latches(comparer->golden, word->address)) {
        tv_latch_end_write(comparer->latch, clock);
        comparer->latched_until = TV_MAX(comparer->latched_until, clock);
    } else if (word->effect == TV_STARTS_COMMAND || comparer->held > 0) {
        comparer->unended--;
        comparer->held++;
    } else {
        tv_comparer_end_write(comparer, clock);
    }
}

void tv_comparer_end_command(tv_comparer *comparer, uint64_t clock) {
    for (comparer->unended += comparer->held; comparer->held > 0; comparer->held--)
        tv_comparer_end_write(comparer, clock);
}

/* Write number `index` in the queue, if the pins may show it before `clock`; else NULL. */
static const pending_write *write_before(const tv_comparer *comparer, size_t index,
                                         uint64_t clock) {
    const bool waiting = index < comparer->tail;
    return waiting && comparer->queue[index].earliest < clock ? &comparer->queue[index] : NULL;
}

void tv_comparer_catch_up(tv_comparer *comparer, uint64_t clock) {
    for (; write_before(comparer, comparer->head, clock); comparer->head++) {
        const pending_write *write = &comparer->queue[comparer->head];
        if (write->latest > clock)
            return;
        tv_golden_write_word(comparer->golden, comparer->screen, comparer->memory, &write->word);
        comparer->generation++;
    }
}

static void expect_steady_line(tv_comparer *comparer, unsigned y) {
    if (comparer->rendered[y] != comparer->generation)
        comparer->golden->render(comparer->screen, comparer->memory, y, 0, comparer->expected.width,
                                 tv_picture_line(&comparer->expected, y));
    comparer->rendered[y] = comparer->generation;
}

static tv_cell cell_under(const tv_comparer *comparer, const uint8_t *memory, unsigned x,
                          unsigned y) {
    const tv_screen *screen = comparer->screen;
    const unsigned row = y < screen->top ? screen->rows : (y - screen->top) / screen->font->height;
    return comparer->golden->cell(screen, memory, x / screen->font->width, row);
}

/* Goes through the states that the memory had along the line. Each pixel may show any state of its
 * own time, so the expected pixel is one that matches if any does, and else the last. */
static void expect_changing_line(tv_comparer *comparer, const tv_scanline *line, unsigned length) {
    const unsigned cell_width = comparer->screen->font->width;
    tv_sample *expected = tv_picture_line(&comparer->expected, line->y);
    expect_steady_line(comparer, line->y);
    comparer->rendered[line->y] = 0;
    comparer->frame_generation = 0;
    uint8_t *memory = memcpy(comparer->ahead, comparer->memory, comparer->state_size);

    unsigned reached = 0;
    for (uint64_t from = 0, index = comparer->head;; index++) {
        const pending_write *next = write_before(comparer, index, line->clock + length);
        const uint64_t due = next ? next->latest - line->clock : length;
        const unsigned to =
            (unsigned)TV_MIN((due + cell_width - 1) / cell_width * cell_width, length);
        comparer->golden->render(comparer->screen, memory, line->y, (unsigned)from, to,
                                 comparer->candidate);
        for (unsigned x = (unsigned)from; x < to; x++) {
            const tv_sample actual = line->samples[x] & TV_PIN_PIXEL;
            if (x >= reached || expected[x] != actual)
                expected[x] = comparer->candidate[x];
            if (expected[x] != actual)
                comparer->cells[x] = cell_under(comparer, memory, x, line->y);
        }
        reached = to;
        if (!next)
            break;
        from = TV_MAX(next->earliest, line->clock) - line->clock;
        tv_golden_write_word(comparer->golden, comparer->screen, memory, &next->word);
    }
}

static void expect_line(tv_comparer *comparer, const tv_scanline *line, unsigned length) {
    if (write_before(comparer, comparer->head, line->clock + length))
        expect_changing_line(comparer, line, length);
    else
        expect_steady_line(comparer, line->y);
}

static bool capture_and_compare(const tv_sample *restrict samples,
                                const tv_sample *restrict expected, tv_sample *restrict captured,
                                unsigned length) {
    tv_sample difference = 0;
    for (unsigned x = 0; x < length; x++) {
        captured[x] = samples[x] & TV_PIN_PIXEL;
        difference |= captured[x] ^ expected[x];
    }
    return difference == 0;
}

static void note_wrong_pixels(tv_comparer *comparer, const tv_scanline *line, unsigned length) {
    tv_mismatch *mismatch = &comparer->state.mismatch;
    const unsigned y = line->y;
    if (!tv_mismatch_add_line(mismatch, y, tv_picture_line(&comparer->expected, y),
                              tv_picture_line(&comparer->captured, y), length))
        return;
    const bool was_changing = comparer->rendered[y] == 0;
    mismatch->frame = comparer->state.frames;
    mismatch->clock = line->clock + mismatch->x;
    mismatch->cell = was_changing ? comparer->cells[mismatch->x]
                                  : cell_under(comparer, comparer->memory, mismatch->x, y);
}

static void overwrite(tv_comparer *comparer, tv_span span, const uint8_t *bytes) {
    if (memcmp(comparer->memory + span.first, bytes, span.count) == 0)
        return;
    memcpy(comparer->memory + span.first, bytes, span.count);
    comparer->generation++;
}

static void take_latched(tv_comparer *comparer, size_t index) {
    overwrite(comparer, comparer->golden->latched, tv_latch_state(comparer->latch, index));
}

static void begin_frame(tv_comparer *comparer, uint64_t clock) {
    const unsigned frame = comparer->state.since_reset;
    if (comparer->latch) {
        tv_latch_start_frame(comparer->latch, clock, frame == 0);
        take_latched(comparer, 0);
    }
    if (comparer->golden->begin_frame) {
        memcpy(comparer->ahead, comparer->memory, comparer->state_size);
        comparer->golden->begin_frame(comparer->screen, comparer->ahead, frame);
        overwrite(comparer, (tv_span){0, (uint32_t)comparer->state_size}, comparer->ahead);
    }
    comparer->frame_generation = comparer->generation;
    comparer->frame_clock = clock;
}

/* A state that one line contradicts may not return for another: that would be a torn frame. */
static void narrow_latched(tv_comparer *comparer, const tv_scanline *line, unsigned length) {
    tv_latch *latch = comparer->latch;
    for (size_t i = 0; i < tv_latch_count(latch) && tv_latch_count(latch) > 1;) {
        take_latched(comparer, i);
        expect_line(comparer, line, length);
        if (capture_and_compare(line->samples, tv_picture_line(&comparer->expected, line->y),
                                tv_picture_line(&comparer->captured, line->y), length))
            i++;
        else
            tv_latch_drop(latch, i);
    }
    take_latched(comparer, 0);
}

void tv_comparer_line(tv_comparer *comparer, const tv_scanline *line) {
    if (line->y >= comparer->expected.height)
        return; // the monitor reports extra lines and pixels
    const unsigned width = comparer->expected.width;
    const unsigned length = TV_MIN(line->length, width);
    tv_comparer_catch_up(comparer, line->clock);
    if (line->y == 0)
        begin_frame(comparer, line->clock);
    if (comparer->latch)
        narrow_latched(comparer, line, length);
    expect_line(comparer, line, length);

    const tv_sample *expected = tv_picture_line(&comparer->expected, line->y);
    tv_sample *captured = tv_picture_line(&comparer->captured, line->y);
    if (!capture_and_compare(line->samples, expected, captured, length) &&
        !comparer->mismatch_is_kept)
        note_wrong_pixels(comparer, line, length);
    for (unsigned x = length; x < width; x++)
        captured[x] = line->cut ? expected[x] : 0;
    comparer->lines = line->y + 1;
    comparer->state.pixels += length;
}

static void keep_mismatch(tv_comparer *comparer, bool whole) {
    tv_mismatch *mismatch = &comparer->state.mismatch;
    const size_t line_size = comparer->expected.width * sizeof(tv_sample);
    for (unsigned y = comparer->lines; y < comparer->expected.height; y++) {
        expect_steady_line(comparer, y);
        if (!whole) // a reset took these lines away, so they must not show as wrong
            memcpy(tv_picture_line(&comparer->captured, y), tv_picture_line(&comparer->expected, y),
                   line_size);
    }
    tv_mismatch_keep(mismatch, &comparer->expected, &comparer->captured);
    free(mismatch->memory);
    mismatch->memory = tv_duplicate(comparer->memory, comparer->state_size);
    mismatch->may_be_torn = comparer->latched_until > comparer->frame_clock;
    mismatch->steady =
        whole && !mismatch->may_be_torn && comparer->frame_generation == comparer->generation;
}

void tv_comparer_peek(tv_comparer *comparer) {
    if (comparer->state.mismatch.count > 0 && !comparer->mismatch_is_kept)
        keep_mismatch(comparer, false);
}

void tv_comparer_end_frame(tv_comparer *comparer, bool whole) {
    tv_picture *captured = &comparer->captured;
    if (whole)
        memset(tv_picture_line(captured, comparer->lines), 0,
               sizeof(tv_sample) * captured->width * (captured->height - comparer->lines));
    if (comparer->state.mismatch.count > 0 && !comparer->mismatch_is_kept)
        keep_mismatch(comparer, whole);
    comparer->mismatch_is_kept = comparer->state.mismatch.count > 0;
    if (whole) {
        const tv_picture spare = comparer->state.last;
        comparer->state.last = *captured;
        *captured = spare;
        comparer->state.frames++;
    }
    comparer->state.since_reset = whole ? comparer->state.since_reset + 1 : 0;
    comparer->lines = 0;
}
