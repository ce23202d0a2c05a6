// SPDX-License-Identifier: MIT
// The mode table, and modelines as people paste them.
#include "base/memory.h"
#include "monitor/mode.h"
#include "suite.h"

#include <stdio.h>
#include <stdlib.h>

static void assert_mode(const char *text, const char *expected) {
    tv_mode mode;
    tv_error error = {0};
    ck_assert_msg(tv_mode_parse(text, &mode, &error), "%s: %s", text, error.message);
    char got[200];
    snprintf(got, sizeof got, "%s %g %u/%u/%u/%u%c %u/%u/%u/%u%c", mode.name, mode.mhz,
             mode.h.active, mode.h.front_porch, mode.h.sync, mode.h.back_porch,
             mode.h.positive ? '+' : '-', mode.v.active, mode.v.front_porch, mode.v.sync,
             mode.v.back_porch, mode.v.positive ? '+' : '-');
    ck_assert_str_eq(got, expected);
}

START_TEST(the_table_has_the_standard_totals_and_rates) {
    static const struct {
        unsigned h, v;
        double hertz;
        const char *polarities;
    } standard[] = {
        {800, 525, 59.94, "--"},   {832, 520, 72.81, "--"},   {840, 500, 75.00, "--"},
        {800, 449, 70.09, "-+"},   {900, 449, 70.08, "-+"},   {858, 525, 59.94, "--"},
        {1056, 628, 60.32, "++"},  {1344, 806, 60.00, "--"},  {1650, 750, 60.00, "++"},
        {1688, 1066, 60.02, "++"}, {2200, 1125, 60.00, "++"},
    };
    ck_assert_uint_eq(tv_mode_count, TV_COUNT(standard));
    for (size_t i = 0; i < TV_COUNT(standard); i++) {
        const tv_mode *mode = &tv_modes[i];
        ck_assert_uint_eq(tv_axis_total(&mode->h), standard[i].h);
        ck_assert_uint_eq(tv_axis_total(&mode->v), standard[i].v);
        ck_assert_double_eq_tol(mode->mhz * 1e6 / standard[i].h / standard[i].v, standard[i].hertz,
                                0.01);
        ck_assert(mode->h.positive == (standard[i].polarities[0] == '+'));
        ck_assert(mode->v.positive == (standard[i].polarities[1] == '+'));
    }
}

START_TEST(names_are_found_in_any_case_with_or_without_a_rate) {
    assert_mode("640x480@75", "640x480@75 31.5 640/16/64/120- 480/1/3/16-");
    assert_mode("640x480", "640x480@60 25.175 640/16/96/48- 480/10/2/33-");
    assert_mode(" 800X600\r\n", "800x600@60 40 800/40/128/88+ 600/1/4/23+");
}

START_TEST(every_row_answers_to_its_name_and_has_that_size_and_rate) {
    size_t count = 0;
    for (const tv_mode *row; (row = tv_mode_at(count)); count++) {
        tv_mode mode;
        tv_error error;
        ck_assert(tv_mode_parse(row->name, &mode, &error));
        ck_assert_msg(mode.mhz == row->mhz &&
                          tv_mode_with(&mode.h, &mode.v) == tv_mode_with(&row->h, &row->v),
                      "%s is there twice", row->name);
        ck_assert_ptr_nonnull(tv_mode_with(&row->h, &row->v));
        ck_assert_uint_le(TV_MAX(tv_axis_total(&row->h), tv_axis_total(&row->v)),
                          TV_MODE_MAX_TOTAL);
        char size[32];
        const int length = snprintf(size, sizeof size, "%ux%u@", row->h.active, row->v.active);
        ck_assert_mem_eq(row->name, size, (size_t)length);
        ck_assert_double_eq_tol(row->mhz * 1e6 / tv_axis_total(&row->h) / tv_axis_total(&row->v),
                                strtod(row->name + length, NULL), 1);
    }
    ck_assert_uint_gt(count, tv_mode_count + tv_further_mode_count);
    assert_mode("1920x1080@60RB", "1920x1080@60rb 138.5 1920/48/32/80+ 1080/3/5/23-");
    assert_mode("480x272", "480x272@60 9 480/2/41/2- 272/2/10/2-");
}

START_TEST(a_mode_is_read_as_xrandr_and_xorg_print_it) {
    static const char *const spellings[] = {
        "800x600@72",
        "Modeline \"800x600\"x72.2 50.00 800 856 976 1040 600 637 643 666 +hsync +vsync (48.1 kHz "
        "e)",
        "[ 21.407] (II) modeset(0): Modeline \"800x600\"x0.0 50.00 800 856 976 1040 600 637 643 "
        "666 +hsync +vsync (48.1 kHz eP)\r\n",
        "xrandr --newmode \"svga\" 50 800 856 976 1040 600 637 643 666 +hsync +vsync",
        "  800x600 (0x4b) 50.000MHz +HSync +VSync *current +preferred\n"
        "        h: width   800 start  856 end  976 total 1040 skew    0 clock  48.08KHz\n"
        "        v: height  600 start  637 end  643 total  666           clock  72.19Hz\n",
    };
    for (size_t i = 0; i < TV_COUNT(spellings); i++)
        assert_mode(spellings[i], "800x600@72 50 800/56/120/64+ 600/37/6/23+");
}

START_TEST(modelines_are_read_as_pasted) {
    static const char *const spellings[] = {
        "Modeline \"640x480\" 25.175 640 656 752 800 480 490 492 525 -hsync -vsync",
        "MODELINE \"my # mode\"\t25.175  640 656 752 800  480 490 492 525 -HSync -VSync # VGA\r\n",
        "\"60\" 25.175 640 656 752 800 480 490 492 525",
        "640x480_60.00 25.175 640 656 752 800 480 490 492 525",
        "modeline 25.175 640 656 752 800 480 490 492 525",
        "25.175 640 656 752 800 480 490 492 525",
    };
    for (size_t i = 0; i < TV_COUNT(spellings); i++)
        assert_mode(spellings[i], "640x480@60 25.175 640/16/96/48- 480/10/2/33-");
    assert_mode("# 800x600 59.86 Hz (CVT 0.48M3) hsync: 37.35 kHz; pclk: 38.25 MHz\n"
                "Modeline \"800x600_60.00\"   38.25  800 832 912 1024  600 603 607 624 -hsync "
                "+vsync\n",
                "800x600@60 38.25 800/32/80/112- 600/3/4/17+");
    assert_mode("1 24 25 26 27 16 17 18 19 +HSYNC", "24x16@1949 1 24/1/1/1+ 16/1/1/1-");
    assert_mode("100 1 2 3 4096 1 2 3 4096", "1x1@6 100 1/1/1/4093- 1/1/1/4093-");
}

START_TEST(bad_modes_are_refused_with_the_cause) {
    static const char *const cases[][2] = {
        {"", "unknown mode \"\""},
        {"640x48", "unknown mode \"640x48\": use one of 640x480@60, 640x480@72,"},
        {"640x480@6", "1920x1080@60, or a modeline"},
        {"800x600@73", "that size has @60, @56, @72, @75, @85,"},
        {"a (0x4b) 1MHz Interlace h: width 1 start 2 end 3 total 4 v: height 1 2 3 4",
         "Interlace is not"},
        {"Modeline \"vga\"", "modeline: expected the pixel clock in MHz"},
        {"0 24 25 26 27 16 17 18 19", "expected the pixel clock in MHz at \"0 24"},
        {"1 24 25 26 27 16 17 18", "expected the vertical total"},
        {"1 24 -25 26 27 16 17 18 19", "expected the horizontal sync start, a whole number"},
        {"1 0 25 26 27 16 17 18 19", "horizontal size must be at least 1"},
        {"1 24 24 26 27 16 17 18 19", "horizontal front porch must be at least 1"},
        {"1 24 25 26 27 16 17 17 19", "vertical sync pulse must be at least 1"},
        {"1 24 25 26 27 16 17 18 3", "vertical back porch must be at least 1"},
        {"1 24 25 26 4097 16 17 18 19", "horizontal total is 4097: the limit is 4096"},
        {"1 24 25 26 27 16 17 18 99999999999999999999999", "the limit is 4096"},
        {"1 24 25 26 27 16 17 18 19 Interlace", "Interlace is not supported"},
        {"1 24 25 26 27 16 17 18 19 -hsync doublescan", "doublescan is not supported"},
        {"1 24 25 26 27 16 17 18 19 hsync", "unknown flag \"hsync\""},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        tv_mode mode = {.name = "untouched"};
        tv_error error;
        ck_assert_msg(!tv_mode_parse(cases[i][0], &mode, &error), "%s passed", cases[i][0]);
        assert_contains(error.message, cases[i][1]);
        ck_assert_str_eq(mode.name, "untouched");
    }
}

Suite *test_suite(void) {
    return SUITE_OF("mode", the_table_has_the_standard_totals_and_rates,
                    names_are_found_in_any_case_with_or_without_a_rate,
                    every_row_answers_to_its_name_and_has_that_size_and_rate,
                    a_mode_is_read_as_xrandr_and_xorg_print_it, modelines_are_read_as_pasted,
                    bad_modes_are_refused_with_the_cause);
}
