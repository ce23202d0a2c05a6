// SPDX-License-Identifier: MIT
#include "run/rig.h"

#include "base/memory.h"
#include "run/pool.h"
#include "run/power_on.h"
#include "run/rig_parts.h"

#include <math.h>
#include <stdlib.h>

enum { POWER_ON_CLOCKS = 4, CLOCKS_PER_HEARTBEAT = 1 << 16, LONGEST_RUN = 1 << 20 };
static const double default_bus_mhz = 27;

void tv_rig_note_progress(tv_rig *rig, size_t clocks) {
    rig->clocks_since_heartbeat += clocks;
    if (rig->clocks_since_heartbeat >= CLOCKS_PER_HEARTBEAT) {
        rig->clocks_since_heartbeat = 0;
        tv_pool_heartbeat();
    }
}

static void on_line(void *context, const tv_line *line) {
    const tv_rig *rig = context;
    tv_comparer_line(rig->comparer, line);
}

static void on_frame(void *context) {
    tv_rig *rig = context;
    const tv_golden *golden = rig->core->golden;
    if (golden->begin_frame) // so that `written` accounts for the last whole frame
        golden->begin_frame(&rig->screen, rig->written,
                            tv_comparer_state(rig->comparer)->since_reset);
    tv_comparer_end_frame(rig->comparer, true);
    if (rig->setup.on_frame &&
        !rig->setup.on_frame(rig->setup.context, &tv_comparer_state(rig->comparer)->last))
        rig->is_unwanted = true;
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    tv_rig *rig = context;
    if (rig->in_reset) {
        tv_reset_watch_idle(&rig->reset_watch, TV_RESET_HELD, clock, samples, count);
    } else {
        tv_reset_watch_run(&rig->reset_watch, clock, samples, count);
        // Light before the first pixel is the reset watch's to report: it is no blanking fault.
        size_t i = 0;
        for (; i < count && clock + i < rig->origin && !(samples[i] & TV_PIN_ENABLE); i++)
            tv_monitor_feed(rig->monitor, clock + i, &(tv_sample){samples[i] & ~TV_PIN_PIXEL}, 1);
        tv_monitor_feed(rig->monitor, clock + i, samples + i, count - i);
    }
    tv_comparer_catch_up(rig->comparer, TV_MAX(clock, TV_MODE_MAX_TOTAL) - TV_MODE_MAX_TOTAL);

    for (size_t i = 0; rig->setup.waveform && !rig->first_lit && i < count; i++)
        if (samples[i] & TV_PIN_DATA)
            rig->first_lit = clock + i;
    tv_rig_note_progress(rig, count);
}

bool tv_rig_has_stopped(const tv_rig *rig) {
    const bool is_wrong = rig->readback.wrong > 0 || rig->stream.wrong.count > 0 ||
                          tv_comparer_state(rig->comparer)->mismatch.count > 0;
    return rig->is_unwanted || tv_dut_halted(rig->timeline.dut) || rig->bus.broken.count > 0 ||
           (rig->setup.stop_when_wrong && is_wrong) ||
           (rig->setup.waveform && rig->timeline.clock >= rig->setup.trace_to);
}

static void run_to(tv_rig *rig, uint64_t clock) {
    while (rig->timeline.clock < clock && !tv_rig_has_stopped(rig)) {
        const uint64_t stop = TV_MIN(clock, rig->timeline.clock + LONGEST_RUN);
        if (rig->bus_clock_idles)
            rig->core->bus->idle(&rig->bus, tv_timeline_rise_ps(&rig->timeline, stop - 1));
        tv_timeline_run_to_clock(&rig->timeline, stop);
    }
    tv_timeline_flush(&rig->timeline);
}

uint64_t tv_rig_next_time_at(const tv_rig *rig, uint64_t place, uint64_t clock) {
    const uint64_t first = rig->origin + place;
    const uint64_t late = TV_MAX(clock, first) - first;
    return first + (late + rig->frame_clocks - 1) / rig->frame_clocks * rig->frame_clocks;
}

uint64_t tv_rig_run_to_blank(tv_rig *rig) {
    const uint64_t now = rig->timeline.clock;
    const uint64_t last_line = tv_rig_next_time_at(rig, rig->frame_clocks - rig->line_clocks, now);
    const uint64_t picture = (rig->screen.mode.v.active + 1) * rig->line_clocks;
    run_to(rig, last_line + rig->line_clocks - rig->frame_clocks + picture);
    return last_line;
}

static void show(tv_rig *rig, uint64_t frames) {
    const uint64_t start =
        tv_rig_next_time_at(rig, 0, TV_MAX(rig->timeline.clock, rig->steady_from));
    // The monitor knows that a frame has ended once a line fails to come.
    const uint64_t end = (rig->screen.mode.v.active + 2) * rig->line_clocks;
    run_to(rig, start + (frames - 1) * rig->frame_clocks + end);
    rig->shown = true;
}

static void enter_reset(tv_rig *rig) {
    tv_timeline_flush(&rig->timeline);
    if (rig->in_reset)
        return;
    tv_monitor_break(rig->monitor);
    tv_comparer_end_frame(rig->comparer, false);
    rig->in_reset = true;
    rig->shown = false;
    tv_port_set(rig->reset_pin, rig->core->reset_level);
    tv_timeline_settle(&rig->timeline);
    const tv_sample at_once = tv_dut_sample(rig->timeline.dut);
    tv_reset_watch_idle(&rig->reset_watch, TV_RESET_AT_ONCE, rig->timeline.clock, &at_once, 1);
}

static void start_raster(tv_rig *rig) {
    rig->origin = rig->timeline.clock + rig->core->latency - 1;
    tv_reset_watch_release(&rig->reset_watch, rig->timeline.clock);
}

static void leave_reset(tv_rig *rig) {
    tv_timeline_flush(&rig->timeline);
    if (!rig->in_reset)
        return;
    rig->in_reset = false;
    tv_port_set(rig->reset_pin, !rig->core->reset_level);
    tv_timeline_settle(&rig->timeline);
    start_raster(rig);
}

/* Even, so that both halves of a cycle are whole picoseconds. */
static uint64_t even_period(double picoseconds) {
    return 2 * (uint64_t)llround(fmax(picoseconds, 4) / 2);
}

static void set_bus_clock(tv_rig *rig, double ratio, double phase) {
    rig->bus.period_ps = even_period((double)rig->timeline.period_ps / ratio);
    rig->bus.phase_ps = (uint64_t)((double)rig->bus.period_ps * phase) % rig->bus.period_ps;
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
    if (tv_rig_has_stopped(rig))
        return;
    if (rests_bus(rig, action->kind))
        tv_rig_rest_bus(rig);
    if (needs_picture(action->kind) && !rig->shown)
        show(rig, 1);

    const uint64_t now = rig->timeline.clock;
    switch (action->kind) {
    case TV_DO_TRANSFER: tv_rig_transfer(rig, &action->transfer); break;
    case TV_DO_SET_CLOCK: set_bus_clock(rig, action->clock_ratio, action->clock_phase); break;
    case TV_DO_WAIT: run_to(rig, now + action->count); break;
    case TV_DO_WAIT_PIXEL:
        run_to(rig, tv_rig_next_time_at(rig, action->y * rig->line_clocks + action->x, now));
        break;
    case TV_DO_SHOW: show(rig, action->count); break;
    case TV_DO_ENTER_RESET: enter_reset(rig); break;
    case TV_DO_LEAVE_RESET: leave_reset(rig); break;
    case TV_DO_EXPECT: tv_rig_expect_pixel(rig, action); break;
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
    const tv_stage stage = {rig->core, &rig->screen,
                            seed,      tv_rig_perform,
                            rig,       .perform_word = rig->core->bus->send ? tv_rig_send : NULL};
    return tv_scene_play(scene, &stage, error) &&
           (!*rig->refusal.message || tv_fail(error, "%s", rig->refusal.message));
}

static bool connect(tv_rig *rig, tv_error *error) {
    const tv_rig_setup *setup = &rig->setup;
    tv_dut *dut = rig->timeline.dut = tv_dut_open(setup->library, setup->plan->seed, error);
    if (!dut || (setup->waveform && !tv_dut_trace_open(dut, setup->waveform, error)))
        return false;
    rig->timeline.clock_pin = tv_dut_port(dut, rig->core->clock);
    rig->reset_pin = rig->core->reset ? tv_dut_port(dut, rig->core->reset) : NULL;
    if (rig->core->reset && !rig->reset_pin)
        return tv_fail(error, "%s: the top module has no port %s", rig->core->top,
                       rig->core->reset);
    if (!rig->core->bus->attach(&rig->bus, error))
        return tv_fail_within(error, "%s: ", rig->core->top);

    if (setup->tied_port) {
        const tv_port *tied = tv_dut_port(dut, setup->tied_port);
        if (!tied)
            return tv_fail(error, "%s: the top module has no port %s", rig->core->top,
                           setup->tied_port);
        tv_port_set(tied, setup->tied_value);
    }
    tv_pool_heartbeat();
    if (rig->reset_pin)
        tv_port_set(rig->reset_pin, !rig->core->reset_level); // so that reset has an edge
    const tv_foreign *foreign = setup->plan->choices->foreign;
    if (setup->plan->has_font_file)
        return tv_power_on_with_font(dut, rig->core, rig->screen.font, error);
    return foreign ? tv_foreign_power_on(foreign, dut, error) : tv_power_on(dut, ".", error);
}

tv_rig *tv_rig_create(const tv_rig_setup *setup, tv_error *error) {
    tv_rig *rig = tv_alloc(1, sizeof *rig);
    const tv_mode *mode = &rig->screen.mode;
    const bool ours = !setup->plan->choices->foreign;
    rig->setup = *setup;
    rig->core = setup->plan->core;
    rig->screen = tv_plan_screen(setup->plan, setup->variant);
    rig->line_clocks = tv_axis_total(&mode->h);
    rig->frame_clocks = rig->line_clocks * tv_axis_total(&mode->v);
    rig->timeline = (tv_timeline){.period_ps = even_period(1e6 / mode->mhz),
                                  .trace_from = setup->trace_from,
                                  .trace_to = setup->trace_to,
                                  .trace_bursts_from = setup->trace_bursts_from,
                                  .marker = setup->marker,
                                  .on_samples = on_samples,
                                  .context = rig};
    rig->bus = (tv_bus){&rig->timeline,
                        &rig->readback,
                        &rig->screen,
                        .driver = rig->core->bus,
                        .ours = ours,
                        .size = rig->core->golden->size(&rig->screen),
                        .base = rig->core->base_address,
                        .seed = setup->plan->seed,
                        .stalls = !setup->plan->scene->no_stalls,
                        .on_write_issued = tv_rig_on_write_issued,
                        .on_write_answered = tv_rig_on_write_answered,
                        .context = rig};
    set_bus_clock(rig, default_bus_mhz / mode->mhz, 0);
    rig->monitor = tv_monitor_create(&(tv_monitor_setup){.mode = *mode,
                                                         .any_vsync_convention = !ours,
                                                         .on_line = on_line,
                                                         .on_frame = on_frame,
                                                         .context = rig});
    rig->comparer = tv_comparer_create(rig->core->golden, &rig->screen, rig->core->latency);
    rig->reset_watch.latency = rig->core->latency;
    rig->written = tv_golden_create(rig->core->golden, &rig->screen);
    if (!connect(rig, error)) {
        tv_rig_free(rig);
        return NULL;
    }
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
    run_to(rig, POWER_ON_CLOCKS);
    leave_reset(rig);
    return rig;
}

void tv_rig_free(tv_rig *rig) {
    if (rig->timeline.dut)
        tv_dut_close(rig->timeline.dut);
    tv_monitor_free(rig->monitor);
    tv_comparer_free(rig->comparer);
    if (rig->stream.reference)
        tv_reference_free(rig->stream.reference);
    tv_buffer_free(&rig->stream.replies);
    free(rig->bus.state);
    free(rig->written);
    free(rig->read);
    free(rig);
}

/* Two frames in a row show whether the design starts each one afresh, and the first line of one
 * more lets the monitor measure the last back porch. */
static void play_out(tv_rig *rig) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    tv_rig_perform(rig, &(tv_action){.kind = TV_DO_LEAVE_RESET});
    if (!rig->shown)
        show(rig, 1);
    if (comparison->frames < rig->setup.frames)
        show(rig, rig->setup.frames - comparison->frames);
    const uint64_t end = TV_MAX(rig->timeline.clock, rig->origin + 2 * rig->frame_clocks);
    run_to(rig, tv_rig_next_time_at(rig, 0, end) + rig->line_clocks);
}

bool tv_rig_start(tv_rig *rig, tv_error *error) {
    const tv_plan *plan = rig->setup.plan;
    if (!tv_rig_play(rig, plan->scene, plan->seed, error))
        return false;
    play_out(rig);
    return true;
}

bool tv_rig_go_on(tv_rig *rig) {
    run_to(rig, rig->timeline.clock + rig->frame_clocks);
    return !tv_rig_has_stopped(rig);
}

bool tv_rig_run(tv_rig *rig, tv_result *result) {
    if (!tv_rig_start(rig, &result->error))
        return false;
    tv_rig_judge(rig, result);
    tv_rig_count(rig, result);
    return true;
}

void tv_rig_count(const tv_rig *rig, tv_result *result) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    result->frames += comparison->frames;
    result->pixels += comparison->pixels;
    result->clocks += rig->timeline.clock;
    result->bus_clocks += rig->bus.busy_clocks;
    result->reads += rig->readback.reads;
    result->model_seconds += tv_dut_seconds(rig->timeline.dut);
    result->burst_clock = rig->stream.suspect.clock;
}

const tv_comparison *tv_rig_comparison(const tv_rig *rig) {
    return tv_comparer_state(rig->comparer);
}

uint64_t tv_rig_first_lit(const tv_rig *rig) {
    return rig->first_lit;
}

uint64_t tv_rig_picoseconds(const tv_rig *rig, uint64_t clock) {
    const tv_timeline *timeline = &rig->timeline;
    const uint64_t held_since = timeline->held_ps - timeline->held_before_marker_ps;
    return tv_timeline_rise_ps(timeline, clock) - held_since;
}

uint64_t tv_rig_period_ps(const tv_rig *rig) {
    return rig->timeline.period_ps;
}
