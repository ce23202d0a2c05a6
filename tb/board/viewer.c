// SPDX-License-Identifier: MIT
#include "viewer.h"

#include "base/memory.h"
#include "diagnosis/diagnose.h"

#include <stdlib.h>

struct tv_viewer {
    const tv_screen *screen;
    tv_golden golden;
    tv_monitor *monitor;
    tv_comparer *comparer;
    bool saw_vsync_low, saw_vsync_high;
    uint64_t fed, wanted;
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

static void on_line(void *comparer, const tv_scanline *line) {
    tv_comparer_line(comparer, line);
}

static void on_frame(void *comparer) {
    tv_comparer_end_frame(comparer, true);
}

tv_viewer *tv_viewer_create(const tv_plan *plan) {
    const tv_mode *mode = &plan->screen.mode;
    tv_viewer *viewer = tv_alloc(1, sizeof *viewer);
    viewer->screen = &plan->screen;
    viewer->wanted = (uint64_t)tv_axis_total(&mode->h) * (tv_axis_total(&mode->v) + 1);
    core_golden = plan->core->golden;
    viewer->golden = *core_golden;
    viewer->golden.render = render_colour;
    viewer->comparer = tv_comparer_create(&viewer->golden, viewer->screen, plan->core->latency);
    viewer->monitor = tv_monitor_create(&(tv_monitor_setup){
        .mode = *mode, .on_line = on_line, .on_frame = on_frame, .context = viewer->comparer});

    const tv_stage stage = {plan->core, viewer->screen, plan->seed, on_action,
                            .context = viewer->comparer};
    tv_error ignored; // the plan has rehearsed the scene
    tv_scene_play(plan->scene, &stage, &ignored);
    return viewer;
}

void tv_viewer_expect(tv_viewer *viewer, const uint8_t *memory) {
    for (uint32_t address = 0; address < viewer->golden.size(viewer->screen); address += TV_LANES) {
        const tv_word word = {true, address, TV_ALL_LANES, .data = tv_word_at(memory + address)};
        tv_comparer_begin_word(viewer->comparer, 0, &word);
        tv_comparer_end_word(viewer->comparer, 0, &word);
    }
}

void tv_viewer_free(tv_viewer *viewer) {
    tv_monitor_free(viewer->monitor);
    tv_comparer_free(viewer->comparer);
    free(viewer);
}

void tv_viewer_feed(tv_viewer *viewer, uint64_t clock, tv_sample sample) {
    *(sample & TV_PIN_VSYNC ? &viewer->saw_vsync_high : &viewer->saw_vsync_low) = true;
    const bool starts = viewer->saw_vsync_low && viewer->saw_vsync_high && (sample & TV_PIN_ENABLE);
    if ((viewer->fed > 0 || starts) && !tv_viewer_done(viewer)) {
        tv_monitor_feed(viewer->monitor, clock, &sample, 1);
        viewer->fed++;
    }
}

bool tv_viewer_done(const tv_viewer *viewer) {
    return viewer->fed == viewer->wanted;
}

void tv_viewer_judge(tv_viewer *viewer, tv_result *result) {
    tv_faults *faults = &result->faults;
    if (!tv_viewer_done(viewer)) {
        tv_fault_add(faults, TV_FAULT_NO_SYNC, 0, "no vsync with a frame after it came over DVI");
        return;
    }
    const tv_comparison *comparison = tv_comparer_state(viewer->comparer);
    tv_monitor_finish(viewer->monitor, &result->timing, faults);
    tv_comparer_end_frame(viewer->comparer, false);
    tv_diagnose_briefly(&(tv_findings){.golden = &viewer->golden,
                                       .screen = viewer->screen,
                                       .mismatch = &comparison->mismatch,
                                       .readback = &(tv_readback){0}},
                        faults);
    if (faults->count == 0 && comparison->frames == 0)
        tv_fault_add(faults, TV_FAULT_V_TIMING, 0, "no whole frame came, so nothing was checked");
    result->frames = comparison->frames;
    result->pixels = comparison->pixels;
}

const tv_picture *tv_viewer_picture(const tv_viewer *viewer) {
    return &tv_comparer_state(viewer->comparer)->last;
}
