// SPDX-License-Identifier: MIT
// Which baud rates the board can run at.
#include "base/memory.h"
#include "serial/baud.h"
#include "suite.h"

START_TEST(takes_rates_that_the_chip_comes_near) {
    static const unsigned rates[] = {184, 31250, 115200, 250000, 921600, 2400000, 2950000, 3000000};
    tv_error error;
    for (size_t i = 0; i < TV_COUNT(rates); i++)
        ck_assert_msg(tv_baud_check(rates[i], &error), "%s", error.message);
}

START_TEST(refuses_the_rest_and_names_the_nearest) {
    static const struct {
        unsigned baud;
        const char *cause, *advice;
    } cases[] = {{2500000, "gives 2400000, 4.0% out", "are 2000000 and 3000000"},
                 {2850000, "gives 3000000, 5.3% out", "are 2000000 and 3000000"},
                 {1300000, "gives 1333333, 2.6% out", "are 1152000 and 1500000"},
                 {3000001, "from 184 to 3000000", "is 3000000"},
                 {183, "from 184 to 3000000", "is 300"},
                 {0, "from 184 to 3000000", "is 300"}};
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        tv_error error;
        ck_assert(!tv_baud_check(cases[i].baud, &error));
        assert_contains(error.message, cases[i].cause);
        assert_contains(error.message, cases[i].advice);
    }
}

START_TEST(a_port_takes_only_standard_rates_that_work) {
    tv_error error;
    speed_t speed = 0;
    ck_assert(tv_baud_speed(1152000, &speed, &error) && speed == B1152000);
    ck_assert(!tv_baud_speed(2500000, &speed, &error));
    ck_assert(!tv_baud_speed(250000, &speed, &error));
    assert_contains(error.message, "are 230400 and 460800");
}

START_TEST(text_must_be_a_plain_number) {
    static const char *const texts[] = {"", "2M", "9600 ", "-9600", "09600", "4294976896"};
    tv_error error;
    ck_assert(tv_baud_check_text("9600", &error));
    for (size_t i = 0; i < TV_COUNT(texts); i++)
        ck_assert_msg(!tv_baud_check_text(texts[i], &error), "took '%s'", texts[i]);
}

Suite *test_suite(void) {
    return SUITE_OF("baud", takes_rates_that_the_chip_comes_near,
                    refuses_the_rest_and_names_the_nearest,
                    a_port_takes_only_standard_rates_that_work, text_must_be_a_plain_number);
}
