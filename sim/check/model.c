// SPDX-License-Identifier: MIT
// The checker of a user's own golden model: draws it for each frame, until one differs.
#include "base/memory.h"
#include "check/picture.h"

#include <stdlib.h>

typedef struct {
    tv_picture_checker picture;
    const tv_model *model;
    tv_picture previous;
} checker;

static void compare(checker *self, const tv_frame *frame) {
    const tv_model *model = self->model;
    tv_expectation **expectation = &self->picture.expectation;
    if (!model->pixel || frame->clock < model->from_clock ||
        (*expectation && tv_expect_difference(*expectation)))
        return;
    const tv_picture drawn = tv_picture_black(frame->picture.width, frame->picture.height);
    tv_frame colours = *frame; // without the font's bit, which a core's frame has
    colours.picture = tv_picture_copy(&frame->picture);
    for (unsigned y = 0; y < drawn.height; y++) {
        for (unsigned x = 0; x < drawn.width; x++) {
            tv_picture_line(&colours.picture, y)[x] &= TV_PIN_RGB;
            tv_picture_line(&drawn, y)[x] =
                model->pixel(model->context, (int)x, (int)y) & TV_PIN_RGB;
        }
    }
    tv_expect_setup setup = self->picture.setup;
    setup.picture = &drawn;
    setup.name = "the golden model";
    tv_expect_free(*expectation);
    *expectation = tv_expect_create(&setup);
    if (self->previous.pixels)
        tv_expect_after(*expectation, &self->previous);
    tv_expect_frame(*expectation, &colours);
    free(colours.picture.pixels);
    free(drawn.pixels);
}

static void on_frame(void *context, const tv_frame *frame) {
    checker *self = context;
    compare(self, frame);
    free(self->previous.pixels);
    self->previous = tv_picture_copy(&frame->picture);
}

static void release(void *context) {
    free(((checker *)context)->previous.pixels);
    tv_picture_release(context);
}

void tv_check_model(const tv_check_setup *setup, tv_engine *engine) {
    if (!setup->model)
        return;
    checker *self = tv_duplicate(
        &(checker){tv_picture_checker_for(setup, engine), .model = setup->model}, sizeof *self);
    tv_engine_add_checker(engine, (tv_checker){self, .on_frame = on_frame,
                                               .judge = tv_picture_judge, .release = release});
}
