// SPDX-License-Identifier: MIT
#include "engine/spot.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>

enum { LINES_AROUND = 2, PATIENCE = 1 << 25 }; // clocks: several frames of any known mode

typedef struct {
    tv_spot spot;
    uint64_t fault_clock; // or TV_NEVER
    bool is_settled;      // no later frame will do better
    bool has_frame;
    tv_frame frame; // the best so far, of which only the numbers last
    uint64_t clock; // of the pixel in it
} search;

static bool read_number(const char **text, unsigned *number) {
    if (!isdigit((unsigned char)**text))
        return false;
    char *end = NULL;
    const unsigned long value = strtoul(*text, &end, 10);
    *number = (unsigned)value;
    *text = end;
    return value <= TV_LAST_SPOT_FRAME;
}

bool tv_spot_parse(const char *text, tv_spot *spot, tv_error *error) {
    const char *at = text;
    *spot = (tv_spot){0};
    bool is_read = read_number(&at, &spot->x) && *at++ == ',' && read_number(&at, &spot->y);
    if (is_read && *at == ',') {
        at++;
        is_read = spot->has_frame = read_number(&at, &spot->frame);
    }
    return (is_read && !*at) ||
           tv_fail(error, "'%s' is not X,Y or X,Y,FRAME, each a number from 0 to %d", text,
                   TV_LAST_SPOT_FRAME);
}

/* A fault in blanking belongs to the frame before it. */
static void on_frame(void *context, const tv_frame *frame) {
    search *self = context;
    const tv_spot *spot = &self->spot;
    const bool is_past_fault = !spot->has_frame && frame->clock > self->fault_clock;
    if (self->is_settled)
        return;
    if (!is_past_fault || !self->has_frame) {
        self->has_frame = true;
        self->frame = *frame;
        self->clock = tv_frame_clock_of(frame, spot->x, spot->y);
    }
    const uint64_t end = frame->clock + frame->picture.height * frame->line_clocks;
    self->is_settled = spot->has_frame ? frame->number >= spot->frame : end > self->fault_clock;
}

static bool is_settled(const void *context) {
    return ((const search *)context)->is_settled;
}

static bool is_inside(const search *self) {
    return self->spot.x < self->frame.picture.width && self->spot.y < self->frame.picture.height;
}

static void run_on(const search *self, const tv_result *result, tv_engine *engine) {
    const bool is_named = self->spot.has_frame;
    const uint64_t start = tv_engine_now(engine);
    const uint64_t end = is_named ? TV_NEVER : self->fault_clock == TV_NEVER ? 0 : result->clocks;
    while (!tv_engine_has_stopped(engine) && (!self->has_frame || is_inside(self)) &&
           tv_engine_now(engine) < TV_MIN(end, TV_MAX(start, self->frame.clock) + PATIENCE))
        tv_engine_run_to(engine, tv_engine_now(engine) + TV_COUNT(engine->timeline.samples));
}

static bool check_found(const search *self, const tv_engine *engine, tv_error *error) {
    const tv_spot *spot = &self->spot;
    const tv_picture *picture = &self->frame.picture;
    const char *halted = tv_dut_halted(engine->timeline.dut);
    if (!self->has_frame)
        return tv_fail(error, "no whole frame came, so there is no pixel %u,%u to show", spot->x,
                       spot->y);
    if (!is_inside(self))
        return tv_fail(error, "pixel %u,%u is outside the picture, which runs from 0,0 to %u,%u",
                       spot->x, spot->y, picture->width - 1, picture->height - 1);
    return !spot->has_frame || self->frame.number == spot->frame ||
           tv_fail(error, "frame %u never comes: the last whole one is frame %u%s%s", spot->frame,
                   self->frame.number, halted ? ", and then the design stops at " : "",
                   halted ? halted : "");
}

/* On the build that records, since another would draw other values for unset registers. */
bool tv_spot_find(const tv_job *job, const tv_result *result, const char *draft, tv_spot *spot,
                  tv_excerpt *excerpt, tv_error *error) {
    search self = {*spot, .fault_clock = TV_NEVER};
    for (size_t i = 0; i < result->faults.count; i++)
        self.fault_clock = TV_MIN(self.fault_clock, result->faults.items[i].clock);
    const uint64_t never = 1ULL << 56; // and yet it can be counted in serial clocks
    const tv_trace nothing = {draft, {never, never, .marker = 0}, result->clock_mhz};
    tv_engine *engine = job->start(job->context, &nothing, error);
    if (!engine)
        return false;
    tv_engine_add_checker(engine,
                          (tv_checker){&self, .on_frame = on_frame, .has_stopped = is_settled});
    bool is_found = tv_job_play(job, engine, error) || self.is_settled;
    if (is_found) {
        tv_timeline_flush(&engine->timeline);
        run_on(&self, result, engine);
        is_found = check_found(&self, engine, error);
    }
    const uint64_t margin = LINES_AROUND * self.frame.line_clocks;
    *excerpt = (tv_excerpt){self.clock - TV_MIN(self.clock, margin),
                            TV_MIN(self.clock + margin, engine->clock), .marker = self.clock};
    spot->frame = self.frame.number;
    tv_engine_close(engine);
    return is_found;
}
