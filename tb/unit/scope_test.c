// SPDX-License-Identifier: MIT
// The scope on literal signals: which mode it takes them for, and what it says.
#include "base/memory.h"
#include "scope/lock.h"
#include "scope/scope.h"
#include "stranger.h"
#include "suite.h"

#define VGA_H                                                                                      \
    { 640, 16, 96, 48, false }
#define VGA_V                                                                                      \
    { 480, 10, 2, 33, false }

static tv_lock lock_on(const tv_mode *mode, int64_t pixel, bool has_enable) {
    const int64_t line = tv_axis_total(&mode->h) * pixel;
    const int64_t frame = tv_axis_total(&mode->v) * line;
    const tv_figures figures = {.h = {line, mode->h.sync * pixel, mode->h.positive},
                                .v = {frame, mode->v.sync * line, mode->v.positive},
                                .line = line,
                                .frame = frame,
                                .width = has_enable ? mode->h.active * pixel : 0,
                                .height = has_enable ? mode->v.active : 0};
    return tv_lock_on(&figures, NULL, NULL, 0);
}

static void assert_taken_for(const tv_mode *mode) {
    for (int64_t i = 0; i < 2 * (int64_t)TV_MAX_PIXEL_CLOCKS; i++) {
        if (!*mode->name && __builtin_popcountll(1 + i / 2) > 1)
            continue; // 3 times 1056 is 4 times 792
        const tv_lock lock = lock_on(mode, 1 + i / 2, i % 2);
        ck_assert_msg(
            !strcmp(lock.mode.name, mode->name) && (!lock.known || lock.pixel == 1 + i / 2),
            "%ux%u in %ux%u, case %d, is taken for \"%s\"", mode->h.active, mode->v.active,
            tv_axis_total(&mode->h), tv_axis_total(&mode->v), (int)i, lock.mode.name);
    }
}

START_TEST(every_standard_mode_is_itself_at_every_clock) {
    for (size_t i = 0; i < tv_mode_count; i++)
        assert_taken_for(&tv_modes[i]);
    for (size_t i = 0; i < tv_further_mode_count; i++)
        assert_taken_for(&tv_further_modes[i]);
}

START_TEST(near_misses_and_other_modes_are_told_apart) {
    static const tv_mode modes[] = {
        {"640x480@60", 0, {640, 16, 96, 49, false}, {480, 10, 2, 34, false}},
        {"640x480@60", 0, {640, 16, 95, 48, true}, {480, 10, 1, 33, true}},
        {"640x480@60", 0, {640, 16, 48, 96, false}, VGA_V},
        {"640x480@60", 0, VGA_H, {480, 10, 2, 29, false}},
        {"640x480@60", 0, {640, 16, 96, 272, false}, VGA_V}, // 10-bit counters that overflow
        {"640x480@60", 0, VGA_H, {480, 10, 2, 532, false}},
        {"", 0, {640, 48, 32, 80, true}, {480, 3, 4, 7, false}},
        {"", 0, {640, 16, 64, 80, false}, {480, 3, 4, 13, true}},
        {"", 0, {320, 20, 30, 38, false}, {240, 4, 3, 15, false}},
        {"", 0, {480, 2, 41, 2, false}, {272, 2, 10, 2, false}},
        {"", 0, {800, 40, 48, 40, false}, {480, 13, 3, 29, false}},
        {"", 0, {800, 40, 128, 88, false}, {480, 10, 2, 33, false}},
        {"", 0, {1024, 24, 136, 160, false}, {600, 3, 6, 26, false}},
        {"", 0, {256, 7, 23, 23, true}, {240, 14, 3, 5, true}},
        {"", 0, VGA_H, {240, 4, 2, 16, false}},
    };
    for (size_t i = 0; i < TV_COUNT(modes); i++)
        assert_taken_for(&modes[i]);
}

static tv_result result;

static void judge(stranger design, const tv_mode *mode, const char *described) {
    tv_random random = {1};
    const tv_scope_setup setup = {.mode = mode, .has_enable = design.enable != NO_ENABLE};
    tv_scope *scope = stranger_run(&design, &setup, &random, &result);
    tv_buffer text = {0};
    tv_scope_describe(scope, &text);
    assert_contains(text.data, described);
    tv_buffer_free(&text);
    tv_scope_free(scope);
}

static void assert_fault(size_t i, size_t count, tv_fault_kind kind, const char *words) {
    ck_assert_msg(result.faults.count == count, "%zu faults: %s | %s", result.faults.count,
                  result.faults.items[0].message, result.faults.items[1].message);
    ck_assert_int_eq(result.faults.items[i].kind, kind);
    assert_contains(result.faults.items[i].message, words);
}

START_TEST(late_syncs_are_a_porch_fault_in_pixels) {
    judge((stranger){tv_modes[0], 2, .sync_skew = 2}, NULL,
          "mode:  640x480@60, 2 clocks a pixel, 59.94 frames a second if the clock is 50.35 MHz\n"
          "hsync: 800 pixels = 640 active + 17 front porch + 96 sync + 47 back porch, negative\n"
          "vsync: 525 lines = 480 active + 10 front porch + 2 sync + 33 back porch, negative\n");
    assert_fault(0, 1, TV_FAULT_H_TIMING, "hsync starts 1 pixel late: front porch 17, expected 16");
}

START_TEST(a_porch_fault_is_placed_where_the_sync_was_due) {
    judge((stranger){tv_modes[0], 1, .sync_skew = 1}, NULL, "17 front porch");
    assert_contains(result.faults.items[0].place, "line 0, x=656");
    judge((stranger){{.h = VGA_H, .v = {480, 11, 2, 32, false}}, .pixel = 1}, NULL, "11 front");
    assert_contains(result.faults.items[0].place, "line 490, x=0");
}

START_TEST(counters_that_run_on_have_long_back_porches) {
    const tv_mode unwrapped = {.h = {640, 16, 96, 272, false}, .v = {480, 10, 2, 532, false}};
    for (stranger_enable enable = NO_ENABLE; enable <= STEADY; enable++) {
        judge((stranger){unwrapped, 1, .enable = enable}, NULL, "640x480@60");
        assert_fault(0, 2, TV_FAULT_H_TIMING, "back porch 272 clocks, expected 48");
        assert_fault(1, 2, TV_FAULT_V_TIMING, "back porch 532 lines, expected 33");
    }
}

START_TEST(light_beyond_the_modes_size_is_lit_in_blanking) {
    judge((stranger){{.h = {641, 15, 96, 48, false}, .v = {481, 9, 2, 33, false}}, .pixel = 1},
          NULL, "640x480@60");
    assert_fault(0, 1, TV_FAULT_LIT_IN_BLANKING,
                 "1 pixel after the active pixels, up to 1 line below");
}

START_TEST(another_mode_passes_unless_one_was_demanded) {
    const tv_mode lcd = {.h = {320, 20, 30, 38, false}, .v = {240, 4, 3, 15, false}};
    for (stranger_enable enable = NO_ENABLE; enable <= STROBE; enable++) {
        judge((stranger){lcd, 3, .enable = enable}, NULL, "320x240, in no table, 3 clocks a pixel");
        ck_assert_uint_eq(result.faults.count, 0);
        judge((stranger){lcd, 1, .enable = enable ? STEADY : NO_ENABLE}, &tv_modes[0],
              "640x480@60");
        assert_fault(0, 2, TV_FAULT_H_TIMING, "total 408 clocks, expected 800");
        assert_fault(0, 2, TV_FAULT_H_TIMING, "looks like 320x240, in no table, at 1 clock");
        assert_fault(1, 2, TV_FAULT_V_TIMING, "total 262 lines, expected 525");
    }
    judge((stranger){lcd, 1, .glitch = TV_PIN_HSYNC, .mishap = 250000}, NULL, "in no table");
    assert_fault(0, 1, TV_FAULT_H_TIMING, "hsync is irregular");
}

START_TEST(a_wrong_demand_leaves_the_timing_as_measured) {
    const tv_mode lcd = {.h = {480, 2, 41, 2, false}, .v = {272, 2, 10, 2, false}};
    const tv_mode svga = {.h = {800, 40, 128, 88, true}, .v = {600, 1, 4, 23, true}};
    for (stranger_enable enable = NO_ENABLE; enable <= STROBE; enable++) {
        judge((stranger){lcd, 8, .enable = enable}, &tv_modes[0],
              "hsync: 525 pixels = 480 active + 2 front porch + 41 sync + 2 back porch, negative\n"
              "vsync: 286 lines = 272 active + 2 front porch + 10 sync + 2 back porch, negative");
        assert_fault(0, 2, TV_FAULT_H_TIMING, "looks like 480x272@60 at 8 clocks");
        assert_fault(1, 2, TV_FAULT_V_TIMING, "total 286 lines, expected 525");
        judge((stranger){svga, 3, .enable = enable}, &tv_modes[0], "1056 pixels = 800 active + 40");
        assert_fault(1, 4, TV_FAULT_H_TIMING, "looks like 800x600@60 at 3 clocks");
    }
}

START_TEST(a_panel_is_named_only_if_all_is_exact_and_passes_either_way) {
    const tv_mode panel = {.h = {480, 2, 41, 2, false}, .v = {272, 2, 10, 2, false}};
    tv_mode others[] = {panel, panel};
    others[0].v.positive = true;
    others[1].h = (tv_axis){480, 1, 41, 3, false};
    for (stranger_enable enable = NO_ENABLE; enable <= STEADY; enable++) {
        judge((stranger){panel, 2, .enable = enable}, NULL,
              "480x272@60, 2 clocks a pixel, 59.94 frames a second if the clock is 18 MHz");
        ck_assert_uint_eq(result.faults.count, 0);
        for (size_t i = 0; i < TV_COUNT(others); i++) {
            judge((stranger){others[i], 2, .enable = enable}, NULL, "480x272, in no table");
            ck_assert_uint_eq(result.faults.count, 0);
        }
    }
}

static void assert_cause(size_t i, tv_fault_cause cause, int64_t off, int64_t unit) {
    ck_assert_uint_gt(result.faults.count, i);
    ck_assert_int_eq(result.faults.items[i].cause, cause);
    ck_assert_int_eq(result.faults.items[i].off, off);
    ck_assert_int_eq(result.faults.items[i].unit, unit);
}

START_TEST(a_timing_fault_keeps_its_cause_and_how_far_off_it_is) {
    judge((stranger){{.h = {640, 13, 96, 51, false}, .v = {480, 10, 2, 29, false}},
                     2,
                     .enable = STEADY},
          NULL, "640x480@60");
    assert_cause(0, TV_BECAUSE_SYNC_SKEW, -6, 2);
    assert_cause(1, TV_BECAUSE_OTHER_SIZES, -6400, 1600);
    judge((stranger){tv_modes[0], 1, STEADY, DARK, .stuck = TV_PIN_ENABLE}, NULL, "640x480@60");
    assert_cause(0, TV_BECAUSE_NO_ENABLE, 0, 0);
}

START_TEST(a_broken_enable_is_one_fault) {
    judge((stranger){tv_modes[0], 1, STEADY, DARK, .stuck = TV_PIN_ENABLE}, NULL, "640x480@60");
    assert_fault(0, 1, TV_FAULT_H_TIMING, "the enable never rises");
    assert_fault(0, 1, TV_FAULT_H_TIMING, "give --de none");
    judge((stranger){tv_modes[0], 1, STEADY, DARK, .glitch = TV_PIN_ENABLE, .mishap = 900100}, NULL,
          "640x480@60");
    assert_fault(0, 1, TV_FAULT_H_TIMING, "the enable is irregular");
}

START_TEST(vsync_counts_to_the_nearest_start_of_a_line) {
    judge((stranger){tv_modes[0], 1, .vsync_at = 656 - 800}, NULL, "10 front porch + 2 sync + 33");
    ck_assert_uint_eq(result.faults.count, 0);
    judge((stranger){tv_modes[0], 1, .vsync_at = 656}, NULL, "11 front porch + 2 sync + 32");
    assert_fault(0, 1, TV_FAULT_V_TIMING, "vsync starts 1 line late");
    for (stranger_enable enable = NO_ENABLE; enable <= STEADY; enable++) {
        judge((stranger){tv_modes[0], 2, enable, .vsync_at = 656}, NULL, "11 front porch");
        assert_fault(0, 1, TV_FAULT_V_TIMING, "with hsync, at x=656 of line 490");
    }
}

static tv_sample pins(bool enable, bool hsync, bool vsync) {
    return (enable ? TV_PIN_ENABLE : 0) | (hsync ? 0 : TV_PIN_HSYNC) | (vsync ? 0 : TV_PIN_VSYNC);
}

START_TEST(miswired_counters_are_one_fault) {
    static const char *const words[] = {"swapped", "the picture does not end", "801 clocks",
                                        "total 4096 clocks"};
    for (size_t i = 0; i < TV_COUNT(words); i++) {
        tv_scope *scope = tv_scope_create(&(tv_scope_setup){.has_enable = true});
        for (unsigned y = 0; !tv_scope_has_enough(scope); y = (y + 1) % 525) {
            tv_sample line[4096];
            const unsigned length = i == 3 ? 4096 : 800 + (i == 2 && y % 2);
            for (unsigned x = 0; x < length; x++) {
                const bool h = x >= 656 && x < 752, v = y == 490 || y == 491;
                line[x] = pins(x < 640 && (y < 480 || i == 1), i ? h : v, i ? v : h);
            }
            tv_scope_feed(scope, line, length);
        }
        tv_scope_judge(scope, &result);
        assert_fault(0, 1, i < 2 ? TV_FAULT_V_TIMING : TV_FAULT_H_TIMING, words[i]);
        tv_scope_free(scope);
    }
}

/* Every `nth` line is longer by `extra`, before its sync or after it. */
static void feed_uneven(tv_scope *scope, const tv_mode *mode, unsigned nth, int extra, bool early) {
    for (unsigned y = 0; !tv_scope_has_enough(scope); y = (y + 1) % tv_axis_total(&mode->v)) {
        tv_sample line[1024];
        const int more = y % nth ? 0 : extra;
        const unsigned length = tv_axis_total(&mode->h) + more;
        const unsigned sync = mode->h.active + mode->h.front_porch + (early ? more : 0);
        for (unsigned x = 0; x < length; x++) {
            const bool on = x < mode->h.active && y < mode->v.active;
            line[x] = on | pins(on, x - sync < mode->h.sync,
                                y - mode->v.active - mode->v.front_porch < mode->v.sync);
        }
        tv_scope_feed(scope, line, length);
    }
}

START_TEST(uneven_lines_are_one_fault) {
    const tv_mode modes[] = {tv_modes[0],
                             {.h = {480, 8, 41, 8, false}, .v = {272, 2, 10, 2, false}}};
    static const int extras[] = {1, -1, 4};
    for (unsigned i = 0; i < 48; i++) {
        const bool has_enable = i & 1, early = i & 2 || !has_enable;
        tv_scope *scope = tv_scope_create(&(tv_scope_setup){.has_enable = has_enable});
        feed_uneven(scope, &modes[i / 4 % 2], 2 + i / 8 % 2, extras[i / 16], early);
        tv_scope_judge(scope, &result);
        assert_fault(0, 1, TV_FAULT_H_TIMING, "irregular");
        tv_scope_free(scope);
    }
}

START_TEST(a_design_with_no_signal_is_given_up) {
    for (int has_enable = 0; has_enable < 2; has_enable++) {
        static tv_sample still[4096];
        for (size_t i = 0; i < TV_COUNT(still); i++)
            still[i] = TV_PIN_HSYNC;
        tv_scope *scope = tv_scope_create(&(tv_scope_setup){.has_enable = has_enable});
        tv_scope_judge(scope, &result);
        assert_fault(0, 1, TV_FAULT_NO_SYNC, "no whole frame");
        for (size_t fed = 0; fed < 35000000 && !tv_scope_has_enough(scope); fed += TV_COUNT(still))
            tv_scope_feed(scope, still, TV_COUNT(still));
        ck_assert(tv_scope_has_enough(scope) && !tv_scope_picture(scope));
        tv_scope_judge(scope, &result);
        assert_fault(0, 2, TV_FAULT_NO_SYNC, "hsync never pulses: it stays high");
        assert_fault(1, 2, TV_FAULT_NO_SYNC, "vsync never pulses: it stays low");
        ck_assert_str_eq(result.mode, "");
        tv_scope_free(scope);
    }
}

Suite *test_suite(void) {
    return SUITE_OF(
        "scope", every_standard_mode_is_itself_at_every_clock,
        near_misses_and_other_modes_are_told_apart, late_syncs_are_a_porch_fault_in_pixels,
        light_beyond_the_modes_size_is_lit_in_blanking, another_mode_passes_unless_one_was_demanded,
        a_broken_enable_is_one_fault, vsync_counts_to_the_nearest_start_of_a_line,
        miswired_counters_are_one_fault, a_design_with_no_signal_is_given_up,
        uneven_lines_are_one_fault, a_wrong_demand_leaves_the_timing_as_measured,
        a_porch_fault_is_placed_where_the_sync_was_due, counters_that_run_on_have_long_back_porches,
        a_panel_is_named_only_if_all_is_exact_and_passes_either_way,
        a_timing_fault_keeps_its_cause_and_how_far_off_it_is);
}
