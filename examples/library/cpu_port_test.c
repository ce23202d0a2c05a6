// SPDX-License-Identifier: MIT
// Drives the main core's CPU port. The library holds every pixel and read to the core's own model.
#include <check.h>
#include <tvram.h>

enum { COLUMNS = 80, PAGE = COLUMNS * 60, GREEN = 2 * PAGE, BLUE = 3 * PAGE };

START_TEST(a_red_letter_appears) {
    tvram_error error;
    tvram_sim *sim = tvram_open_core("text-vram", NULL, &error);
    ck_assert_msg(sim, "%s", error.message);
    const uint32_t cell = 2 * COLUMNS + 3;
    tvram_write8(sim, cell, 'A');
    tvram_write8(sim, GREEN + cell, 0);
    tvram_write8(sim, BLUE + cell, 0);
    ck_assert_uint_eq(tvram_read8(sim, cell), 'A');
    tvram_run_frames(sim, 1);
    ck_assert_msg(tvram_passed(sim), "%s", tvram_verdict(sim));

    const char *top_of_a = "..####..";
    for (int x = 0; x < 8; x++)
        ck_assert_uint_eq(tvram_pixel(sim, 3 * 8 + x, 2 * 8), top_of_a[x] == '#' ? 0xFF0000 : 0);
    tvram_close(sim);
}

int main(void) {
    TCase *tests = tcase_create("cpu port");
    tcase_set_timeout(tests, 300); // the first run compiles the design
    tcase_add_test(tests, a_red_letter_appears);
    Suite *suite = suite_create("cpu port");
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_NORMAL);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed != 0;
}
