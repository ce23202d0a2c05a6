// SPDX-License-Identifier: MIT
// Plays a scene on the rig: the power-on reset, each action, and the closing frames.
#include "base/memory.h"
#include "engine/steady.h"
#include "run/rig_parts.h"

enum { POWER_ON_CLOCKS = 4 };

void tv_rig_run_to(tv_rig *rig, uint64_t clock) {
    if (rig->bus_clock_idles && rig->timeline->clock < clock && !tv_engine_has_stopped(rig->engine))
        rig->core->bus->idle(&rig->bus, tv_timeline_rise_ps(rig->timeline, clock - 1));
    tv_engine_run_to(rig->engine, clock);
}

uint64_t tv_rig_next_time_at(const tv_rig *rig, uint64_t place, uint64_t clock) {
    const uint64_t first = rig->origin + place;
    const uint64_t late = TV_MAX(clock, first) - first;
    return first + (late + rig->frame_clocks - 1) / rig->frame_clocks * rig->frame_clocks;
}

uint64_t tv_rig_run_to_blank(tv_rig *rig) {
    const uint64_t now = rig->timeline->clock;
    const uint64_t last_line = tv_rig_next_time_at(rig, rig->frame_clocks - rig->line_clocks, now);
    const uint64_t picture = (rig->screen.mode.v.active + 1) * rig->line_clocks;
    tv_rig_run_to(rig, last_line + rig->line_clocks - rig->frame_clocks + picture);
    return last_line;
}

static uint64_t end_of_frames(const tv_rig *rig, uint64_t frames) {
    const uint64_t start =
        tv_rig_next_time_at(rig, 0, TV_MAX(rig->timeline->clock, rig->steady_from));
    // The monitor knows that a frame has ended once a line fails to come.
    const uint64_t end = (rig->screen.mode.v.active + 2) * rig->line_clocks;
    return start + (frames - 1) * rig->frame_clocks + end;
}

static void show(tv_rig *rig, uint64_t frames) {
    tv_rig_run_to(rig, end_of_frames(rig, frames));
    rig->shown = true;
}

static void enter_reset(tv_rig *rig) {
    tv_timeline_flush(rig->timeline);
    if (rig->in_reset)
        return;
    tv_monitor_break(rig->monitor);
    tv_comparer_end_frame(rig->comparer, false);
    rig->in_reset = true;
    rig->shown = false;
    tv_port_set(rig->reset_pin, rig->core->reset_level);
    tv_timeline_settle(rig->timeline);
    const tv_sample at_once = tv_dut_sample(rig->timeline->dut);
    tv_reset_watch_idle(&rig->reset_watch, TV_RESET_AT_ONCE, rig->timeline->clock, &at_once, 1);
}

static void start_raster(tv_rig *rig) {
    rig->origin = rig->timeline->clock + rig->core->latency - 1;
    tv_reset_watch_release(&rig->reset_watch, rig->timeline->clock);
}

static void leave_reset(tv_rig *rig) {
    tv_timeline_flush(rig->timeline);
    if (!rig->in_reset)
        return;
    rig->in_reset = false;
    tv_port_set(rig->reset_pin, !rig->core->reset_level);
    tv_timeline_settle(rig->timeline);
    start_raster(rig);
}

static void reset_bus(tv_rig *rig, const tv_action *action) {
    if (rig->core->bus->stream)
        tv_rig_reset_stream(rig, action);
    else
        tv_rig_reset_bus(rig);
}

static bool rests_bus(const tv_rig *rig, tv_action_kind kind) {
    if (rig->core->bus->stream)
        return kind != TV_DO_STREAM && kind != TV_DO_EXPECT_REPLY && kind != TV_DO_RESET_BUS;
    return kind != TV_DO_TRANSFER && kind != TV_DO_AWAIT;
}

static bool needs_picture(tv_action_kind kind) {
    return kind == TV_DO_EXPECT || kind == TV_DO_EXPECT_TEXT || kind == TV_DO_EXPECT_CURSOR;
}

void tv_rig_perform(void *context, const tv_action *action) {
    tv_rig *rig = context;
    if (tv_engine_has_stopped(rig->engine))
        return;
    if (rests_bus(rig, action->kind))
        tv_rig_rest_bus(rig);
    if (needs_picture(action->kind) && !rig->shown)
        show(rig, 1);

    const uint64_t now = rig->timeline->clock;
    switch (action->kind) {
    case TV_DO_TRANSFER: tv_rig_transfer(rig, &action->transfer); break;
    case TV_DO_SET_CLOCK:
        tv_rig_set_bus_clock(rig, action->clock_ratio, action->clock_phase);
        break;
    case TV_DO_WAIT: tv_rig_run_to(rig, now + action->count); break;
    case TV_DO_WAIT_PIXEL:
        tv_rig_run_to(rig, tv_rig_next_time_at(rig, action->y * rig->line_clocks + action->x, now));
        break;
    case TV_DO_SHOW: show(rig, action->count); break;
    case TV_DO_ENTER_RESET: enter_reset(rig); break;
    case TV_DO_LEAVE_RESET: leave_reset(rig); break;
    case TV_DO_EXPECT:
        (action->bytes ? tv_rig_expect_shows : tv_rig_expect_pixel)(rig, action);
        break;
    case TV_DO_EXPECT_PIN: tv_rig_expect_pin(rig, action); break;
    case TV_DO_RESET_BUS: reset_bus(rig, action); break;
    case TV_DO_AWAIT: tv_rig_await(rig, action); break;
    case TV_DO_IDLE_CLOCK: rig->bus_clock_idles = action->count; break;
    case TV_DO_STREAM: tv_rig_stream(rig, action); break;
    case TV_DO_EXPECT_REPLY: tv_rig_expect_reply(rig, action); break;
    case TV_DO_EXPECT_TEXT: tv_rig_expect_text(rig, action); break;
    case TV_DO_EXPECT_CURSOR: tv_rig_expect_cursor(rig, action); break;
    }
}

bool tv_rig_play(tv_rig *rig, const tv_scene *scene, uint32_t seed, tv_error *error) {
    const tv_stage stage = {rig->core,
                            &rig->screen,
                            seed,
                            tv_rig_perform,
                            rig,
                            .perform_word = rig->core->bus->send ? tv_rig_send : NULL,
                            .sweep = tv_rig_sweep};
    return tv_scene_play(scene, &stage, error) &&
           (!*rig->refusal.message || tv_fail(error, "%s", rig->refusal.message));
}

void tv_rig_begin(tv_rig *rig) {
    if (rig->reset_pin)
        enter_reset(rig);
    else
        start_raster(rig);
    if (rig->core->bus->stream) {
        tv_rig_reset_stream(rig, &(tv_action){.kind = TV_DO_RESET_BUS});
        tv_rig_end_burst(rig);
    } else if (rig->core->bus->reset) {
        rig->core->bus->reset(&rig->bus);
    }
    tv_rig_run_to(rig, POWER_ON_CLOCKS);
    leave_reset(rig);
}

/* Two frames in a row show whether the design starts each one afresh, and the first line of one
 * more lets the monitor measure the last back porch. */
static void play_out(tv_rig *rig) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    tv_rig_perform(rig, &(tv_action){.kind = TV_DO_LEAVE_RESET});
    if (!rig->shown)
        show(rig, 1);
    const unsigned more = TV_MAX(rig->setup.frames, comparison->frames) - comparison->frames;
    if (more && rig->bus_clock_idles) // the bus moves that clock, unknown to the timeline
        show(rig, more);
    else if (more)
        tv_steady_run(rig->engine, rig->setup.frames, end_of_frames(rig, more));
    const uint64_t end = TV_MAX(rig->timeline->clock, rig->origin + 2 * rig->frame_clocks);
    tv_rig_run_to(rig, tv_rig_next_time_at(rig, 0, end) + rig->line_clocks);
}

bool tv_rig_start(tv_rig *rig, tv_error *error) {
    const tv_plan *plan = rig->setup.plan;
    if (!tv_rig_play(rig, plan->scene, plan->seed, error))
        return false;
    play_out(rig);
    return true;
}
