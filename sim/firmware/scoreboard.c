// SPDX-License-Identifier: MIT
#include "firmware/scoreboard.h"

#include "base/memory.h"
#include "check/expect_change.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { RESET_CLOCKS = 4, LINES_OF_PICTURE = 16 };

tv_engine *tv_start_video(const tv_plan *plan, const char *library, const tv_trace *trace,
                          tv_error *error) {
    const tv_core *core = plan->core;
    tv_engine *engine =
        tv_engine_open(&(tv_engine_setup){library, plan->seed, core->clock, plan->screen.mode.mhz,
                                          trace, .policy = plan->choices->policy},
                       error);
    if (!engine || !tv_plan_power_on(plan, engine->timeline.dut, error)) {
        tv_engine_close(engine);
        return NULL;
    }
    if (core->reset) {
        const tv_port *reset = tv_dut_port(engine->timeline.dut, core->reset);
        tv_port_set(reset, core->reset_level);
        tv_engine_run_to(engine, RESET_CLOCKS);
        tv_port_set(reset, !core->reset_level);
        tv_timeline_settle(&engine->timeline);
    }
    tv_engine_begin(engine);
    return engine;
}

static unsigned blink_frames(const tv_scoreboard *self) {
    return TV_MAX(self->plan->core->golden->blink_frames, 1U);
}

/* Compares a frame with the next screen, and keeps it if none has come closer. */
static bool shows_next_screen(tv_scoreboard *self, const tv_frame *frame) {
    tv_screens_render(self->screens, self->seen, frame->number, &self->wanted);
    const tv_mismatch found = tv_mismatch_of(&self->wanted, frame);
    if (self->nearest.count == 0 || found.count < self->nearest.count) {
        tv_mismatch_free(&self->nearest);
        self->nearest = found;
        tv_mismatch_keep(&self->nearest, &self->wanted, &frame->picture);
    }
    return found.count == 0;
}

static void on_line(void *context, const tv_scanline *line) {
    tv_scoreboard *self = context;
    const tv_picture *picture = &self->coming;
    if (line->y == 0)
        self->first_pixel = line->clock;
    for (unsigned x = 0; line->y < picture->height && x < TV_MIN(line->length, picture->width); x++)
        tv_picture_line(picture, line->y)[x] = line->samples[x] & TV_PIN_PIXEL;
}

/* The last screen is for the steady frames alone, and each of them must show it. */
static void on_frame(void *context) {
    tv_scoreboard *self = context;
    const tv_frame frame = {self->coming, self->frames++, self->first_pixel,
                            tv_axis_total(&self->plan->screen.mode.h), .clocks_per_pixel = 1};
    self->coming = self->last;
    self->last = frame.picture;
    const size_t count = self->screens->count;
    while (self->seen + 1 < count && shows_next_screen(self, &frame))
        self->seen++;
    if (frame.number >= self->first_steady && self->seen + 1 == count && !self->nearest.count)
        shows_next_screen(self, &frame);
    if (frame.number % blink_frames(self) == 0)
        memcpy(self->lit.pixels, frame.picture.pixels,
               tv_picture_area(&self->lit) * sizeof(tv_sample));
    tv_engine_take_frame(self->engine, &frame);
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    tv_monitor_feed(((tv_scoreboard *)context)->monitor, clock, samples, count);
}

/* The monitor knows that a frame has ended once a line fails to come. */
void tv_scoreboard_play_out(tv_scoreboard *self) {
    const tv_mode *mode = &self->plan->screen.mode;
    const uint64_t line = tv_axis_total(&mode->h);
    const uint64_t frame = line * tv_axis_total(&mode->v);
    const uint64_t longest_command = self->plan->core->golden->command.starts ? frame : 0;
    self->first_steady =
        (unsigned)((tv_engine_now(self->engine) + line + longest_command) / frame + 1);
    tv_engine_run_to(self->engine, (self->first_steady + blink_frames(self)) * frame + line);
}

static void finish(void *context) {
    const tv_scoreboard *self = context;
    self->engine->picture = self->lit;
}

/* The firmware may have drawn anything, so a cause is given only if it explains every pixel. */
static void report_unseen(const tv_scoreboard *self, tv_faults *faults) {
    const tv_mismatch *nearest = &self->nearest;
    const char *path = self->plan->scene->path;
    const tv_difference difference =
        tv_difference_find(&nearest->expected, &nearest->actual, (unsigned[]){8, 8, 8});
    tv_faults causes = {0};
    if (difference.explained)
        tv_difference_report(&difference, path, &causes);
    const tv_fault_kind kind = causes.count > 0 ? causes.items[0].kind : TV_FAULT_PIXELS;
    tv_fault *fault =
        self->seen + 1 == self->screens->count
            ? tv_fault_add(faults, kind, 0,
                           "the last picture differs from %s in %" PRIu64 " pixels", path,
                           nearest->count)
            : tv_fault_add(faults, kind, 0,
                           "no whole frame showed the screen of %s:%u; the nearest differs in "
                           "%" PRIu64 " pixels",
                           path, self->screens->items[self->seen].line, nearest->count);
    for (size_t i = 0; i < causes.count; i++)
        tv_append(fault->message, sizeof fault->message, "; %s", causes.items[i].message);
    tv_mismatch_locate(nearest, NULL, fault);
    self->engine->mismatch = nearest;
}

static void judge(void *context, tv_result *result) {
    const tv_scoreboard *self = context;
    tv_monitor_judge(self->monitor, &result->timing, &result->faults);
    tv_result_set_mode(result, &self->plan->screen.mode);
    result->frames = self->frames;
    result->excerpt = (tv_excerpt){0, LINES_OF_PICTURE * result->line_clocks, .marker = 0};
    if (self->first_steady == UINT_MAX)
        return;
    if (self->frames < self->first_steady + blink_frames(self)) {
        tv_fault_add(&result->faults, TV_FAULT_V_TIMING, 0,
                     "the core sent too few whole frames to check the last screen");
        return;
    }
    const bool shows_last = self->seen + 1 == self->screens->count && !self->nearest.count;
    result->pixels = (self->seen + shows_last) * tv_picture_area(&self->lit);
    if (self->seen + shows_last < self->screens->count)
        report_unseen(self, &result->faults);
}

static void release(void *context) {
    tv_scoreboard *self = context;
    tv_monitor_free(self->monitor);
    tv_mismatch_free(&self->nearest);
    free(self->coming.pixels);
    free(self->last.pixels);
    free(self->wanted.pixels);
    free(self->lit.pixels);
    free(self);
}

tv_scoreboard *tv_scoreboard_add(tv_engine *engine, const tv_plan *plan,
                                 const tv_screens *screens) {
    const tv_mode *mode = &plan->screen.mode;
    tv_scoreboard *self = tv_alloc(1, sizeof *self);
    *self = (tv_scoreboard){engine, plan, screens, .first_steady = UINT_MAX};
    self->monitor = tv_monitor_create(
        &(tv_monitor_setup){*mode, .on_line = on_line, .on_frame = on_frame, .context = self});
    tv_picture *const pictures[] = {&self->coming, &self->last, &self->wanted, &self->lit};
    for (size_t i = 0; i < TV_COUNT(pictures); i++)
        *pictures[i] = tv_picture_black(mode->h.active, mode->v.active);
    tv_engine_add_checker(engine, (tv_checker){self, on_samples, .finish = finish, .judge = judge,
                                               .release = release});
    return self;
}
