// SPDX-License-Identifier: MIT
// The shrinker, against made-up failures whose smallest form is known.
#include "random/shrink.h"

#include "suite.h"

#include <stdlib.h>

static unsigned tries;

/* Shrinks `lines`, with 20 lines of noise before each. */
static void check(const char *const *lines, tv_still_fails *fails, unsigned most_tries,
                  const char *expected) {
    tv_list steps = {0};
    for (; *lines; lines++) {
        for (unsigned i = 0; i < 20; i++)
            tv_list_add(&steps, "read %u", i);
        tv_list_add(&steps, "%s", *lines);
    }
    tries = 0;
    tv_shrink(&steps, fails, NULL, most_tries);
    ck_assert_uint_le(tries, most_tries);
    ck_assert(fails(NULL, &steps));
    char text[1024] = "";
    for (size_t i = 0; i < steps.count; i++)
        tv_append(text, sizeof text, "%s;", steps.items[i]);
    if (expected)
        ck_assert_str_eq(text, expected);
    tv_list_free(&steps);
}
#define LINES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* What follows `start` in the first step that has it, or "0". */
static const char *after(const tv_list *steps, const char *start) {
    for (size_t i = 0; i < steps->count; i++)
        if (strstr(steps->items[i], start))
            return strstr(steps->items[i], start) + strlen(start);
    return "0";
}

static long number_after(const tv_list *steps, const char *start) {
    return strtol(after(steps, start), NULL, 0);
}

static bool always(void *context, const tv_list *steps) {
    (void)context;
    (void)steps;
    return true;
}

static bool needs_three_lines(void *context, const tv_list *steps) {
    (void)context;
    tries++;
    return tv_list_has(steps, "reset on") && tv_list_has(steps, "write 5 1") &&
           tv_list_has(steps, "wait pixel 3 4");
}

static bool needs_counts(void *context, const tv_list *steps) {
    (void)context;
    return number_after(steps, "wait ") >= 37 && number_after(steps, "traffic ") >= 1 &&
           number_after(steps, "reset ") >= 500;
}

static bool needs_address_0x123(void *context, const tv_list *steps) {
    (void)context;
    return number_after(steps, "write ") <= 0x123 && number_after(steps, "..") >= 0x123;
}

/* The `show` can go only once the wait is short. */
static bool needs_a_second_pass(void *context, const tv_list *steps) {
    (void)context;
    const long wait = number_after(steps, "wait ");
    return wait >= 2 && (wait == 2 || tv_list_has(steps, "show"));
}

static bool needs_two_bytes(void *context, const tv_list *steps) {
    (void)context;
    return strstr(after(steps, "\\\""), "\\xC3");
}

static bool needs_them_verbatim(void *context, const tv_list *steps) {
    return tv_list_has(steps, "reference verbatim") && needs_two_bytes(context, steps);
}

START_TEST(drops_bytes_without_splitting_their_spelling) {
    check(LINES("send \"1..9 \\e[1m\\\\\\\"ab\\x80\\xC3\\xA9\\\\\""), needs_two_bytes, 400,
          "send \"\\\"\\xC3\";");
}

START_TEST(keeps_sequences_whole_for_a_verbatim_reference) {
    tv_list steps = {0};
    tv_list_add(&steps, "reference verbatim");
    tv_list_add(&steps, "send \"a\\\"b\\xC3\"");
    tv_shrink(&steps, needs_them_verbatim, NULL, 400);
    ck_assert_str_eq(steps.items[1], "send \"a\\\"b\\xC3\"");
    tv_shrink(&steps, needs_two_bytes, NULL, 400);
    ck_assert_str_eq(steps.items[0], "send \"\\\"\\xC3\"");
    tv_list_free(&steps);
}

START_TEST(a_failure_that_needs_no_step_keeps_none) {
    check(LINES("show"), always, 1, "");
}

START_TEST(keeps_the_lines_that_matter_in_order) {
    check(LINES("wait pixel 3 4", "reset on", "write 5 1"), needs_three_lines, 100,
          "wait pixel 3 4;reset on;write 5 1;");
}

START_TEST(lowers_counts_to_the_least_that_fails) {
    check(LINES("wait 90000 clocks", "traffic 812 in all", "reset 500"), needs_counts, 400,
          "wait 37 clocks;traffic 1 in all;reset 500;");
}

START_TEST(narrows_a_range_from_both_ends) {
    check(LINES("write 0x0010..0x1000 inverse down"), needs_address_0x123, 400,
          "write 0x0123..0x0123 inverse down;");
}

START_TEST(goes_on_while_anything_shrinks) {
    check(LINES("wait 90 clocks", "show"), needs_a_second_pass, 400, "wait 2 clocks;");
}

START_TEST(stops_at_its_limit_with_steps_that_fail) {
    check(LINES("wait pixel 3 4", "reset on", "write 5 1"), needs_three_lines, 12, NULL);
}

Suite *test_suite(void) {
    return SUITE_OF("shrink", a_failure_that_needs_no_step_keeps_none,
                    keeps_the_lines_that_matter_in_order, lowers_counts_to_the_least_that_fails,
                    narrows_a_range_from_both_ends, goes_on_while_anything_shrinks,
                    stops_at_its_limit_with_steps_that_fail,
                    drops_bytes_without_splitting_their_spelling,
                    keeps_sequences_whole_for_a_verbatim_reference);
}
