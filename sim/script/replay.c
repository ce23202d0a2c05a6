// SPDX-License-Identifier: MIT
#include "script/replay.h"

#include "base/memory.h"
#include "script/script.h"

#include <inttypes.h>
#include <string.h>

static void add_wait(uint64_t clocks, tv_buffer *steps) {
    if (clocks)
        tv_buffer_printf(steps, "wait %" PRIu64 " clocks\n", clocks);
}

static void append(tv_replay *replay, const tv_buffer *text) {
    replay->is_full = replay->is_full || text->size > sizeof replay->text - replay->size;
    if (replay->is_full || !text->size)
        return;
    memcpy(replay->text + replay->size, text->data, text->size);
    replay->size += text->size;
}

void tv_replay_begin(tv_replay *replay, const tv_buffer *head) {
    replay->still_count = 0;
    replay->size = replay->head_size = 0;
    replay->steps_end = TV_NEVER;
    replay->is_full = false;
    append(replay, head);
    replay->head_size = replay->size;
}

void tv_replay_add(tv_replay *replay, uint64_t now, const tv_buffer *steps) {
    tv_buffer text = {0};
    add_wait(now - replay->steps_end, &text);
    tv_buffer_append(&text, steps->data, steps->size);
    replay->steps_end = TV_NEVER;
    append(replay, &text);
    tv_buffer_free(&text);
}

void tv_replay_keep(tv_replay *replay, const tv_frame *frame) {
    tv_still *still = &replay->stills[(replay->still_count + 1) % 2];
    const size_t area = tv_picture_area(&frame->picture);
    const uint64_t look = frame->clock - TV_MIN(frame->clock, TV_PIPELINE_CLOCKS);
    if (replay->is_full || look <= replay->steps_end || area > TV_COUNT(still->pixels))
        return;
    still->size = replay->size;
    still->clocks = look - replay->steps_end;
    still->width = frame->picture.width;
    still->height = frame->picture.height;
    memcpy(still->pixels, frame->picture.pixels, area * sizeof(tv_sample));
    replay->still_count++;
}

tv_picture tv_replay_until_still(tv_replay *replay, tv_buffer *steps) {
    tv_still *still = &replay->stills[replay->still_count % 2];
    if (replay->still_count == 0)
        return (tv_picture){0};
    tv_buffer_append(steps, replay->text + replay->head_size, still->size - replay->head_size);
    add_wait(still->clocks, steps);
    return (tv_picture){still->width, still->height, still->pixels};
}

void tv_replay_until(const tv_replay *replay, uint64_t clock, tv_buffer *steps) {
    tv_buffer_append(steps, replay->text + replay->head_size, replay->size - replay->head_size);
    add_wait(clock - TV_MIN(clock, replay->steps_end), steps);
}
