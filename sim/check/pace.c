// SPDX-License-Identifier: MIT
// How long a design's line, frame and second are, for steps that wait or send at a baud rate.
#include "check/frames.h"
#include "check/lanes.h"

#include <math.h>

double tv_pinout_clock_mhz(const tv_pinout *pinout) {
    const tv_rate rate = tv_clock_rate(&pinout->tree, pinout->tree.main);
    return rate.witness == TV_RATE_UNKNOWN ? 0
                                           : rate.mhz / tv_lanes_clocks_per_sample(&pinout->lanes);
}

static void on_frame(void *context, const tv_frame *frame) {
    tv_video_pace *pace = context;
    pace->start = pace->width ? pace->start : frame->clock;
    pace->line = frame->line_clocks;
    pace->width = frame->picture.width;
    pace->height = frame->picture.height;
}

bool tv_find_pace(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    tv_engine *engine = tv_bench_start(bench, pinout, error);
    if (!engine)
        return false;
    tv_video_pace *pace = &pinout->pace;
    tv_scope_setup setup = tv_pinout_scope(pinout, on_frame, pace);
    setup.mode = bench->mode;
    const tv_scope *scope = tv_run_into_scope(engine, &setup, TV_UNTIL_A_FRAME);
    pace->mhz = tv_scope_clock_mhz(scope);
    if (pace->width && tv_scope_frame_rate(scope) > 0)
        pace->frame = (uint64_t)llround(pace->mhz * 1e6 / tv_scope_frame_rate(scope));
    tv_engine_close(engine);
    return true;
}
