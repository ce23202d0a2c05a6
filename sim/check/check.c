// SPDX-License-Identifier: MIT
#include "check/check.h"

#include "check/bench.h"
#include "engine/glitch.h"
#include "engine/steady.h"

/* Each is a file. A checker may drop the faults of those before it that follow from its own. */
#define PLUG_INS(X)                                                                                \
    X(signal)                                                                                      \
    X(lanes)                                                                                       \
    X(rate) X(wiring) X(picture) X(model) X(glitch) X(unset) X(soundness) X(wave_signals) X(read)

#define DECLARE(name) tv_check_plug_in tv_check_##name;
PLUG_INS(DECLARE)

void tv_check_glitch(const tv_check_setup *setup, tv_engine *engine) {
    (void)setup;
    tv_glitch_add(engine, false);
}

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    const tv_check_setup *setup = context;
    const double paced = tv_subject_pinout(setup->subject)->pace.mhz;
    const double mhz = paced > 0 ? paced
                       : trace   ? trace->mhz
                                 : tv_subject_clock_mhz(setup->subject);
    tv_engine *engine =
        tv_subject_engine(setup->subject, mhz > 0 ? mhz : tv_modes[0].mhz, trace, error);
    if (!engine)
        return NULL;
#define PLUG_IN(name) tv_check_##name(setup, engine);
    PLUG_INS(PLUG_IN)
    return engine;
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    (void)error;
    tv_steady_run(engine, ((const tv_check_setup *)context)->frames, TV_NEVER);
    return true;
}

tv_job tv_check_job(const tv_check_setup *setup) {
    return (tv_job){(void *)setup, .start = start, .play = play};
}
