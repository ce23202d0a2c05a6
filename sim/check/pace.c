// SPDX-License-Identifier: MIT
// How long a design's line, frame and second are, for steps that wait or send at a baud rate.
#include "check/bench.h"
#include "check/lanes.h"
#include "scope/scope.h"

#include <math.h>

typedef struct {
    tv_scope *scope;
    tv_pace *pace;
} checker;

double tv_pinout_clock_mhz(const tv_pinout *pinout) {
    const tv_rate rate = tv_clock_rate(&pinout->tree, pinout->clocks[0]);
    return rate.witness == TV_RATE_UNKNOWN ? 0
                                           : rate.mhz / tv_lanes_clocks_per_sample(&pinout->lanes);
}

static void on_frame(void *context, const tv_frame *frame) {
    tv_pace *pace = context;
    pace->start = pace->width ? pace->start : frame->clock;
    pace->line = frame->line_clocks;
    pace->width = frame->picture.width;
    pace->height = frame->picture.height;
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    tv_scope_feed(((const checker *)context)->scope, samples, count);
}

static bool wants_more(const void *context) {
    const checker *self = context;
    return !self->pace->width && !tv_scope_has_enough(self->scope);
}

bool tv_find_pace(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    tv_engine *engine = tv_bench_start(bench, pinout, error);
    if (!engine)
        return false;
    tv_pace *pace = &pinout->pace;
    checker self = {tv_scope_create(&(tv_scope_setup){.mode = bench->mode,
                                                      .has_enable = *pinout->enable,
                                                      .enable_blanks = pinout->enable_blanks,
                                                      .has_no_syncs = pinout->has_no_syncs,
                                                      .clock_mhz = tv_pinout_clock_mhz(pinout),
                                                      .on_frame = on_frame,
                                                      .context = pace}),
                    pace};
    tv_engine_add_checker(engine, (tv_checker){&self, on_samples, .wants_more = wants_more});
    tv_engine_run_out(engine);
    pace->mhz = tv_scope_clock_mhz(self.scope);
    if (pace->width && tv_scope_frame_rate(self.scope) > 0)
        pace->frame = (uint64_t)llround(pace->mhz * 1e6 / tv_scope_frame_rate(self.scope));
    tv_engine_close(engine);
    tv_scope_free(self.scope);
    return true;
}
