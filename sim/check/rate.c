// SPDX-License-Identifier: MIT
// The checker of the pixel clock's rate against the mode's.
#include "check/bench.h"
#include "check/check.h"

#include <math.h>

static const double doubtful = 0.02, wrong = 0.10;

/* Of the rows of the table that share the result's mode's timing, the one nearest in rate. */
static bool find_mode(const tv_result *result, tv_mode *mode) {
    tv_error unknown;
    if (!tv_mode_parse(result->mode, mode, &unknown) || tv_mode_is_panel(mode))
        return false;
    const tv_mode *row = NULL;
    for (size_t i = 0; (row = tv_mode_at(i)); i++)
        if (row->h.active == mode->h.active && row->v.active == mode->v.active &&
            tv_axis_total(&row->h) == tv_axis_total(&mode->h) &&
            tv_axis_total(&row->v) == tv_axis_total(&mode->v) &&
            fabs(row->mhz - result->pixel_mhz) < fabs(mode->mhz - result->pixel_mhz))
            *mode = *row;
    return true;
}

static void judge(void *context, tv_result *result) {
    const tv_check_setup *setup = context;
    const tv_pinout *pinout = tv_subject_pinout(setup->subject);
    const tv_rate rate = tv_clock_rate(&pinout->tree, pinout->tree.main);
    result->pixel_mhz = result->refresh_hz = 0;
    if (rate.witness == TV_RATE_UNKNOWN || !(result->frame_rate > 0))
        return;
    result->refresh_hz = result->frame_rate;
    result->pixel_mhz = result->clock_mhz / result->clocks_per_pixel * result->pixels_per_clock;
    tv_mode mode = setup->mode ? *setup->mode : (tv_mode){0};
    if ((!setup->mode && !find_mode(result, &mode)) || !(mode.mhz > 0))
        return;
    const double off = fabs(result->pixel_mhz / mode.mhz - 1);
    const bool is_guess = rate.witness == TV_RATE_BY_NAME;
    if (off <= doubtful)
        return;
    tv_fault *fault = tv_fault_add(
        off > wrong ? &result->faults : &result->doubts, TV_FAULT_PIXEL_CLOCK, 0,
        "the pixel clock is %.5g MHz%s, %.0f%% %s the %g MHz of %s: that is %.2f frames a second",
        result->pixel_mhz, is_guess ? " if the clock's name is right" : "", 100 * off,
        result->pixel_mhz > mode.mhz ? "above" : "below", mode.mhz, mode.name, result->refresh_hz);
    fault->cause = is_guess ? TV_BECAUSE_OF_A_GUESS : TV_BECAUSE_OF_KIND;
    fault->is_slight = off <= wrong;
}

void tv_check_rate(const tv_check_setup *setup, tv_engine *engine) {
    tv_engine_add_checker(engine, (tv_checker){(void *)setup, .judge = judge});
}
