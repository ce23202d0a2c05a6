// SPDX-License-Identifier: MIT
// A stream's side of the rig: the same bytes go to the design and to the reference.
#include "base/memory.h"
#include "golden/console.h"
#include "run/rig_parts.h"
#include "scene/words.h"
#include "terminal/draw.h"
#include "verdict/latch.h"

#include <stdlib.h>
#include <string.h>

enum { BYTES_AT_ONCE = 256, MOST_QUOTED = 40 };

/* Keeps clear of a frame's start, where the cursor and the scroll are taken. Returns the clock at
 * which the frame's last line starts. */
static uint64_t run_into_frame(tv_rig *rig) {
    const uint64_t now = rig->timeline->clock;
    const uint64_t start = tv_rig_next_time_at(rig, 0, now - TV_MIN(now, TV_LATCH_WINDOW));
    if (start <= now + rig->line_clocks)
        tv_rig_run_to(rig, start + TV_LATCH_WINDOW);
    return tv_rig_next_time_at(rig, rig->frame_clocks - rig->line_clocks, rig->timeline->clock);
}

/* No frame starts during a burst: if it outlasts the vertical blank, the pixel clock waits. */
static void begin_burst(tv_rig *rig, unsigned line, bool under_beam) {
    tv_stream_side *stream = &rig->stream;
    if (under_beam != stream->is_under_beam)
        tv_rig_end_burst(rig);
    stream->is_under_beam = under_beam;
    if (!stream->in_burst)
        rig->timeline->held_at = rig->in_reset ? rig->timeline->clock + rig->line_clocks
                                 : under_beam  ? run_into_frame(rig)
                                               : tv_rig_run_to_blank(rig);
    if (tv_comparer_state(rig->comparer)->mismatch.count + stream->wrong.count + rig->unmet.count ==
        0) {
        if (!stream->in_burst)
            stream->suspect = (tv_burst){rig->timeline->clock, .first_line = line};
        stream->suspect.last_line = line;
    }
    stream->in_burst = true;
    rig->shown = false;
}

static void land(void *context, const tv_word *word) {
    tv_rig *rig = context;
    tv_comparer_begin_word(rig->comparer, rig->timeline->clock, word);
    tv_comparer_end_word(rig->comparer, rig->timeline->clock, word);
    tv_golden_write_word(rig->core->golden, &rig->screen, rig->written, word);
}

void tv_rig_end_burst(tv_rig *rig) {
    if (!rig->stream.in_burst)
        return;
    rig->stream.in_burst = false;
    rig->core->bus->rest(&rig->bus);

    uint8_t *memory = tv_reference_draw_from(rig->stream.reference, &rig->screen, rig->stream.top);
    tv_rig_write_changes(rig, rig->written, memory, land);
    free(memory);
    rig->steady_from = rig->timeline->clock + TV_LATCH_WINDOW;
}

void tv_rig_reset_stream(tv_rig *rig, const tv_action *action) {
    begin_burst(rig, action->line, false);
    if (action->bytes)
        rig->core->bus->start_stream(&rig->bus, (const uint8_t *)action->bytes->data,
                                     action->bytes->size, action->count);
    if (rig->stream.reference)
        tv_reference_free(rig->stream.reference);
    rig->stream.reference = tv_reference_create(rig->setup.plan->scene->verbatim_line > 0);
    rig->core->bus->reset(&rig->bus);
}

static void quote(tv_fault *fault, const char *label, const tv_buffer *bytes, size_t from) {
    tv_buffer text = {0};
    tv_words_spell(bytes, from, TV_MIN(bytes->size, from + MOST_QUOTED), &text);
    tv_append(fault->place, sizeof fault->place, "%s %s%s%s", label, from > 0 ? "..." : "",
              text.data, bytes->size > from + MOST_QUOTED ? "..." : "");
    tv_buffer_free(&text);
}

static bool are_equal(const tv_buffer *one, const tv_buffer *other) {
    return one->size == other->size && (!one->size || !memcmp(one->data, other->data, one->size));
}

static void show_both(tv_fault *fault, const tv_buffer *expected, const tv_buffer *actual) {
    size_t same = 0;
    while (same < TV_MIN(expected->size, actual->size) &&
           expected->data[same] == actual->data[same])
        same++;
    const size_t from = same - TV_MIN(same, MOST_QUOTED / 2);
    quote(fault, "expected", expected, from);
    quote(fault, ", got", actual, from);
}

static void on_cell(void *context, unsigned column, unsigned row, uint16_t cell) {
    tv_rig *rig = context;
    const tv_point place = {column, (rig->stream.top + row) % TV_TERMINAL_ROWS};
    const uint32_t address = tv_console_cell_address(&rig->screen, place);
    const unsigned lane = address % TV_LANES;
    if ((uint16_t)(tv_word_at(rig->written + address - lane) >> 8 * lane) == cell)
        return;
    const tv_word word = {true, address - lane, 3U << lane, .data = (uint32_t)cell << 8 * lane};
    tv_comparer_begin_word(rig->comparer, rig->timeline->clock, &word);
    tv_golden_write_word(rig->core->golden, &rig->screen, rig->written, &word);
    rig->stream.unsettled++;
}

static void on_roll(void *context, bool up) {
    tv_stream_side *stream = &((tv_rig *)context)->stream;
    stream->top = (stream->top + (up ? 1 : TV_TERMINAL_ROWS - 1)) % TV_TERMINAL_ROWS;
}

/* Under the beam it takes one byte. Until the terminal is idle again, a cell may show any value
 * that the reference gave it in that time. */
static void stream_some(tv_rig *rig, const uint8_t *bytes, size_t size) {
    tv_stream_side *stream = &rig->stream;
    tv_buffer expected = {0};
    tv_buffer actual = {0};
    if (stream->is_under_beam)
        tv_reference_write_watched(stream->reference, *bytes, &expected,
                                   &(tv_reference_watcher){on_cell, on_roll, rig});
    else
        tv_reference_write(stream->reference, bytes, size, &expected);
    rig->core->bus->stream(&rig->bus, bytes, size, &actual);
    for (; stream->unsettled > 0; stream->unsettled--)
        tv_comparer_end_write(rig->comparer, rig->timeline->clock);
    if (!are_equal(&expected, &actual) && stream->wrong.count == 0)
        show_both(tv_fault_add(&stream->wrong, TV_FAULT_READ_BACK, rig->timeline->clock,
                               "a reply is not the reference's"),
                  &expected, &actual);
    if (actual.size > 0)
        tv_buffer_append(&stream->replies, actual.data, actual.size);
    rig->readback.reads += actual.size;
    tv_buffer_free(&expected);
    tv_buffer_free(&actual);
}

void tv_rig_stream(tv_rig *rig, const tv_action *action) {
    const tv_buffer *bytes = action->bytes;
    const bool was_right = rig->stream.wrong.count == 0;
    const bool under_beam = action->value && !rig->in_reset;
    const size_t at_once = under_beam ? 1 : BYTES_AT_ONCE;
    begin_burst(rig, action->line, under_beam);
    for (size_t at = 0; at < bytes->size && !tv_engine_has_stopped(rig->engine); at += at_once) {
        if (under_beam && rig->timeline->clock >= rig->timeline->held_at) {
            tv_rig_end_burst(rig);
            begin_burst(rig, action->line, true);
        }
        stream_some(rig, (const uint8_t *)bytes->data + at, TV_MIN(bytes->size - at, at_once));
    }
    if (was_right && rig->stream.wrong.count > 0)
        tv_rig_blame_lines(&rig->stream.wrong.items[0], action->line, action->line);
    if (rig->bus.broken.count > 0)
        tv_rig_blame_lines(&rig->bus.broken.items[0], action->line, action->line);
}

void tv_rig_blame_lines(tv_fault *fault, unsigned first, unsigned last) {
    if (last == 0)
        return;
    tv_append(fault->place, sizeof fault->place, "%safter the bytes of ",
              *fault->place ? "; " : "");
    if (first == last)
        tv_append(fault->place, sizeof fault->place, "line %u", last);
    else
        tv_append(fault->place, sizeof fault->place, "lines %u to %u", first, last);
}

void tv_rig_take_replies(tv_rig *rig, tv_buffer *replies) {
    if (replies && rig->stream.replies.size > 0)
        tv_buffer_append(replies, rig->stream.replies.data, rig->stream.replies.size);
    rig->stream.replies.size = 0;
}

void tv_rig_expect_reply(tv_rig *rig, const tv_action *action) {
    if (!are_equal(action->bytes, &rig->stream.replies) && rig->unmet.count == 0)
        show_both(tv_fault_add(&rig->unmet, TV_FAULT_READ_BACK, rig->timeline->clock,
                               "the reply is not what line %u of the scene expects, though it "
                               "equals the reference's",
                               action->line),
                  action->bytes, &rig->stream.replies);
    tv_rig_take_replies(rig, NULL);
}
