// SPDX-License-Identifier: MIT
// The checker of --expect.
#include "check/picture.h"

#include "base/memory.h"
#include "check/check_pins.h"

#include <stdlib.h>

tv_picture_checker tv_picture_checker_for(const tv_check_setup *setup, tv_engine *engine) {
    const tv_probe *probe =
        setup->subject ? &tv_subject_design(setup->subject)->probe : setup->probe;
    tv_expect_setup expected = {setup->expected, setup->expected_name, .still = setup->still,
                                .has_enable = probe->enable || engine->decoder.decode,
                                .mode = setup->mode};
    const char *const channels[] = {probe->blue, probe->green, probe->red};
    for (size_t i = 0; i < TV_COUNT(channels); i++)
        expected.bits[i] =
            engine->decoder.decode ? 8 : TV_MIN(tv_pin_width(channels[i], engine->timeline.dut), 8);
    return (tv_picture_checker){engine, .setup = expected};
}

void tv_picture_judge(void *context, tv_result *result) {
    const tv_picture_checker *self = context;
    if (!self->expectation)
        return;
    tv_expect_judge(self->expectation, result);
    if (tv_expect_difference(self->expectation))
        self->engine->mismatch = tv_expect_difference(self->expectation);
}

void tv_picture_release(void *context) {
    tv_expect_free(((tv_picture_checker *)context)->expectation);
    free(context);
}

static void on_frame(void *context, const tv_frame *frame) {
    tv_expect_frame(((const tv_picture_checker *)context)->expectation, frame);
}

void tv_check_picture(const tv_check_setup *setup, tv_engine *engine) {
    if (!setup->expected)
        return;
    tv_picture_checker *self = tv_alloc(1, sizeof *self);
    *self = tv_picture_checker_for(setup, engine);
    self->expectation = tv_expect_create(&self->setup);
    tv_engine_add_checker(
        engine, (tv_checker){self, .on_frame = on_frame, .judge = tv_picture_judge,
                             .release = tv_picture_release, .may_skip = tv_may_always_skip});
}
