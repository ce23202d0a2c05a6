// SPDX-License-Identifier: MIT
#include "check/frames.h"

tv_scope_setup tv_pinout_scope(const tv_pinout *pinout, void (*on_frame)(void *, const tv_frame *),
                               void *context) {
    return (tv_scope_setup){.has_enable = *pinout->enable,
                            .enable_blanks = pinout->enable_blanks,
                            .has_no_syncs = pinout->has_no_syncs,
                            .clock_mhz = tv_pinout_clock_mhz(pinout),
                            .on_frame = on_frame,
                            .context = context};
}

static void feed(void *scope, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    tv_scope_feed(scope, samples, count);
}

static bool lacks_verdict(const void *scope) {
    return !tv_scope_has_enough(scope);
}

static bool lacks_frame(const void *scope) {
    return !tv_scope_picture(scope) && lacks_verdict(scope);
}

static void release(void *scope) {
    tv_scope_free(scope);
}

const tv_scope *tv_run_into_scope(tv_engine *engine, const tv_scope_setup *setup,
                                  tv_trial_end end) {
    tv_scope *scope = tv_scope_create(setup);
    tv_engine_add_checker(
        engine, (tv_checker){scope, feed,
                             .wants_more = end == TV_UNTIL_A_FRAME ? lacks_frame : lacks_verdict,
                             .release = release});
    tv_engine_run_out(engine);
    return scope;
}
