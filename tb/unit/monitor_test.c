// SPDX-License-Identifier: MIT
// The monitor at 640x480, against literal clock counts and messages.
#include "base/memory.h"
#include "suite.h"
#include "video.h"

static const tv_mode vga = {"vga", 25.175, {640, 16, 96, 48, false}, {480, 10, 2, 33, false}};

static struct {
    tv_timing timing;
    tv_faults faults;
    unsigned lines, frames, wrong_pixels;
    tv_scanline last_line;
} seen;

static void on_line(void *context, const tv_scanline *line) {
    (void)context;
    seen.lines++;
    seen.last_line = *line;
    for (unsigned x = 0; x < line->length; x++)
        seen.wrong_pixels += (line->samples[x] & TV_PIN_PIXEL) != video_pixel(x, line->y);
}

static void on_frame(void *context) {
    (void)context;
    seen.frames++;
}

static tv_monitor *switch_on(void) {
    memset(&seen, 0, sizeof seen);
    return tv_monitor_create(
        &(tv_monitor_setup){.mode = vga, .on_line = on_line, .on_frame = on_frame});
}

static void switch_off(tv_monitor *monitor, video *signal) {
    tv_monitor_finish(monitor, &seen.timing, &seen.faults);
    tv_monitor_free(monitor);
    video_free(signal);
}

static void watch(video *signal, size_t faults) {
    tv_monitor *monitor = switch_on();
    tv_monitor_feed(monitor, 0, signal->samples, signal->count);
    switch_off(monitor, signal);
    ck_assert_msg(seen.faults.count == faults, "%zu faults: %s | %s", seen.faults.count,
                  seen.faults.items[0].message, seen.faults.items[1].message);
}

static void assert_fault(size_t index, const char *kind, const char *message, const char *place) {
    const tv_fault *fault = &seen.faults.items[index];
    assert_contains(fault->message, message);
    assert_contains(fault->place, place);
    ck_assert_str_eq(tv_fault_name(fault->kind), kind);
}

static void assert_axis(tv_axis axis, unsigned active, unsigned front, unsigned sync,
                        unsigned back) {
    ck_assert_uint_eq(axis.active, active);
    ck_assert_uint_eq(axis.front_porch, front);
    ck_assert_uint_eq(axis.sync, sync);
    ck_assert_uint_eq(axis.back_porch, back);
}

START_TEST(a_signal_of_literal_clock_counts_passes) {
    video signal = video_make(&vga, 1);
    for (unsigned i = 0; i < 420800; i++) {
        const unsigned x = i % 800;
        const unsigned y = i / 800 % 525;
        signal.samples[2 + i] = (x < 640 && y < 480 ? TV_PIN_ENABLE : 0) |
                                (x >= 656 && x <= 751 ? 0 : TV_PIN_HSYNC) |
                                (y == 490 || y == 491 ? 0 : TV_PIN_VSYNC);
    }
    watch(&signal, 0);
    assert_axis(seen.timing.h, 640, 16, 96, 48);
    assert_axis(seen.timing.v, 480, 10, 2, 33);
    ck_assert(!seen.timing.h.positive && !seen.timing.v.positive);
}

START_TEST(lines_arrive_whole_however_they_are_fed) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        video signal = video_make(&vga, 1);
        tv_monitor *monitor = switch_on();
        video_feed(&signal, signal.count, monitor, 1000, &(tv_random){seed});
        switch_off(monitor, &signal);
        ck_assert_uint_eq(seen.lines, 481);
        ck_assert_uint_eq(seen.frames, 1);
        ck_assert_uint_eq(seen.wrong_pixels, 0);
        ck_assert_uint_eq(seen.last_line.clock, 421002);
        ck_assert_uint_eq(seen.last_line.length, 640);
        ck_assert(!seen.last_line.cut);
    }
}

START_TEST(a_frame_ends_once_the_enable_is_low_for_longer_than_a_line) {
    video signal = video_make(&vga, 1);
    tv_monitor *monitor = switch_on();
    const size_t one_line_low = 2 + 479 * 800 + 640 + 800;
    tv_monitor_feed(monitor, 0, signal.samples, one_line_low);
    ck_assert_uint_eq(seen.frames, 0);
    ck_assert_ptr_eq(seen.last_line.samples, &signal.samples[383202]); // not a copy
    tv_monitor_feed(monitor, one_line_low, signal.samples + one_line_low, 1);
    ck_assert_uint_eq(seen.frames, 1);
    switch_off(monitor, &signal);
}

START_TEST(a_reset_cuts_the_line_and_starts_again_at_line_0) {
    video signal = video_make(&vga, 1);
    tv_monitor *monitor = switch_on();
    tv_monitor_feed(monitor, 0, signal.samples, 2 + 7 * 800 + 100);
    tv_monitor_break(monitor);
    ck_assert(seen.last_line.cut && seen.last_line.y == 7 && seen.last_line.length == 100);
    tv_monitor_feed(monitor, 6000, signal.samples, 700);
    ck_assert(!seen.last_line.cut && seen.last_line.y == 0 && seen.last_line.clock == 6002);
    switch_off(monitor, &signal);
    ck_assert_uint_eq(seen.frames + seen.wrong_pixels + seen.faults.count, 0);
}

START_TEST(skewed_pins_are_named) {
    static const struct {
        tv_sample pins;
        int delay;
        const char *kind, *message, *place;
    } cases[] = {
        {TV_PIN_HSYNC, 1, "h-timing",
         "hsync starts 1 clock late: front porch 17, expected 16: it has one more register than "
         "pixel_en",
         "frame 0, line 0, x=656"},
        {TV_PIN_ENABLE | TV_PIN_PIXEL, 2, "h-timing",
         "hsync starts 2 clocks early: front porch 14, expected 16: vsync moves with it, so the "
         "syncs have 2 fewer registers than pixel_en",
         "frame 0, line 0, x=654"},
        {TV_PIN_VSYNC, 1, "v-timing", "vsync starts 1 clock late against the start of line 490",
         "frame 0, line 490, x=0"},
        {TV_PIN_VSYNC, -800, "v-timing", "vsync starts 1 line early: front porch 9, expected 10",
         "frame 0, line 489, x=0"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        video signal = video_make(&vga, 1);
        video_delay(&signal, cases[i].pins, cases[i].delay);
        watch(&signal, 1);
        assert_fault(0, cases[i].kind, cases[i].message, cases[i].place);
    }
}

START_TEST(lines_of_801_are_no_vertical_fault_and_hide_none) {
    tv_mode built = vga;
    built.h.back_porch = 49;
    video signal = video_make(&built, 1);
    watch(&signal, 1);
    assert_fault(0, "h-timing", "total 801 clocks, expected 800 clocks; back porch 49", "line 0");
    assert_axis(seen.timing.v, 480, 10, 2, 33);

    signal = video_make(&built, 1);
    video_delay(&signal, TV_PIN_VSYNC, 1);
    watch(&signal, 2);
    assert_fault(1, "v-timing", "vsync starts 1 clock late", "line 490");
}

START_TEST(another_mode_is_measured) {
    video signal = video_make(&tv_modes[6], 1);
    watch(&signal, 4); // both timings and both polarities
    assert_axis(seen.timing.h, 800, 40, 128, 88);
    assert_axis(seen.timing.v, 600, 1, 4, 23);
    ck_assert(seen.timing.h.positive && seen.timing.v.positive);
}

START_TEST(separate_glitches_are_each_placed) {
    video signal = video_make(&vga, 2);
    signal.samples[video_clock(&signal, 0, 9, 639)] ^= TV_PIN_ENABLE | video_pixel(639, 9);
    signal.samples[video_clock(&signal, 1, 500, 751)] ^= TV_PIN_HSYNC;
    signal.samples[video_clock(&signal, 1, 492, 0)] ^= TV_PIN_VSYNC;
    watch(&signal, 3);
    assert_fault(0, "h-timing", "high for 639 clocks, expected 640 clocks (1 time in 961)",
                 "frame 0, line 9, x=639");
    assert_fault(1, "h-timing", "a pulse lasts 95 clocks, expected 96", "frame 1, line 500, x=751");
    assert_fault(2, "v-timing", "a pulse lasts 2 lines and 1 clock, expected 2 lines",
                 "frame 1, line 492, x=0");
    ck_assert_uint_eq(seen.faults.items[0].clock, 7841);
    assert_axis(seen.timing.h, 640, 16, 96, 48);
}

START_TEST(an_inverted_sync_is_only_polarity) {
    video signal = video_make(&vga, 1);
    video_invert(&signal, TV_PIN_VSYNC);
    watch(&signal, 1);
    assert_fault(0, "polarity", "vsync is positive (idles low, pulses high), expected negative",
                 "frame 0");
}

START_TEST(a_stuck_pin_is_one_fault) {
    static const struct {
        tv_sample pin, level;
        const char *kind, *message;
    } cases[] = {
        {TV_PIN_HSYNC, 0, "no-sync", "hsync never pulses: it stays low"},
        {TV_PIN_HSYNC, TV_PIN_HSYNC, "no-sync", "hsync never pulses: it stays high"},
        {TV_PIN_VSYNC, 0, "no-sync", "vsync never pulses: it stays low"},
        {TV_PIN_VSYNC, TV_PIN_VSYNC, "no-sync", "vsync never pulses: it stays high"},
        {TV_PIN_ENABLE, 0, "h-timing", "pixel_en never rises in the 420802 clocks"},
        {TV_PIN_ENABLE, TV_PIN_ENABLE, "h-timing", "pixel_en does not fall"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        video signal = video_make(&vga, 1);
        video_hold(&signal, cases[i].pin, cases[i].level, 0, SIZE_MAX);
        watch(&signal, 1);
        assert_fault(0, cases[i].kind, cases[i].message, "frame 0");
    }
    ck_assert_uint_eq(seen.last_line.length, 4096);
}

START_TEST(the_spill_of_a_shifted_picture_is_measured) {
    video signal = video_make(&vga, 1);
    video_delay(&signal, TV_PIN_PIXEL, 3);
    watch(&signal, 1);
    assert_fault(0, "lit-in-blanking", "1443 clocks of blanking, up to 3 clocks after the active",
                 "line 0, x=640: expected #000000, got #00027D with pixel_data 1");
    ck_assert(seen.timing.lit_after == 3 && !seen.timing.lit_before && !seen.timing.lit_elsewhere);

    signal = video_make(&vga, 1);
    video_delay(&signal, TV_PIN_PIXEL, -1);
    watch(&signal, 1);
    assert_fault(0, "lit-in-blanking", "up to 1 clock before the active pixels", "frame 0");
    ck_assert(seen.timing.lit_before == 1 && !seen.timing.lit_after && !seen.timing.lit_elsewhere);
}

START_TEST(light_in_vertical_blanking_is_no_spill) {
    video signal = video_make(&vga, 1);
    signal.samples[video_clock(&signal, 0, 500, 640)] |= TV_PIN_DATA;
    watch(&signal, 1);
    assert_fault(0, "lit-in-blanking", "pixel_data is lit on 1 clock of blanking, in vertical",
                 "frame 0, line 500, x=640");
    ck_assert(seen.timing.lit_elsewhere && !seen.timing.lit_after && !seen.timing.lit_before);
}

Suite *test_suite(void) {
    return SUITE_OF("monitor", a_signal_of_literal_clock_counts_passes,
                    lines_arrive_whole_however_they_are_fed,
                    a_frame_ends_once_the_enable_is_low_for_longer_than_a_line,
                    a_reset_cuts_the_line_and_starts_again_at_line_0, skewed_pins_are_named,
                    lines_of_801_are_no_vertical_fault_and_hide_none, another_mode_is_measured,
                    separate_glitches_are_each_placed, an_inverted_sync_is_only_polarity,
                    a_stuck_pin_is_one_fault, the_spill_of_a_shifted_picture_is_measured,
                    light_in_vertical_blanking_is_no_spill);
}
