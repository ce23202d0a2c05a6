// SPDX-License-Identifier: MIT
// Collects whole frames from the monitor, and looks in them for the stated screens.
#include "firmware/watcher.h"

#include "base/memory.h"
#include "run/power_on.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { RESET_CLOCKS = 4 };

static size_t area(const tv_picture *picture) {
    return (size_t)picture->width * picture->height;
}

static tv_picture blank_picture(const tv_mode *mode) {
    return (tv_picture){mode->h.active, mode->v.active,
                        tv_alloc((size_t)mode->h.active * mode->v.active, sizeof(tv_sample))};
}

static void copy_picture(tv_picture *to, const tv_picture *from) {
    memcpy(to->pixels, from->pixels, area(from) * sizeof(tv_sample));
}

static unsigned blink_frames(const tv_watcher *watcher) {
    return TV_MAX(watcher->plan->core->golden->blink_frames, 1U);
}

/* Compares the frame that has come with the next screen, and keeps it if none has come closer. */
static bool shows_next_screen(tv_watcher *watcher) {
    tv_screens_render(watcher->screens, watcher->seen, watcher->frames, &watcher->wanted);
    size_t wrong = 0;
    for (size_t i = 0; i < area(&watcher->coming); i++)
        wrong += watcher->coming.pixels[i] != watcher->wanted.pixels[i];
    if (watcher->nearest.wrong_pixels == 0 || wrong < watcher->nearest.wrong_pixels) {
        watcher->nearest.wrong_pixels = wrong;
        copy_picture(&watcher->nearest.actual, &watcher->coming);
        copy_picture(&watcher->nearest.expected, &watcher->wanted);
    }
    return wrong == 0;
}

static void on_line(void *context, const tv_scanline *line) {
    const tv_picture *picture = &((tv_watcher *)context)->coming;
    for (unsigned x = 0; line->y < picture->height && x < TV_MIN(line->length, picture->width); x++)
        picture->pixels[(size_t)line->y * picture->width + x] = line->samples[x] & TV_PIN_PIXEL;
}

/* The last screen is for the steady frames alone, and each of them must show it. */
static void on_frame(void *context) {
    tv_watcher *watcher = context;
    const size_t count = watcher->screens->count;
    while (watcher->seen + 1 < count && shows_next_screen(watcher))
        watcher->seen++;
    if (watcher->frames >= watcher->first_steady && watcher->seen + 1 == count &&
        watcher->nearest.wrong_pixels == 0)
        shows_next_screen(watcher);
    if (watcher->frames % blink_frames(watcher) == 0)
        copy_picture(&watcher->last, &watcher->coming);
    watcher->frames++;
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    tv_monitor_feed(((tv_watcher *)context)->monitor, clock, samples, count);
}

static void reset_video(tv_dut *dut, const tv_core *core) {
    const tv_port *reset = tv_dut_port(dut, core->reset);
    tv_sample unseen[RESET_CLOCKS];
    tv_port_set(reset, core->reset_level);
    tv_dut_run(dut, unseen, RESET_CLOCKS);
    tv_port_set(reset, !core->reset_level);
    tv_dut_settle(dut);
}

bool tv_watcher_start(tv_watcher *watcher, const tv_plan *plan, const tv_screens *screens,
                      const char *library, tv_error *error) {
    const tv_mode *mode = &plan->screen.mode;
    *watcher = (tv_watcher){
        .plan = plan,
        .screens = screens,
        .first_steady = UINT_MAX,
        .timeline = {.dut = tv_dut_open(library, plan->seed, error),
                     .period_ps = 2 * (uint64_t)llround(fmax(0.5e6 / mode->mhz, 2)),
                     .on_samples = on_samples,
                     .context = watcher},
        .monitor = tv_monitor_create(&(tv_monitor_setup){
            .mode = *mode, .on_line = on_line, .on_frame = on_frame, .context = watcher}),
        .coming = blank_picture(mode),
        .last = blank_picture(mode),
        .wanted = blank_picture(mode),
        .nearest = {.actual = blank_picture(mode), .expected = blank_picture(mode)},
    };
    tv_dut *dut = watcher->timeline.dut;
    if (!dut || !(plan->has_font_file ? tv_power_on_core(dut, plan->core, &plan->font, error)
                                      : tv_power_on(dut, ".", error)))
        return false;
    watcher->timeline.clock_pin = tv_dut_port(dut, plan->core->clock);
    if (plan->core->reset)
        reset_video(dut, plan->core);
    return true;
}

static void report_unseen(const tv_watcher *watcher, tv_faults *faults) {
    const tv_picture *actual = &watcher->nearest.actual;
    const tv_sample *expected = watcher->nearest.expected.pixels;
    const char *path = watcher->plan->scene->path;
    const size_t wrong = watcher->nearest.wrong_pixels;
    tv_fault *fault =
        watcher->seen + 1 == watcher->screens->count
            ? tv_fault_add(faults, TV_FAULT_PIXELS, watcher->timeline.clock,
                           "the last picture differs from %s in %zu pixels", path, wrong)
            : tv_fault_add(faults, TV_FAULT_PIXELS, watcher->timeline.clock,
                           "no whole frame showed the screen of %s:%u; the nearest differs in %zu "
                           "pixels",
                           path, watcher->screens->items[watcher->seen].line, wrong);
    size_t first = 0;
    while (actual->pixels[first] == expected[first])
        first++;
    const tv_sample want = expected[first];
    const tv_sample got = actual->pixels[first];
    tv_append(fault->place, sizeof fault->place,
              "first at x=%zu y=%zu: expected #%06X, got #%06X%s", first % actual->width,
              first / actual->width, want & TV_PIN_RGB, got & TV_PIN_RGB,
              (want ^ got) == TV_PIN_DATA ? " with the other pixel_data" : "");
}

/* No command takes longer than a frame. The monitor knows that one has ended once a line fails to
 * come. */
static void play_out(tv_watcher *watcher) {
    const tv_mode *mode = &watcher->plan->screen.mode;
    const uint64_t line = tv_axis_total(&mode->h);
    const uint64_t frame = line * tv_axis_total(&mode->v);
    const uint64_t steady =
        watcher->timeline.clock + line + (watcher->plan->core->golden->command.starts ? frame : 0);
    watcher->first_steady = (unsigned)(steady / frame + 1);
    tv_timeline_run_to_clock(&watcher->timeline,
                             (watcher->first_steady + blink_frames(watcher)) * frame + line);
    tv_timeline_flush(&watcher->timeline);
}

void tv_watcher_finish(tv_watcher *watcher, tv_result *result) {
    play_out(watcher);
    tv_monitor_finish(watcher->monitor, &result->timing, &result->faults);
    result->frames = watcher->frames;
    result->clocks = watcher->timeline.clock;
    if (watcher->frames < watcher->first_steady + blink_frames(watcher)) {
        tv_fault_add(&result->faults, TV_FAULT_V_TIMING, 0, "too few whole frames came");
        return;
    }
    if (watcher->seen + 1 == watcher->screens->count && watcher->nearest.wrong_pixels == 0)
        watcher->seen++;
    result->pixels = watcher->seen * area(&watcher->last);
    if (watcher->seen < watcher->screens->count)
        report_unseen(watcher, &result->faults);
}

void tv_watcher_free(tv_watcher *watcher) {
    if (watcher->timeline.dut)
        tv_dut_close(watcher->timeline.dut);
    tv_monitor_free(watcher->monitor);
    free(watcher->coming.pixels);
    free(watcher->last.pixels);
    free(watcher->wanted.pixels);
    free(watcher->nearest.actual.pixels);
    free(watcher->nearest.expected.pixels);
}
