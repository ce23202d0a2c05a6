// SPDX-License-Identifier: MIT
#include "viewer.h"

#include "base/memory.h"
#include "diagnosis/diagnose.h"
#include "monitor/receiver.h"

#include <math.h>
#include <stdlib.h>

enum { FRAMES_OF_PATIENCE = 3, LINES_OF_WAVEFORM = 4 };
static const double clock_tolerance = 0.005; // VESA's

struct tv_viewer {
    tv_engine *engine;
    const tv_screen *screen;
    tv_golden golden;
    tv_monitor *monitor;
    tv_comparer *comparer;
    bool saw_vsync_low, saw_vsync_high;
    tv_sample last;
    bool is_misaligned;
    uint64_t fed, line_clocks, frame_clocks;
    uint64_t from, until, first_pixel; // clocks
    bool is_done;
    tv_result verdict; // once it is done
    unsigned shown;
};

static const tv_golden *core_golden; // a renderer has no context

/* DVI has no pin for pixel_data. */
static void render_colour(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                          unsigned to, tv_sample *line) {
    core_golden->render(screen, memory, y, from, to, line);
    for (unsigned x = from; x < to; x++)
        line[x] &= TV_PIN_RGB;
}

static void on_action(void *comparer, const tv_action *action) {
    if (action->kind == TV_DO_TRANSFER && action->transfer.write)
        tv_comparer_write(comparer, 0, action->transfer.address, action->transfer.value);
}

static void on_line(void *context, const tv_scanline *line) {
    tv_viewer *viewer = context;
    if (line->y == 0)
        viewer->first_pixel = line->clock;
    tv_comparer_line(viewer->comparer, line);
}

static void show_frame(tv_viewer *viewer) {
    tv_engine_take_frame(viewer->engine, &(tv_frame){tv_comparer_state(viewer->comparer)->last,
                                                     viewer->shown++, viewer->first_pixel,
                                                     viewer->line_clocks, .clocks_per_pixel = 1});
}

static void on_frame(void *context) {
    tv_viewer *viewer = context;
    tv_comparer_end_frame(viewer->comparer, true);
    if (viewer->is_done)
        show_frame(viewer);
}

static void await_frame(tv_viewer *viewer) {
    viewer->monitor = tv_monitor_create(
        &(tv_monitor_setup){viewer->screen->mode, .any_vsync_convention = true, .on_line = on_line,
                            .on_frame = on_frame, .context = viewer});
    viewer->saw_vsync_low = viewer->saw_vsync_high = false;
    viewer->fed = 0;
}

static void reach_verdict(tv_viewer *viewer) {
    tv_result *verdict = &viewer->verdict;
    const tv_comparison *comparison = tv_comparer_state(viewer->comparer);
    tv_monitor_finish(viewer->monitor, &verdict->timing, &verdict->faults);
    tv_comparer_end_frame(viewer->comparer, false);
    tv_diagnose_briefly(&(tv_findings){.golden = &viewer->golden,
                                       .screen = viewer->screen,
                                       .mismatch = &comparison->mismatch,
                                       .readback = &(tv_readback){0}},
                        &verdict->faults);
    if (verdict->faults.count == 0 && comparison->frames == 0)
        tv_fault_add(&verdict->faults, TV_FAULT_V_TIMING, 0,
                     "no whole frame came, so nothing was checked");
    verdict->frames = comparison->frames;
    verdict->pixels = comparison->pixels;
    verdict->has_difference = comparison->mismatch.count > 0;
    viewer->is_done = true;
    show_frame(viewer);
    tv_monitor_free(viewer->monitor);
    await_frame(viewer);
}

/* The monitor has judged the line in which vsync moves, but not the clock. */
static void check_alignment(tv_viewer *viewer, uint64_t clock, tv_sample sample) {
    const tv_sample moved = sample ^ viewer->last;
    const bool hsync_is_high = sample & TV_PIN_HSYNC;
    const bool line_begins =
        moved & TV_PIN_HSYNC && hsync_is_high == viewer->screen->mode.h.positive;
    if (viewer->fed && moved & TV_PIN_VSYNC && !line_begins && !viewer->is_misaligned) {
        viewer->is_misaligned = true;
        tv_fault_add(&viewer->verdict.faults, TV_FAULT_V_TIMING, clock,
                     "vsync does not move on hsync's leading edge");
    }
    viewer->last = sample;
}

static void take_sample(tv_viewer *viewer, uint64_t clock, tv_sample sample) {
    *(sample & TV_PIN_VSYNC ? &viewer->saw_vsync_high : &viewer->saw_vsync_low) = true;
    const bool starts = viewer->saw_vsync_low && viewer->saw_vsync_high && (sample & TV_PIN_ENABLE);
    if (viewer->fed == 0 && !starts)
        return;
    if (viewer->fed == 0 && !viewer->is_done)
        viewer->verdict.excerpt =
            (tv_excerpt){clock, clock + LINES_OF_WAVEFORM * viewer->line_clocks, .marker = clock};
    check_alignment(viewer, clock, sample);
    tv_monitor_feed(viewer->monitor, clock, &sample, 1);
    if (++viewer->fed == viewer->frame_clocks + viewer->line_clocks && !viewer->is_done)
        reach_verdict(viewer);
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    tv_viewer *viewer = context;
    for (size_t i = 0; i < count; i++)
        if (clock + i >= viewer->from && samples[i] != TV_NO_SIGNAL)
            take_sample(viewer, clock + i, samples[i]);
}

static bool wants_more(const void *context) {
    const tv_viewer *viewer = context;
    return !viewer->is_done && tv_engine_now(viewer->engine) < viewer->until;
}

/* The picture is black unless a whole frame came. */
static void finish(void *context) {
    const tv_viewer *viewer = context;
    viewer->engine->picture = tv_comparer_state(viewer->comparer)->last;
}

static void judge(void *context, tv_result *result) {
    const tv_viewer *viewer = context;
    const tv_result *verdict = &viewer->verdict;
    const tv_mode *mode = &viewer->screen->mode;
    const double mhz = result->clock_mhz;
    tv_faults *faults = &result->faults;
    tv_result_set_mode(result, mode);
    if (faults->count > 0)
        return;
    if (fabs(mhz / mode->mhz - 1) > clock_tolerance)
        tv_fault_add(faults, TV_FAULT_H_TIMING, 0,
                     "the PLL gives a pixel clock of %g MHz, and the mode needs %g", mhz,
                     mode->mhz);
    if (!viewer->is_done)
        tv_fault_add(faults, TV_FAULT_NO_SYNC, 0, "no vsync with a frame after it came over DVI");
    for (size_t i = 0; i < verdict->faults.count && faults->count < TV_COUNT(faults->items); i++)
        faults->items[faults->count++] = verdict->faults.items[i];
    result->timing = verdict->timing;
    result->frames = verdict->frames;
    result->pixels = verdict->pixels;
    result->excerpt = verdict->excerpt;
    if (verdict->has_difference)
        viewer->engine->mismatch = &tv_comparer_state(viewer->comparer)->mismatch;
}

static void release(void *context) {
    tv_viewer *viewer = context;
    tv_monitor_free(viewer->monitor);
    tv_comparer_free(viewer->comparer);
    free(viewer);
}

tv_viewer *tv_viewer_add(tv_engine *engine, const tv_plan *plan) {
    const tv_mode *mode = &plan->screen.mode;
    tv_viewer *viewer = tv_alloc(1, sizeof *viewer);
    viewer->engine = engine;
    viewer->screen = &plan->screen;
    viewer->line_clocks = tv_axis_total(&mode->h);
    viewer->frame_clocks = viewer->line_clocks * tv_axis_total(&mode->v);
    viewer->from = TV_NEVER;
    core_golden = plan->core->golden;
    viewer->golden = *core_golden;
    viewer->golden.render = render_colour;
    viewer->comparer = tv_comparer_create(&viewer->golden, viewer->screen, plan->core->latency);
    await_frame(viewer);

    const tv_stage stage = {plan->core, viewer->screen, plan->seed, on_action,
                            .context = viewer->comparer};
    tv_error ignored; // the plan has rehearsed the scene
    tv_scene_play(plan->scene, &stage, &ignored);
    tv_engine_add_checker(engine,
                          (tv_checker){viewer, on_samples, .wants_more = wants_more,
                                       .finish = finish, .judge = judge, .release = release});
    return viewer;
}

void tv_viewer_expect(tv_viewer *viewer, const uint8_t *memory) {
    for (uint32_t address = 0; address < viewer->golden.size(viewer->screen); address += TV_LANES) {
        const tv_word word = {true, address, TV_ALL_LANES, .data = tv_word_at(memory + address)};
        tv_comparer_begin_word(viewer->comparer, 0, &word);
        tv_comparer_end_word(viewer->comparer, 0, &word);
    }
}

void tv_viewer_look(tv_viewer *viewer) {
    viewer->from = tv_engine_now(viewer->engine);
    viewer->until = viewer->from + FRAMES_OF_PATIENCE * viewer->frame_clocks;
}
