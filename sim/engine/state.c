// SPDX-License-Identifier: MIT
#include "engine/state.h"

#include "base/memory.h"

#include <string.h>

enum { BLOCK = 256 };

/* A lock timer's phase is left out. Its model counts each loss of its enable, so if the model is
 * the same after a tick, then the timer has run out or is held, and no tick will ever matter. */
static void describe_surroundings(tv_engine *engine, tv_buffer *bytes) {
    tv_timeline *timeline = &engine->timeline;
    bytes->size = 0;
    tv_buffer_append(bytes, "", 1);
    for (tv_clock *clock = timeline->clocks; clock < timeline->clocks + timeline->clock_count;
         clock++) {
        const uint64_t phase[] = {clock->edge_ps - timeline->now_ps, clock->carried};
        if (clock->is_lock_timer)
            tv_clock_fall_early(clock);
        else
            tv_buffer_append(bytes, phase, sizeof phase);
    }
    if (engine->decoder.describe)
        engine->decoder.describe(engine->decoder.context, bytes);
    // So that the scheduler's scratch values do not tell which clock moved last.
    *timeline->clock_pin->unsettled = true;
    tv_dut_settle(timeline->dut);
}

bool tv_state_take(tv_state *state, tv_engine *engine) {
    const tv_timeline *timeline = &engine->timeline;
    size_t size = 0;
    const void *model = tv_dut_whole_state(timeline->dut, &size);
    for (size_t i = 0; i < timeline->stimulus_count; i++)
        if (timeline->stimuli[i].due_ps != TV_NEVER)
            return false;
    if (!model || timeline->held_at)
        return false;
    describe_surroundings(engine, &state->surroundings);
    state->model.size = 0;
    tv_buffer_append(&state->model, model, size);
    state->taken_ps = timeline->now_ps;
    state->work += size;
    return true;
}

/* What differed last time is likely to again, so large memories are seldom read. */
static bool is_same_model(tv_state *state, const char *model) {
    const size_t size = state->model.size;
    size_t at = state->differed_at;
    do {
        const size_t count = TV_MIN(size - at, BLOCK);
        state->work += count;
        if (memcmp(state->model.data + at, model + at, count) != 0) {
            state->differed_at = at;
            return false;
        }
        at = (at + count) % size;
    } while (at != state->differed_at);
    return true;
}

bool tv_state_has_recurred(tv_state *state, tv_engine *engine) {
    const tv_timeline *timeline = &engine->timeline;
    for (size_t i = 0; i < timeline->clock_count; i++)
        if (timeline->clocks[i].is_lock_timer &&
            timeline->now_ps - state->taken_ps <= timeline->clocks[i].period_ps + 2)
            return false;
    tv_buffer now = {0};
    describe_surroundings(engine, &now);
    const bool is_same = now.size == state->surroundings.size &&
                         memcmp(now.data, state->surroundings.data, now.size) == 0 &&
                         is_same_model(state, tv_dut_whole_state(timeline->dut, &(size_t){0}));
    tv_buffer_free(&now);
    return is_same && !tv_engine_has_stopped(engine);
}

void tv_state_free(tv_state *state) {
    tv_buffer_free(&state->model);
    tv_buffer_free(&state->surroundings);
}
