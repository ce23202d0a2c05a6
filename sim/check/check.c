// SPDX-License-Identifier: MIT
#include "check/check.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/pool.h"
#include "check/check_pins.h"
#include "check/expect.h"
#include "monitor/scan.h"
#include "view/evidence.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>

enum { BLOCKS_PER_STEP = 1024 };

struct tv_check {
    const tv_check_setup *setup;
    tv_dut *dut;
    tv_scope *scope;
    tv_expectation *expectation; // or NULL
    uint64_t clock;              // the next to run; once halted, the first of that block
    uint64_t first_pixel, line_clocks;
    bool has_new_frame, has_been_lit;
    double started;
    tv_sample samples[TV_CHECK_BLOCK];
};

static void on_frame(void *context, const tv_scope_frame *frame) {
    tv_check *check = context;
    if (!check->line_clocks) {
        check->first_pixel = frame->clock;
        check->line_clocks = frame->line_clocks;
    }
    const size_t size = (size_t)frame->picture.width * frame->picture.height;
    check->has_been_lit =
        check->has_been_lit || tv_find_change(frame->picture.pixels, 0, size, 0, TV_PIN_RGB) < size;
    check->has_new_frame = true;
    if (check->expectation)
        tv_expect_frame(check->expectation, frame);
}

static tv_expectation *expect(const tv_check_setup *setup, const tv_probe *probe, tv_dut *dut) {
    tv_expect_setup expected = {setup->expected, setup->expected_name, .still = setup->still,
                                .has_enable = probe->enable != NULL, .mode = setup->mode};
    const char *const channels[] = {probe->blue, probe->green, probe->red};
    for (size_t i = 0; i < TV_COUNT(channels); i++)
        expected.bits[i] = TV_MIN(tv_pin_width(channels[i], dut), 8);
    return tv_expect_create(&expected);
}

tv_check *tv_check_start(const tv_check_setup *setup, tv_error *error) {
    tv_pool_heartbeat();
    tv_dut *dut = tv_subject_start(setup->subject, false, error);
    if (!dut)
        return NULL;
    const tv_probe *probe = &tv_subject_design(setup->subject)->probe;
    tv_check *check = tv_alloc(1, sizeof *check);
    check->setup = setup;
    check->dut = dut;
    check->scope = tv_scope_create(&(tv_scope_setup){
        .mode = setup->mode,
        .has_enable = probe->enable != NULL,
        .enable_blanks = setup->enable_blanks,
        .clock_mhz = setup->clock_mhz > 0 ? setup->clock_mhz : tv_subject_clock_mhz(setup->subject),
        .frames = setup->frames,
        .on_frame = on_frame,
        .context = check});
    check->expectation = setup->expected ? expect(setup, probe, dut) : NULL;
    check->started = tv_seconds_now();
    return check;
}

void tv_check_free(tv_check *check) {
    tv_expect_free(check->expectation);
    tv_scope_free(check->scope);
    tv_dut_close(check->dut);
    free(check);
}

/* A halted design's last sample is repeated to the end of the block. */
static size_t before_halt(const tv_sample *samples) {
    size_t count = TV_CHECK_BLOCK;
    while (count && samples[count - 1] == samples[TV_CHECK_BLOCK - 1])
        count--;
    return count;
}

bool tv_check_step(tv_check *check) {
    const bool had_enough = tv_scope_has_enough(check->scope);
    check->has_new_frame = false;
    for (unsigned block = 0; block < BLOCKS_PER_STEP && !check->has_new_frame; block++) {
        tv_pool_heartbeat();
        tv_dut_run(check->dut, check->samples, TV_CHECK_BLOCK);
        if (tv_dut_halted(check->dut)) {
            tv_scope_feed(check->scope, check->samples, before_halt(check->samples));
            return true;
        }
        tv_scope_feed(check->scope, check->samples, TV_CHECK_BLOCK);
        check->clock += TV_CHECK_BLOCK;
        if (!had_enough && tv_scope_has_enough(check->scope))
            break;
    }
    return tv_scope_has_enough(check->scope);
}

const tv_picture *tv_check_picture(const tv_check *check) {
    return tv_scope_picture(check->scope);
}

static bool find_mismatch(const tv_check *check, const tv_picture **expected,
                          const tv_picture **actual) {
    return check->expectation && tv_expect_mismatch(check->expectation, expected, actual);
}

void tv_check_judge(tv_check *check, tv_check_outcome *outcome) {
    tv_result *result = &outcome->result;
    result->faults.count = 0;
    tv_scope_judge(check->scope, result);
    tv_subject_judge(check->setup->subject, &result->faults);
    const char *halted = tv_dut_halted(check->dut);
    if (halted) {
        result->faults.count = 0; // the signal was cut short, so nothing else can be said of it
        tv_fault_add(&result->faults, TV_FAULT_HALTED, check->clock, "%s", halted);
    } else if (check->expectation) {
        tv_expect_judge(check->expectation, result);
    }
    if (!check->has_been_lit && tv_check_picture(check) && tv_scope_has_enough(check->scope))
        tv_subject_warn_of_black(check->setup->subject, &result->warnings);
    if (tv_fault_has(&result->faults, TV_FAULT_NO_SYNC))
        tv_subject_warn_of_stillness(check->setup->subject, &result->warnings);
    result->status = result->faults.count > 0 ? TV_FAILED : TV_PASSED;
    result->seconds = tv_seconds_now() - check->started;
    result->model_seconds = tv_dut_seconds(check->dut);

    tv_buffer timing = {0};
    tv_scope_describe(check->scope, &timing);
    snprintf(outcome->timing, sizeof outcome->timing, "%s", timing.size ? timing.data : "");
    tv_buffer_free(&timing);
    const tv_picture *expected = NULL;
    const tv_picture *actual = NULL;
    outcome->has_picture = tv_check_picture(check) != NULL;
    outcome->has_difference = find_mismatch(check, &expected, &actual);
    outcome->clock_mhz = tv_scope_clock_mhz(check->scope);
    outcome->frame_rate = tv_scope_frame_rate(check->scope);
    outcome->first_pixel = check->first_pixel;
    outcome->line_clocks = check->line_clocks;
}

/* After a mismatch, all three pictures are of the frame that differed. */
bool tv_check_save_pictures(const tv_check *check, const char *name, tv_error *error) {
    const tv_picture *last = tv_check_picture(check);
    if (!last)
        return true;
    const tv_picture *expected = NULL;
    const tv_picture *actual = NULL;
    const bool differs = find_mismatch(check, &expected, &actual);
    tv_list paths = tv_evidence_paths(check->setup->folder, name);
    const bool saved = tv_evidence_save_pictures(&paths, differs ? expected : NULL,
                                                 differs ? actual : last, error) &&
                       (!check->setup->png || tv_png_write(check->setup->png, last, error));
    tv_list_free(&paths);
    return saved;
}

typedef struct {
    const tv_check_setup *setup;
    tv_check_outcome *outcome;
} job;

static void work(void *context, size_t index) {
    (void)index;
    const job *job = context;
    tv_result *result = &job->outcome->result;
    tv_check *check = tv_check_start(job->setup, &result->error);
    result->status = TV_REFUSED;
    if (!check)
        return;
    while (!tv_check_step(check))
        continue;
    tv_check_judge(check, job->outcome);
    tv_pool_heartbeat();
    if (!tv_check_save_pictures(check, result->name, &result->error))
        result->status = TV_REFUSED;
    tv_check_free(check);
}

static bool done(void *context, size_t index, const char *death) {
    (void)index;
    tv_check_outcome *outcome = ((const job *)context)->outcome;
    tv_result *result = &outcome->result;
    outcome->died = death != NULL;
    if (death) {
        result->status = TV_FAILED;
        result->faults.count = 0;
        tv_fault_add(&result->faults, TV_FAULT_HALTED, 0, "the simulation %s", death);
    }
    return true;
}

void tv_check_run(const tv_check_setup *setup, tv_check_outcome *outcome) {
    job job = {setup, tv_pool_share(1, sizeof *outcome)};
    *job.outcome = *outcome;
    tv_pool_run(&(tv_pool){1, 1, work, done, .context = &job});
    *outcome = *job.outcome;
    tv_pool_unshare(job.outcome, 1, sizeof *outcome);
}
