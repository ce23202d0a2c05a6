// SPDX-License-Identifier: MIT
// The library through its public header. tb/cli/library.sh builds this, and runs it among the
// designs that it names.
#include <check.h>
#include <math.h>
#include <pthread.h>
#include <string.h>
#include <tvram.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define assert_has(text, part) ck_assert_msg(strstr(text, part), "no '%s' in: %s", part, text)
#define assert_passed(sim) ck_assert_msg(tvram_passed(sim), "%s", tvram_verdict(sim))

static tvram_error error;

static tvram_sim *opened(tvram_sim *sim) {
    ck_assert_msg(sim, "%s", error.message);
    return sim;
}

static tvram_sim *open_bars(void) {
    return opened(tvram_open("bars.v", NULL, &error));
}

static uint32_t bar(void *level, int x, int y) {
    return y >= 200 && y < 280 && x < 2 * *(int *)level ? 0x20F000 : 0x000080;
}

static uint32_t plain(void *colour, int x, int y) {
    (void)x, (void)y;
    return *(uint32_t *)colour;
}

START_TEST(time_goes_by_clocks_lines_and_frames) {
    tvram_sim *sim = open_bars();
    assert_has(tvram_describe(sim), "rst_n");
    ck_assert(tvram_run_clocks(sim, 10) && tvram_clocks(sim) == 10 && tvram_get(sim, "de") == 1);
    ck_assert(tvram_run_lines(sim, 3));
    ck_assert_uint_eq(tvram_clocks(sim), 2 * 800 + 753);
    ck_assert(tvram_run_frames(sim, 2));
    const uint64_t start = tvram_clocks(sim);
    ck_assert(start / 800 % 525 >= 480 && tvram_run_frames(sim, 3));
    ck_assert_uint_eq((tvram_clocks(sim) - start + 4000) / (800 * 525), 3);
    ck_assert(tvram_width(sim) == 640 && tvram_height(sim) == 480);
    ck_assert(tvram_port_width(sim, "level") == 8 && tvram_port_width(sim, "absent") == 0);
    assert_passed(sim);
    tvram_close(sim);
}

START_TEST(steps_are_played_and_a_failed_one_is_a_fault) {
    tvram_sim *sim = open_bars();
    ck_assert(tvram_play(sim, "set level 100\nexpect pixel 199 200 20F000\nwait 777 clocks"));
    ck_assert(tvram_play(sim, "reset") && tvram_play(sim, "expect pixel 200 200 000080"));
    assert_passed(sim);
    ck_assert(!tvram_play(sim, "expect pixel 200 200 20F000\nset level 1"));
    ck_assert(!tvram_error_message(sim) && tvram_get(sim, "level") == 100);
    ck_assert_str_eq(tvram_fault_kind(sim, 0), "expect");
    ck_assert(!tvram_play(sim, "set levle 1"));
    assert_has(tvram_error_message(sim), "did you mean 'level'?");
    tvram_close(sim);
}

START_TEST(a_torn_frame_is_let_pass_but_a_wrong_one_is_kept) {
    tvram_sim *sim = open_bars();
    int level = 0;
    tvram_check_against(sim, bar, &level);
    tvram_run_frames(sim, 1);
    tvram_run_lines(sim, 45 + 240);
    tvram_set(sim, "level", level = 100);
    assert_passed(sim);
    tvram_set(sim, "level", 101);
    tvram_run_frames(sim, 1);
    tvram_set(sim, "level", 100);
    tvram_run_frames(sim, 2);
    ck_assert(!tvram_passed(sim) && tvram_fault_count(sim) == 1 && !tvram_fault_kind(sim, 1));
    assert_has(tvram_verdict(sim), "x=200 y=200");
    ck_assert(tvram_save_pictures(sim, "torn") && tvram_save_wave(sim, "torn/wave.fst"));
    ck_assert(tvram_save_html(sim, "torn/page.html") && tvram_save_gif(sim, "torn/film.gif"));
    ck_assert(tvram_save_wave_at(sim, "torn/at.fst", 203, 200, -1));
    ck_assert(!tvram_save_wave_at(sim, "torn/outside.fst", 640, 0, 0));
    assert_has(tvram_error_message(sim), "outside the picture");
    tvram_close(sim);
}

START_TEST(a_model_is_asked_even_if_the_test_runs_nothing) {
    tvram_sim *sim = open_bars();
    assert_passed(sim);
    tvram_check_against(sim, plain, &(uint32_t){0x800000});
    ck_assert_str_eq(tvram_fault_kind(sim, 0), "pixels");
    tvram_close(sim);
}

/* For the script to compare with the command's. */
START_TEST(reports_are_saved) {
    tvram_sim *sim = opened(tvram_open("late.v", WORDS("--mode=640x480@60"), &error));
    ck_assert_str_eq(tvram_fault_kind(sim, 0), "h-timing");
    assert_has(tvram_verdict(sim), tvram_fault_message(sim, 0));
    ck_assert(tvram_save_json(sim, "late.json") && tvram_save_junit(sim, "late.xml"));
    ck_assert(tvram_save_png(sim, "late-library.png") && tvram_save_wave(sim, "late.fst"));
    tvram_close(sim);
}

START_TEST(a_design_that_stops_is_a_fault) {
    tvram_sim *sim = opened(tvram_open("stops.v", NULL, &error));
    tvram_set(sim, "level", 7);
    ck_assert(!tvram_run_frames(sim, 9) && !tvram_run_lines(sim, 1) && !tvram_error_message(sim));
    ck_assert_str_eq(tvram_fault_kind(sim, 0), "halted");
    tvram_close(sim);
    sim = opened(tvram_open("no_sync.v", NULL, &error));
    ck_assert(!tvram_run_frames(sim, 1) && !tvram_save_png(sim, "none.png"));
    ck_assert_str_eq(tvram_fault_kind(sim, 0), "no-sync");
    tvram_close(sim);
}

static uint32_t meddle(void *sim, int x, int y) {
    tvram_close(sim);
    return (uint32_t)(x + y);
}

static bool misuse(tvram_sim *sim, size_t way) {
    switch (way) {
    case 0: return tvram_set(sim, "levle", 1);
    case 1: return tvram_set(sim, "level", 256);
    case 2: return tvram_set(sim, "red", 1);
    case 3: return tvram_set(sim, "clk", 1);
    case 4: return tvram_get(sim, NULL);
    case 5: return tvram_pixel(sim, 0, 0);
    case 6: return tvram_run_frames(sim, 1) && tvram_pixel(sim, -1, 0);
    case 7: return tvram_write8(sim, 0, 0);
    case 8: return tvram_send(sim, "a", 1);
    case 9: return tvram_add_clock(sim, "rst_n", NAN);
    case 10: return tvram_add_clock(sim, "level", 1);
    case 11: return tvram_run_clocks(sim, UINT64_MAX);
    case 12: return tvram_save_png(sim, "bars.v");
    case 13: return tvram_save_json(sim, "bars.v/report");
    default: return tvram_check_against(sim, meddle, sim) && tvram_passed(sim);
    }
}

START_TEST(misuse_is_an_error_that_stays) {
    static const char *const errors[] = {"tvram_set: the top module has no port 'levle'",
                                         "256 does not fit level",
                                         "red is not an input",
                                         "clk is a clock",
                                         "no port ''",
                                         "no whole frame",
                                         "outside",
                                         "--bus",
                                         "only the terminal",
                                         "the rate",
                                         "a clock has one",
                                         "too many",
                                         "would replace the input",
                                         "cannot write",
                                         "may not call"};
    for (size_t way = 0; way < sizeof errors / sizeof *errors; way++) {
        tvram_sim *sim = open_bars();
        ck_assert_msg(!misuse(sim, way) && tvram_error_message(sim), "way %zu was let pass", way);
        ck_assert(!tvram_run_clocks(sim, 1) && !tvram_passed(sim));
        assert_has(tvram_verdict(sim), errors[way]);
        ck_assert(tvram_save_json(sim, "refused.json"));
        tvram_close(sim);
        ck_assert(!misuse(NULL, way));
    }
    assert_has(tvram_verdict(NULL), "no design is open");
}

START_TEST(what_cannot_be_opened_says_why) {
    static const char *const cases[][4] = {
        {"absent.v", NULL, NULL, "absent.v"},
        {"empty", NULL, NULL, "has no .v or .sv file"},
        {NULL, NULL, NULL, "name the design"},
        {"bars.v", "--live", NULL, "unknown option '--live'"},
        {"bars.v", "--top", NULL, "--top needs a value"},
        {"bars.v", "--seed", "-1", "--seed takes"},
        {"bars.v", "--clock-mhz", "nan", "--clock-mhz takes"},
        {"bars.v", "--mode", "big", "--mode"},
        {"bars.v", "--bus", "axi", "no port aclk"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        ck_assert(!tvram_open(cases[i][0], WORDS(cases[i][1], cases[i][2]), &error));
        assert_has(error.message, cases[i][3]);
    }
    ck_assert(!tvram_open_core("absent", NULL, NULL));
    ck_assert(!tvram_open_core("text-vram", WORDS("-GROWS=x"), &error));
    assert_has(error.message, "expected a count");
}

static const char *const buses[] = {"cpu", "wishbone", "wishbone-pipelined", "axi", "ahb"};

static void show_a_letter(tvram_sim *sim) {
    tvram_write32(sim, 0, 0x20202041);
    tvram_write8(sim, 2 * 4800, 0x11);
    tvram_write_masked(sim, 3 * 4800, 0x55443322, 0x9);
    ck_assert_uint_eq(tvram_read32(sim, 3 * 4800), 0x55FFFF22);
    ck_assert_uint_eq(tvram_read8(sim, 3 * 4800 + 3), 0x55);
    tvram_run_frames(sim, 1);
    assert_passed(sim);
    ck_assert_uint_eq(tvram_pixel(sim, 2, 0), 0xFF1122);
    ck_assert(!tvram_write8(sim, 1 << 20, 0));
    assert_has(tvram_verdict(sim), "does not fit");
    tvram_close(sim);
}

START_TEST(each_bus_drives_a_core) {
    show_a_letter(opened(tvram_open_core("text-vram", WORDS("--bus", buses[_i]), &error)));
}

/* These are our tops, read as anyone's. */
START_TEST(each_bus_drives_a_design) {
    static const char *const tops[] = {"text_vram_top", "text_vram_wishbone", "text_vram_wishbone",
                                       "text_vram_axi", "text_vram_ahb"};
    const char *const *options =
        WORDS("rtl/bus", "--top", tops[_i], "--bus", buses[_i], _i == 2 ? "-GPIPELINED=1" : NULL);
    show_a_letter(opened(tvram_open("rtl", options, &error)));
}

START_TEST(a_bus_may_share_the_video_clock) {
    tvram_sim *sim = opened(tvram_open("painter.v", WORDS("--bus", "wishbone"), &error));
    uint32_t colour = 0x123456;
    tvram_check_against(sim, plain, &colour);
    tvram_write32(sim, 0, colour);
    ck_assert_uint_eq(tvram_read32(sim, 0), colour);
    assert_passed(sim);
    ck_assert(!tvram_write32(sim, 4, 0));
    ck_assert_str_eq(tvram_fault_kind(sim, 0), "protocol");
    tvram_close(sim);
}

START_TEST(a_further_clock_keeps_its_own_rate) {
    tvram_sim *sim = opened(tvram_open("painter.v", WORDS("--clock-mhz", "25"), &error));
    ck_assert(tvram_add_clock(sim, "tick", 10) && tvram_run_clocks(sim, 1000));
    ck_assert_uint_eq(tvram_get(sim, "ticks"), 400);
    tvram_close(sim);
}

START_TEST(the_other_cores_open) {
    tvram_sim *sim = opened(tvram_open_core("console", NULL, &error));
    tvram_write32(sim, 0, 0x47204720);
    ck_assert_uint_eq(tvram_read8(sim, 1), 0x47);
    tvram_run_frames(sim, 1);
    ck_assert_uint_eq(tvram_pixel(sim, 0, 44), 0xAD0000); // 0xAA in five bits
    tvram_write32(sim, 4, 0x4769474B);
    tvram_run_frames(sim, 1);
    ck_assert_str_eq(tvram_read_screen(sim), "Ki\n");
    ck_assert(tvram_shows(sim, "Ki") && !tvram_shows(sim, "Kl"));
    assert_passed(sim);
    tvram_check_against(sim, plain, &(uint32_t){0});
    ck_assert(!tvram_passed(sim) && tvram_save_wave(sim, "console.fst"));
    tvram_close(sim);

    sim = opened(tvram_open_core("terminal", NULL, &error));
    char reply[16] = "";
    ck_assert(tvram_send(sim, "ab\033[6n", 6) && tvram_receive(sim, reply, 2) == 2);
    tvram_receive(sim, reply + 2, sizeof reply - 2);
    ck_assert_str_eq(reply, "\033[1;3R");
    assert_passed(sim);
    tvram_close(sim);

    for (int i = 0; i < 2; i++) {
        sim = opened(tvram_open_core(i ? "overlay" : "bitmap", NULL, &error));
        ck_assert(tvram_write32(sim, 0xC, 5) && tvram_read32(sim, 0xC) == 5);
        assert_passed(sim);
        tvram_close(sim);
    }
}

typedef struct {
    int level, drawn; // as the model has it, and as the design does
    bool passed;
} errand;

static void *run_errand(void *context) {
    errand *work = context;
    tvram_sim *sim = tvram_open("bars.v", WORDS("--seed", "3"), NULL);
    tvram_sim *core = tvram_open_core("text-vram", NULL, NULL);
    tvram_check_against(sim, bar, &work->level);
    tvram_set(sim, "level", work->drawn);
    tvram_write8(core, 0, work->level);
    tvram_run_frames(sim, 2);
    work->passed = tvram_passed(core) && tvram_read8(core, 0) == work->level && tvram_passed(sim);
    tvram_close(core);
    tvram_close(sim);
    return NULL;
}

START_TEST(designs_run_at_once_in_threads) {
    errand errands[] = {{40, 40, false}, {90, 90, false}, {60, 61, true}};
    pthread_t threads[3];
    for (size_t i = 0; i < 3; i++)
        ck_assert(pthread_create(&threads[i], NULL, run_errand, &errands[i]) == 0);
    for (size_t i = 0; i < 3; i++)
        pthread_join(threads[i], NULL);
    ck_assert(errands[0].passed && errands[1].passed && !errands[2].passed);
}

static void add_case(Suite *suite, const char *name, const TTest *const *tests, int loops) {
    TCase *group = tcase_create(name);
    tcase_set_timeout(group, 900);
    for (; *tests; tests++)
        tcase_add_loop_test(group, *tests, 0, loops);
    suite_add_tcase(suite, group);
}

#define TESTS(...) ((const TTest *const[]){__VA_ARGS__, NULL})

int main(void) {
    Suite *suite = suite_create("library");
    add_case(suite, "designs",
             TESTS(time_goes_by_clocks_lines_and_frames,
                   steps_are_played_and_a_failed_one_is_a_fault,
                   a_torn_frame_is_let_pass_but_a_wrong_one_is_kept,
                   a_model_is_asked_even_if_the_test_runs_nothing, a_design_that_stops_is_a_fault,
                   a_bus_may_share_the_video_clock, a_further_clock_keeps_its_own_rate),
             1);
    add_case(suite, "misuse", TESTS(misuse_is_an_error_that_stays, what_cannot_be_opened_says_why),
             1);
    add_case(suite, "reports", TESTS(reports_are_saved), 1);
    add_case(suite, "buses", TESTS(each_bus_drives_a_core, each_bus_drives_a_design), 5);
    add_case(suite, "cores", TESTS(the_other_cores_open), 1);
    add_case(suite, "threads", TESTS(designs_run_at_once_in_threads), 1);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return !passed;
}
