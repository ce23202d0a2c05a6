// SPDX-License-Identifier: MIT
#include "run/rig.h"

#include "base/memory.h"
#include "engine/glitch.h"
#include "engine/stages.h"
#include "monitor/scan.h"
#include "run/rig_parts.h"

#include <stdlib.h>

static const double default_bus_mhz = 27;

static void on_line(void *context, const tv_scanline *line) {
    tv_rig *rig = context;
    if (line->y == 0)
        rig->first_pixel = line->clock;
    tv_comparer_line(rig->comparer, line);
}

static void on_frame(void *context) {
    tv_rig *rig = context;
    const tv_golden *golden = rig->core->golden;
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    if (golden->begin_frame) // so that `written` accounts for the last whole frame
        golden->begin_frame(&rig->screen, rig->written, comparison->since_reset);
    tv_comparer_end_frame(rig->comparer, true);
    tv_engine_take_frame(rig->engine,
                         &(tv_frame){comparison->last, comparison->frames - 1, rig->first_pixel,
                                     rig->line_clocks, .clocks_per_pixel = 1});
    if (rig->setup.on_frame && !rig->setup.on_frame(rig->setup.context, &comparison->last))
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

    if (!rig->first_lit && (clock < rig->frame_clocks || rig->setup.waveform)) {
        const size_t lit = tv_find_change(samples, 0, count, 0, TV_PIN_DATA);
        rig->first_lit = lit < count ? clock + lit : 0;
    }
}

static bool has_stopped(const void *context) {
    const tv_rig *rig = context;
    return rig->is_unwanted || rig->bus.broken.count > 0 ||
           (rig->setup.stop_when_wrong && (rig->readback.wrong > 0 || rig->stream.wrong.count > 0 ||
                                           tv_comparer_state(rig->comparer)->mismatch.count > 0));
}

/* A golden model that counts frames may blink. More frames may put a fault in other words. */
static bool may_skip(void *context, uint64_t period) {
    (void)period;
    const tv_rig *rig = context;
    tv_timing timing = {0};
    tv_faults faults = {0};
    tv_monitor_judge(rig->monitor, &timing, &faults);
    return !rig->core->golden->begin_frame && !rig->setup.on_frame && !faults.count &&
           !tv_comparer_state(rig->comparer)->mismatch.count;
}

static void finish(void *context) {
    const tv_rig *rig = context;
    tv_monitor_break(rig->monitor);
    tv_comparer_end_frame(rig->comparer, false);
}

static void release(void *context) {
    tv_rig *rig = context;
    tv_monitor_free(rig->monitor);
    tv_comparer_free(rig->comparer);
    if (rig->stream.reference)
        tv_reference_free(rig->stream.reference);
    tv_buffer_free(&rig->stream.replies);
    tv_album_free(&rig->probe);
    free(rig->bus.state);
    free(rig->written);
    free(rig->read);
    free(rig);
}

void tv_rig_set_bus_clock(tv_rig *rig, double ratio, double phase) {
    rig->bus.period_ps = tv_even_period((double)rig->timeline->period_ps / ratio);
    rig->bus.phase_ps = (uint64_t)((double)rig->bus.period_ps * phase) % rig->bus.period_ps;
}

static void plug_in(tv_rig *rig) {
    const tv_plan *plan = rig->setup.plan;
    const tv_core *core = rig->core;
    const tv_mode *mode = &rig->screen.mode;
    const bool ours = !plan->choices->foreign;
    rig->line_clocks = tv_axis_total(&mode->h);
    rig->frame_clocks = rig->line_clocks * tv_axis_total(&mode->v);
    rig->bus = (tv_bus){rig->timeline,
                        &rig->readback,
                        &rig->screen,
                        .driver = core->bus,
                        .ours = ours,
                        .size = core->golden->size(&rig->screen),
                        .base = core->base_address,
                        .seed = plan->seed,
                        .stalls = !plan->scene->no_stalls,
                        .on_write_issued = tv_rig_on_write_issued,
                        .on_write_answered = tv_rig_on_write_answered,
                        .context = rig};
    tv_rig_set_bus_clock(rig, default_bus_mhz / mode->mhz, 0);
    rig->monitor = tv_monitor_create(&(tv_monitor_setup){.mode = *mode,
                                                         .any_vsync_convention = !ours,
                                                         .on_line = on_line,
                                                         .on_frame = on_frame,
                                                         .context = rig});
    rig->comparer = tv_comparer_create(core->golden, &rig->screen, core->latency);
    rig->reset_watch.latency = core->latency;
    rig->written = tv_golden_create(core->golden, &rig->screen);
    rig->engine->picture = tv_comparer_state(rig->comparer)->last;
    rig->engine->view =
        (tv_wave_view){.top = core->top, .groups = core->wave_groups, .ports_only = !ours};
    tv_engine_add_checker(rig->engine, (tv_checker){rig, on_samples, .has_stopped = has_stopped,
                                                    .finish = finish, .judge = tv_rig_judge,
                                                    .release = release, .may_skip = may_skip});
}

static bool connect(tv_rig *rig, tv_error *error) {
    const tv_core *core = rig->core;
    const char *tied_name = rig->setup.tied_port;
    const tv_port *tied = NULL;
    if ((core->reset && !(rig->reset_pin = tv_engine_port(rig->engine, core->reset, error))) ||
        !core->bus->attach(&rig->bus, error) ||
        (tied_name && !(tied = tv_engine_port(rig->engine, tied_name, error))))
        return tv_fail_within(error, "%s: ", core->top);
    static const char *const stream_inputs[] = {"in_valid", "in_data", "reply_ready"};
    for (size_t i = 0; core->bus->stream && i < TV_COUNT(stream_inputs); i++)
        tv_bus_let_glitch(&rig->bus, tv_dut_port(rig->timeline->dut, stream_inputs[i]));
    if (tied)
        tv_port_set(tied, rig->setup.tied_value);
    if (rig->reset_pin)
        tv_port_set(rig->reset_pin, !core->reset_level); // so that reset has an edge
    return tv_plan_power_on(rig->setup.plan, rig->timeline->dut, error);
}

tv_rig *tv_rig_create(const tv_rig_setup *setup, tv_error *error) {
    const tv_plan *plan = setup->plan;
    const tv_trace trace = {setup->waveform, .excerpt = {setup->trace_from, setup->trace_to,
                                                         setup->marker, setup->trace_bursts_from}};
    tv_engine *engine = tv_engine_open(
        &(tv_engine_setup){setup->library, plan->seed, plan->core->clock, plan->screen.mode.mhz,
                           trace.path ? &trace : NULL, .policy = plan->choices->policy,
                           .fill = setup->as_on_fpga ? TV_FILL_ZEROS : TV_FILL_RANDOM},
        error);
    if (!engine)
        return NULL;
    if (setup->as_on_fpga)
        tv_dut_mute(engine->timeline.dut);
    tv_rig *rig = tv_alloc(1, sizeof *rig);
    rig->setup = *setup;
    rig->core = plan->core;
    rig->screen = tv_plan_screen(plan, setup->variant);
    rig->engine = engine;
    rig->timeline = &engine->timeline;
    plug_in(rig);
    tv_glitch_add(engine, true);
    tv_engine_begin(engine);
    if (!connect(rig, error)) {
        tv_rig_free(rig);
        return NULL;
    }
    tv_rig_begin(rig);
    return rig;
}

tv_rig *tv_rig_build(const tv_plan *plan, unsigned variant, unsigned frames, const tv_trace *trace,
                     tv_error *error) {
    char *library = NULL;
    if (!tv_plan_build(plan, variant, trace != NULL, &library, error))
        return NULL;
    const tv_excerpt excerpt = trace ? trace->excerpt : (tv_excerpt){0};
    tv_rig *rig = tv_rig_create(
        &(tv_rig_setup){plan, variant, library, frames, trace ? trace->path : NULL, excerpt.from,
                        excerpt.to, excerpt.bursts_from, .marker = excerpt.marker},
        error);
    if (!rig) {
        free(library);
        return NULL;
    }
    tv_engine_own(rig->engine, library, free); // a probe loads it again
    tv_rig_check_soundness(rig);
    tv_design design = {0};
    if (trace && tv_plan_design(plan, variant, &design, &(tv_error){0}))
        tv_stages_take_design(rig->engine, &design);
    else
        tv_design_free(&design);
    return rig;
}

void tv_rig_free(tv_rig *rig) {
    tv_engine_close(rig->engine);
}

tv_engine *tv_rig_engine(const tv_rig *rig) {
    return rig->engine;
}
