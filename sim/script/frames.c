// SPDX-License-Identifier: MIT
// The frames that expectations look at.
#include "base/memory.h"
#include "script/step.h"

#include <stdlib.h>
#include <string.h>

enum { PATIENCE_FRAMES = 4, STRIDE = 256 };

/* Several come at once when the monitor has just locked on. */
typedef struct {
    tv_frame *frames;
    size_t count, capacity;
    bool is_looking;
    uint64_t from, until; // the clock before which a frame is too old; where the last look ended
    unsigned line;        // of the step that looked last
} queue;

static const char key;

static void drop_first(queue *kept) {
    free(kept->frames[0].picture.pixels);
    memmove(kept->frames, kept->frames + 1, --kept->count * sizeof *kept->frames);
}

static void drop_all(queue *kept) {
    while (kept->count)
        drop_first(kept);
}

static void release(void *state) {
    drop_all(state);
    free(((queue *)state)->frames);
}

static queue *queue_of(tv_script *script) {
    return tv_script_state(script, &key, sizeof(queue), release);
}

static void on_frame(void *context, const tv_frame *frame) {
    queue *kept = context;
    if (!kept->is_looking || frame->clock < kept->from)
        return;
    kept->frames = tv_grow(kept->frames, &kept->capacity, kept->count + 1, sizeof *frame);
    kept->frames[kept->count] = *frame;
    kept->frames[kept->count].row_clocks = NULL; // they do not last
    kept->frames[kept->count++].picture = tv_picture_copy(&frame->picture);
}

void tv_script_keep_frames(tv_script *script) {
    tv_engine_add_checker(script->engine, (tv_checker){queue_of(script), .on_frame = on_frame,
                                                       .may_skip = tv_may_always_skip});
    script->has_acted = true;
}

static bool is_stale(const tv_script *script, const queue *kept) {
    return script->has_acted || kept->until != tv_engine_now(script->engine);
}

const tv_frame *tv_script_frame(tv_script *script) {
    queue *kept = queue_of(script);
    tv_engine *engine = script->engine;
    const uint64_t start = tv_engine_now(engine);
    if (is_stale(script, kept)) {
        drop_all(kept);
        kept->from = start + TV_PIPELINE_CLOCKS;
    }
    const uint64_t patience = PATIENCE_FRAMES * tv_script_frame_clocks(script);
    kept->is_looking = true;
    while (!kept->count && !tv_engine_has_stopped(engine) &&
           (tv_engine_now(engine) < start + patience || tv_engine_wants_more(engine)))
        tv_engine_run_to(engine, tv_engine_now(engine) + STRIDE);
    kept->is_looking = script->has_acted = false;
    kept->until = tv_engine_now(engine);
    kept->line = script->line;
    if (!kept->count && !tv_engine_has_stopped(engine))
        tv_script_fail(script, TV_FAULT_EXPECT,
                       "the design gave no whole frame for this step to check");
    return kept->count ? kept->frames : NULL;
}

const tv_frame *tv_script_next_frame(tv_script *script) {
    if (!tv_script_frame(script))
        return NULL;
    drop_first(queue_of(script));
    return tv_script_frame(script);
}

const tv_frame *tv_script_frame_in_hand(tv_script *script) {
    const queue *kept = queue_of(script);
    return kept->count && kept->line == script->line && !is_stale(script, kept) ? kept->frames
                                                                                : NULL;
}

const tv_frame *tv_script_await(tv_script *script, uint64_t within,
                                bool (*is_met)(void *context, const tv_frame *frame),
                                void *context) {
    const uint64_t end = tv_engine_now(script->engine) + within;
    for (const tv_frame *frame = tv_script_frame(script); frame;
         frame = tv_script_next_frame(script)) {
        if (is_met(context, frame))
            break;
        if (!within || frame->clock + tv_script_frame_clocks(script) > end)
            return frame;
    }
    return NULL;
}
