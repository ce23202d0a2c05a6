// SPDX-License-Identifier: MIT
// Holds bars.v to a golden model of its own.
#include <check.h>
#include <tvram.h>

typedef struct {
    int level;
} meter;

static uint32_t meter_pixel(void *context, int x, int y) {
    const meter *model = (const meter *)context;
    return y >= 200 && y < 280 && x < 2 * model->level ? 0x22FF00 : 0x000088;
}

START_TEST(the_bar_follows_the_level) {
    tvram_error error;
    tvram_sim *sim = tvram_open("bars.v", NULL, &error);
    ck_assert_msg(sim, "%s", error.message);
    meter model;
    tvram_check_against(sim, meter_pixel, &model);
    for (model.level = 51; model.level < 256; model.level += 51) {
        tvram_set(sim, "level", model.level);
        tvram_run_frames(sim, 1);
    }
    ck_assert_msg(tvram_passed(sim), "%s", tvram_verdict(sim));
    ck_assert_uint_eq(tvram_pixel(sim, 509, 200), 0x22FF00);
    tvram_close(sim);
}

int main(void) {
    TCase *tests = tcase_create("bars");
    tcase_set_timeout(tests, 300); // the first run compiles the design
    tcase_add_test(tests, the_bar_follows_the_level);
    Suite *suite = suite_create("bars");
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_NORMAL);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed != 0;
}
