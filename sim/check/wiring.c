// SPDX-License-Identifier: MIT
// The checker of how the design was wired up: what showed then, and what suggests a wrong guess.
#include "base/memory.h"
#include "check/check.h"
#include "monitor/scan.h"

#include <stdlib.h>

typedef struct {
    const tv_subject *subject;
    const tv_engine *engine;
    bool has_been_lit;
} checker;

static void on_frame(void *context, const tv_frame *frame) {
    checker *self = context;
    const size_t area = tv_picture_area(&frame->picture);
    self->has_been_lit =
        self->has_been_lit || tv_find_change(frame->picture.pixels, 0, area, 0, TV_PIN_RGB) < area;
}

static void judge(void *context, tv_result *result) {
    const checker *self = context;
    tv_subject_judge(self->subject, &result->faults);
    if (!self->has_been_lit && result->frames && !tv_engine_wants_more(self->engine))
        tv_subject_warn_of_black(self->subject, &result->warnings);
    if (tv_fault_has(&result->faults, TV_FAULT_NO_SYNC) &&
        !tv_dut_halted(self->engine->timeline.dut))
        tv_subject_warn_of_stillness(self->subject, &result->warnings);
}

void tv_check_wiring(const tv_check_setup *setup, tv_engine *engine) {
    checker *self = tv_duplicate(&(checker){setup->subject, .engine = engine}, sizeof *self);
    tv_engine_add_checker(engine, (tv_checker){self, .on_frame = on_frame, .judge = judge,
                                               .release = free, .may_skip = tv_may_always_skip});
}
