// SPDX-License-Identifier: MIT
#include "run/rig.h"

#include "base/memory.h"
#include "base/pool.h"
#include "run/power_on.h"
#include "run/rig_parts.h"

#include <math.h>
#include <stdlib.h>

enum { CLOCKS_PER_HEARTBEAT = 1 << 16 };
static const double default_bus_mhz = 27;

void tv_rig_note_progress(tv_rig *rig, size_t clocks) {
    rig->clocks_since_heartbeat += clocks;
    if (rig->clocks_since_heartbeat >= CLOCKS_PER_HEARTBEAT) {
        rig->clocks_since_heartbeat = 0;
        tv_pool_heartbeat();
    }
}

static void on_line(void *context, const tv_scanline *line) {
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

/* Even, so that both halves of a cycle are whole picoseconds. */
static uint64_t even_period(double picoseconds) {
    return 2 * (uint64_t)llround(fmax(picoseconds, 4) / 2);
}

void tv_rig_set_bus_clock(tv_rig *rig, double ratio, double phase) {
    rig->bus.period_ps = even_period((double)rig->timeline.period_ps / ratio);
    rig->bus.phase_ps = (uint64_t)((double)rig->bus.period_ps * phase) % rig->bus.period_ps;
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
        return tv_power_on_core(dut, rig->core, rig->screen.font, error);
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
    tv_rig_set_bus_clock(rig, default_bus_mhz / mode->mhz, 0);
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
    tv_rig_begin(rig);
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
