// SPDX-License-Identifier: MIT
#include "check/expect.h"

#include "base/memory.h"
#include "check/expect_change.h"
#include "diagnosis/scanout.h"

#include <stdlib.h>

struct tv_expectation {
    tv_expect_setup setup;
    tv_picture expected;  // in the levels that the design's pins give
    size_t out_of_reach;  // pixels of it that they cannot give
    bool appeared, went;  // a frame was right; a later one was not
    unsigned appeared_in; // the first frame that was right
    bool is_wrong;
    tv_mismatch wrong;   // the first to show the picture that counts against the design
    tv_picture previous; // the frame before that one, if any
    bool is_examined;
    tv_difference difference;
    tv_faults scanout; // what explains it, if the difference does not
};

/* People widen a narrow level by padding it with zeros, by scaling it, or by repeating its bits as
 * the probe does. Returns the last for any of them, or -1 for a value that is no such level. */
static int level_on_pins(unsigned value, unsigned bits) {
    if (bits == 0)
        return value == 0 ? 0 : -1;
    const unsigned level = value >> (8 - bits);
    const unsigned top = (1U << bits) - 1;
    const unsigned padded = level << (8 - bits);
    unsigned repeated = 0;
    for (unsigned shift = 0; shift < 8; shift += bits)
        repeated |= padded >> shift;
    const bool scaled = value == level * 255 / top || value == (level * 255 + top / 2) / top;
    return value == padded || value == repeated || scaled ? (int)repeated : -1;
}

uint32_t tv_expect_colour(const tv_expect_setup *setup, uint32_t colour) {
    uint32_t fitted = 0;
    for (unsigned i = 0; i < 3; i++) {
        const int level = level_on_pins(colour >> 8 * i & 0xFF, setup->bits[i]);
        if (level < 0)
            return colour;
        fitted |= (uint32_t)level << 8 * i;
    }
    return fitted;
}

static void fit_to_pins(tv_expectation *expectation) {
    int levels[3][256];
    for (unsigned i = 0; i < 3 * 256; i++)
        levels[i / 256][i % 256] = level_on_pins(i % 256, expectation->setup.bits[i / 256]);
    for (size_t i = 0; i < tv_picture_area(&expectation->expected); i++) {
        tv_sample *pixel = &expectation->expected.pixels[i];
        const int blue = levels[0][*pixel & 0xFF];
        const int green = levels[1][*pixel >> 8 & 0xFF];
        const int red = levels[2][*pixel >> 16 & 0xFF];
        if (red < 0 || green < 0 || blue < 0)
            expectation->out_of_reach++;
        else
            *pixel = (tv_sample)(red << 16 | green << 8 | blue);
    }
}

tv_expectation *tv_expect_create(const tv_expect_setup *setup) {
    tv_expectation *expectation = tv_alloc(1, sizeof *expectation);
    expectation->setup = *setup;
    expectation->expected = tv_picture_copy(setup->picture);
    fit_to_pins(expectation);
    return expectation;
}

void tv_expect_free(tv_expectation *expectation) {
    if (!expectation)
        return;
    free(expectation->expected.pixels);
    free(expectation->previous.pixels);
    tv_mismatch_free(&expectation->wrong);
    free(expectation);
}

void tv_expect_after(tv_expectation *expectation, const tv_picture *previous) {
    free(expectation->previous.pixels);
    expectation->previous = tv_picture_copy(previous);
}

void tv_expect_frame(tv_expectation *expectation, const tv_frame *frame) {
    if (expectation->went && expectation->setup.still)
        return;
    if (tv_pictures_are_equal(&frame->picture, &expectation->expected)) {
        if (!expectation->appeared)
            expectation->appeared_in = frame->number;
        expectation->appeared = true;
        expectation->is_wrong = false;
    } else if (!expectation->is_wrong ||
               !tv_pictures_are_equal(&frame->picture, &expectation->wrong.actual)) {
        if (expectation->is_wrong || expectation->appeared)
            tv_expect_after(expectation, expectation->is_wrong ? &expectation->wrong.actual
                                                               : &expectation->expected);
        tv_mismatch_free(&expectation->wrong);
        expectation->wrong = tv_pictures_have_one_size(&frame->picture, &expectation->expected)
                                 ? tv_mismatch_of(&expectation->expected, frame)
                                 : (tv_mismatch){.clock = frame->clock};
        tv_mismatch_keep(&expectation->wrong, &expectation->expected, &frame->picture);
        expectation->is_wrong = true;
        expectation->is_examined = false;
        expectation->went = expectation->appeared;
    }
}

bool tv_expect_is_met(const tv_expectation *expectation) {
    return expectation->appeared && !expectation->is_wrong;
}

const tv_mismatch *tv_expect_difference(const tv_expectation *expectation) {
    return expectation->is_wrong && expectation->wrong.count > 0 ? &expectation->wrong : NULL;
}

static void judge_size(const tv_expectation *expectation, tv_faults *faults) {
    const tv_picture *expected = &expectation->expected;
    const tv_picture *actual = &expectation->wrong.actual;
    if ((actual->width != expected->width && !tv_fault_has(faults, TV_FAULT_H_TIMING)) ||
        (actual->height != expected->height && !tv_fault_has(faults, TV_FAULT_V_TIMING)))
        tv_fault_add(faults, TV_FAULT_PIXELS, expectation->wrong.clock,
                     "the picture is %ux%u, but %s is %ux%u: it must be the active area alone, one "
                     "image pixel per screen pixel",
                     actual->width, actual->height, expectation->setup.name, expected->width,
                     expected->height);
}

static bool is_porch_error(int shift, const tv_axis *measured, const tv_axis *due) {
    return shift == (int)due->back_porch - (int)measured->back_porch ||
           shift == (int)measured->front_porch - (int)due->front_porch;
}

/* A misplaced enable moves the window on a picture that is in its place. With no enable, the window
 * hangs on the syncs, so any fault of theirs may move it. */
static void excuse_shift(const tv_expect_setup *setup, const tv_result *result,
                         tv_picture_change *change) {
    tv_mode mode = setup->mode ? *setup->mode : (tv_mode){0};
    tv_error unknown;
    const bool has_mode = setup->mode || tv_mode_parse(result->mode, &mode, &unknown);
    if (tv_fault_has(&result->faults, TV_FAULT_H_TIMING) &&
        (!setup->has_enable ||
         (has_mode && is_porch_error(change->dx, &result->timing.h, &mode.h))))
        change->dx = 0;
    if (tv_fault_has(&result->faults, TV_FAULT_V_TIMING) &&
        (!setup->has_enable ||
         (has_mode && is_porch_error(change->dy, &result->timing.v, &mode.v))))
        change->dy = 0;
}

/* A picture that is moved along its lines spills over that end of them, and a pin that is stuck
 * high stays so in blanking. */
static void excuse_light(const tv_difference *difference, tv_result *result) {
    const tv_timing *timing = &result->timing;
    const int dx = difference->change.dx;
    const bool spills = dx != 0 && !timing->lit_elsewhere &&
                        (int)timing->lit_after <= TV_MAX(dx, 0) &&
                        (int)timing->lit_before <= TV_MAX(-dx, 0);
    if (difference->explained && (spills || tv_wirings_light_black(difference->change.wirings)))
        tv_fault_drop(&result->faults, TV_FAULT_LIT_IN_BLANKING);
}

static void locate(const tv_expectation *expectation, tv_fault *fault) {
    tv_mismatch_locate(&expectation->wrong, NULL, fault);
    if (expectation->went)
        tv_append(fault->place, sizeof fault->place,
                  "\nframe %u was right; if the picture moves, choose its frame with --frames",
                  expectation->appeared_in);
}

static void examine(tv_expectation *expectation) {
    const tv_picture *expected = &expectation->expected;
    const tv_picture *actual = &expectation->wrong.actual;
    const tv_picture *previous = &expectation->previous;
    expectation->difference = tv_difference_find(expected, actual, expectation->setup.bits);
    expectation->scanout.count = 0;
    if (!expectation->difference.explained)
        tv_explain_scanout(expected, actual,
                           tv_pictures_have_one_size(previous, actual) ? previous : NULL,
                           &expectation->scanout);
    expectation->is_examined = true;
}

static void judge_pixels(tv_expectation *expectation, tv_result *result) {
    const tv_expect_setup *setup = &expectation->setup;
    if (!expectation->is_examined)
        examine(expectation);
    tv_difference difference = expectation->difference;
    excuse_shift(setup, result, &difference.change);
    excuse_light(&difference, result);

    tv_faults *faults = &result->faults;
    const size_t first = faults->count;
    if (expectation->scanout.count)
        tv_fault_keep(faults, &expectation->scanout.items[0]);
    else
        tv_difference_report(&difference, setup->name, faults);
    if (faults->count == 0) // it differs only in bits that the design does not have
        tv_difference_report(&(tv_difference){0}, setup->name, faults);
    if (faults->count == first)
        return;
    locate(expectation, &faults->items[faults->count - 1]);
    for (size_t i = first; i < faults->count; i++)
        faults->items[i].clock = faults->items[faults->count - 1].clock;
}

void tv_expect_judge(tv_expectation *expectation, tv_result *result) {
    const tv_expect_setup *setup = &expectation->setup;
    if (expectation->out_of_reach)
        tv_warn(&result->warnings,
                "%s: %zu of its pixels cannot be shown with %u bits of red, %u of green and %u of "
                "blue",
                setup->name, expectation->out_of_reach, setup->bits[2], setup->bits[1],
                setup->bits[0]);
    if (tv_expect_difference(expectation))
        judge_pixels(expectation, result);
    else if (expectation->is_wrong)
        judge_size(expectation, &result->faults);
    else if (expectation->went)
        tv_warn(&result->warnings,
                "%s: the last frame matches, but the picture came and went; --still forbids that",
                setup->name);
    else if (!expectation->appeared && result->faults.count == 0)
        tv_fault_add(&result->faults, TV_FAULT_PIXELS, 0, "no whole frame came to compare with %s",
                     setup->name);
}
