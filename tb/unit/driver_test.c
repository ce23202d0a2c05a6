// SPDX-License-Identifier: MIT
// driver/ on the host: its transfers go over a simulated bus into the RTL, and the pins must show
// a screen that a scene states.
#define TV_DISPLAY_OWN_BUS
#include "../../driver/display.h"
#include "../../driver/display_bus.h"

#include "firmware/watcher.h"
#include "suite.h"

#include <stdlib.h>

enum { BASE = 0x40000, BUS_PERIOD_PS = 80000, CROSSING_PS = 64 * BUS_PERIOD_PS };

#define SMALL_MODE "mode \"small\" 25.175 160 168 176 184 48 50 52 54 -hsync -vsync\n"

static tv_scene scene;
static tv_plan plan;
static tv_screens screens;
static tv_watcher watcher;
static tv_readback readback;
static tv_bus bus;
static tv_display display;

uint32_t tv_display_bus_read(uintptr_t address, unsigned size) {
    const uint32_t offset = address - BASE;
    const uint32_t word = bus.driver->fetch(&bus, offset - offset % TV_LANES);
    ck_assert_msg(bus.broken.count == 0, "%s", bus.broken.items[0].message);
    return word >> 8 * (offset % TV_LANES) & UINT32_MAX >> 8 * (TV_LANES - size);
}

void tv_display_bus_write(uintptr_t address, unsigned size, uint32_t value) {
    const uint32_t offset = address - BASE;
    const unsigned lane = offset % TV_LANES;
    ck_assert(offset % size == 0 && offset < bus.size);
    bus.driver->send(&bus, &(tv_word){true, offset - lane, ((1U << size) - 1) << lane,
                                      .data = value << 8 * lane});
}

static void ignore_write(void *context, const tv_word *word) {
    (void)context;
    (void)word;
}

static void attach_bus(void) {
    tv_error error;
    bus = (tv_bus){.timeline = &watcher.timeline,
                   .readback = &readback,
                   .screen = &plan.screen,
                   .driver = plan.core->bus,
                   .ours = true,
                   .period_ps = BUS_PERIOD_PS,
                   .size = plan.core->golden->size(&plan.screen),
                   .base = plan.core->base_address,
                   .seed = plan.seed,
                   .stalls = true,
                   .on_write_issued = ignore_write,
                   .on_write_answered = ignore_write};
    ck_assert_msg(bus.driver->attach(&bus, &error), "%s", error.message);
    bus.driver->reset(&bus);
}

/* The scene picks the design and states the screen. None of its steps reaches the design. */
static void open_expecting(const tv_display_core *core, const char *statement) {
    static const tv_choices choices;
    tv_error error;
    char *library = NULL;
    const bool started = tv_scene_parse("scene", statement, strlen(statement), &scene, &error) &&
                         tv_plan_make(&scene, &choices, &plan, NULL, &error) &&
                         tv_screens_state(&plan, &screens, &error) &&
                         tv_plan_build(&plan, 0, false, &library, &error) &&
                         tv_watcher_start(&watcher, &plan, &screens, library, &error);
    ck_assert_msg(started, "%s", error.message);
    free(library);
    attach_bus();
    tv_display_open(&display, core, BASE, plan.screen.columns, plan.screen.rows);
}

static tv_faults close_for_faults(void) {
    tv_result result = {0};
    bus.driver->rest(&bus);
    bus.driver->idle(&bus, watcher.timeline.now_ps + CROSSING_PS);
    ck_assert_msg(bus.broken.count == 0, "%s", bus.broken.items[0].message);
    tv_watcher_finish(&watcher, &result);
    free(bus.state);
    tv_watcher_free(&watcher);
    tv_screens_free(&screens);
    tv_scene_free(&scene);
    return result.faults;
}

static void check_screen(void) {
    const tv_faults faults = close_for_faults();
    ck_assert_msg(faults.count == 0, "%s; %s", faults.items[0].message, faults.items[0].place);
}

#define MAIN_CORE "bus wishbone\n" SMALL_MODE // 20x6
#define CONSOLE "core console\nbus ahb\n" SMALL_MODE "param COLS 20\nparam ROWS 3\n"
#define BITMAP "core bitmap\n" SMALL_MODE // 10x3
#define OVERLAY "core overlay\nbus axi\n" SMALL_MODE

START_TEST(control_characters_move_the_cursor) {
    open_expecting(&tv_display_text_vram, MAIN_CORE "text 0 0 \"Xbd     e       f\"\n"
                                                    "text 0 1 \"g\"\n"
                                                    "text 0 2 \"01234567890123456789\"\n"
                                                    "text 0 3 \"h\\x0A\"\n");
    tv_display_print(&display, "\babc\bd\te\tf\rX\t\t\tg\n01234567890123456789\n");
    tv_display_print_char(&display, 'h');
    ck_assert(tv_display_put(&display, 1, 3, '\n'));
    ck_assert_uint_eq(display.column, 1);
    ck_assert_uint_eq(display.row, 3);
    check_screen();
}
END_TEST

START_TEST(cells_off_the_screen_are_refused) {
    open_expecting(&tv_display_text_vram, MAIN_CORE "text 0 0 \"a\"\ntext 19 5 \"z\"\n");
    ck_assert(!tv_display_put(&display, 20, 0, '!') && !tv_display_put(&display, 0, 6, '!'));
    ck_assert(!tv_display_move(&display, 20, 0) && !tv_display_move(&display, 0, 6));
    ck_assert(!tv_display_show_cursor(&display, true));
    tv_display_print(&display, "a");
    ck_assert(tv_display_move(&display, 19, 5));
    tv_display_print(&display, "z"); // the last cell, which must not scroll
    check_screen();
}
END_TEST

START_TEST(the_main_core_scrolls_text_and_colours) {
    open_expecting(&tv_display_text_vram, MAIN_CORE "colour 123456\ntext 18 3 \"ab\"\n"
                                                    "colour FEDCBA\ntext 0 4 \"cd\"\n");
    tv_display_put(&display, 3, 4, '!');
    tv_display_clear(&display);
    tv_display_print(&display, "lost");
    tv_display_colours(&display, 0x123456, 0xFFFFFF);
    tv_display_move(&display, 18, 5);
    tv_display_print(&display, "ab");
    tv_display_colours(&display, 0xFEDCBA, 0);
    tv_display_print(&display, "cd");
    ck_assert(tv_display_scroll(&display));
    check_screen();
}
END_TEST

START_TEST(one_wrong_colour_bit_is_seen) {
    open_expecting(&tv_display_text_vram, MAIN_CORE "colour FFFFFE\ntext 0 0 \".\"\n");
    tv_display_print(&display, ".");
    const tv_faults faults = close_for_faults();
    ck_assert_uint_eq(faults.count, 1);
    assert_contains(faults.items[0].place, "expected #FFFFFE, got #FFFFFF");
}
END_TEST

START_TEST(the_console_scrolls_round_its_ring) {
    open_expecting(&tv_display_console, CONSOLE "colour FFFF55 on 0000AA\nfill \" \"\n"
                                                "text 0 0 \"five\"\ntext 0 1 \"six\"\n"
                                                "text 0 2 \"7\"\n"
                                                "write 0x3044 1 2\nwrite 0x3040 1\n");
    tv_display_colours(&display, 0xF0F040, 0x000090); // near two of the palette
    tv_display_clear(&display);
    ck_assert(tv_display_show_cursor(&display, true));
    tv_display_print(&display, "one\ntwo\nthree\nfour is longer\nfive\nsix\n7");
    check_screen();
}
END_TEST

START_TEST(the_console_is_taken_as_it_was_left) {
    open_expecting(&tv_display_console, CONSOLE "write32 0x3004 0x102030\nwrite 0x3040 4\n"
                                                "write 0 0x41 0x71\n");
    tv_display_show_cursor(&display, true);
    tv_display_scroll(&display);
    tv_display_bus_write(BASE + 0x3004, 4, 0x102030); // palette entry 1
    tv_display_bus_write(BASE + 0x3040, 4, 0x5);      // blink, in place of bright backgrounds

    display = (tv_display){0};
    tv_display_open(&display, &tv_display_console, BASE, 20, 3);
    tv_display_show_cursor(&display, false);
    tv_display_colours(&display, 0x102030, 0xFFFFFF);
    tv_display_print(&display, "A");
    ck_assert_uint_eq(tv_display_bus_read(BASE + 0x3040, 4), 0x4);
    check_screen();
}
END_TEST

START_TEST(the_bitmap_core_starts_a_new_page) {
    open_expecting(&tv_display_bitmap, BITMAP "colour 00FF00 on 000040\n"
                                              "text 0 0 \"new page, \"\ntext 0 1 \"wrapped\"\n");
    ck_assert(!tv_display_scroll(&display));
    tv_display_print(&display, "an\nold long\npage\n");
    tv_display_colours(&display, 0x00FF00, 0x000040); // while the clear runs
    tv_display_print(&display, "new page, wrapped");
    check_screen();
}
END_TEST

START_TEST(the_overlay_shows_the_last_character) {
    open_expecting(&tv_display_overlay, OVERLAY "write32 0 0xFF0000\nwrite32 4 0x00FF00\n"
                                                "write32 8 0x63\nwrite32 12 80\nwrite32 16 32\n");
    tv_display_colours(&display, 0xFF0000, 0x00FF00);
    tv_display_move(&display, 3, 2);
    tv_display_print(&display, "abc");
    check_screen();
}
END_TEST

START_TEST(the_overlay_clears_to_its_background) {
    open_expecting(&tv_display_overlay, OVERLAY "write32 4 0x0000FF\nwrite32 8 0x20\n");
    tv_display_colours(&display, 0xFFFFFF, 0x0000FF);
    tv_display_print(&display, "a");
    tv_display_clear(&display);
    check_screen();
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("driver", control_characters_move_the_cursor, cells_off_the_screen_are_refused,
                    the_main_core_scrolls_text_and_colours, one_wrong_colour_bit_is_seen,
                    the_console_scrolls_round_its_ring, the_console_is_taken_as_it_was_left,
                    the_bitmap_core_starts_a_new_page, the_overlay_shows_the_last_character,
                    the_overlay_clears_to_its_background);
}
