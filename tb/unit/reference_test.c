// SPDX-License-Identifier: MIT
// The reference alone: literal screens, and each row of "Differences from libvterm".
#include "terminal/reference.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "random/stream.h"
#include "reference_cases.h"
#include "suite.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#include <vterm.h>

typedef enum { ADAPTED, VERBATIM, UNGUARDED } feeding;

static void play(feeding way, const char *bytes, size_t size, size_t piece,
                 tv_terminal_screen *screen, tv_buffer *replies) {
    tv_reference *reference = tv_reference_create(way != ADAPTED);
    if (way == UNGUARDED)
        tv_reference_drop_guard(reference);
    tv_buffer_append(replies, "", 0);
    for (size_t done = 0; done < size; done += piece)
        tv_reference_write(reference, bytes + done, TV_MIN(piece, size - done), replies);
    tv_reference_screen(reference, screen);
    tv_reference_free(reference);
}

/* In the form of reference_case's `outcome`. Lasts until the next call. */
static const char *outcome(feeding way, const char *bytes) {
    static char text[512];
    tv_terminal_screen screen;
    tv_buffer replies = {0};
    play(way, bytes, strlen(bytes), 1, &screen, &replies);
    text[0] = '\0';
    for (int row = 0; row < TV_TERMINAL_ROWS; row++)
        for (int column = 0; column < TV_TERMINAL_COLUMNS; column++)
            if (screen.cells[row][column] != 0x0720)
                tv_append(text, sizeof text, "%d,%d=%04X ", row, column, screen.cells[row][column]);
    tv_append(text, sizeof text, "%s %u,%u%s", screen.cursor_shows ? "at" : "hidden",
              screen.cursor_row, screen.cursor_column, replies.data);
    tv_buffer_free(&replies);
    return text;
}

START_TEST(each_case_gives_its_literal_cells) {
    for (size_t i = 0; i < TV_COUNT(reference_cases); i++)
        ck_assert_str_eq(outcome(ADAPTED, reference_cases[i].bytes), reference_cases[i].outcome);
}

/* In a process of its own, as one of them corrupts libvterm's memory. */
static bool libvterm_agrees(const reference_case *one) {
    const pid_t child = fork();
    if (child == 0) {
        close(STDERR_FILENO);
        _exit(strcmp(outcome(UNGUARDED, one->bytes), one->outcome) != 0);
    }
    int status = 0;
    ck_assert(child > 0 && waitpid(child, &status, 0) == child);
    return status == 0;
}

/* The differences were found with 0.1, and a later libvterm may have lost some. */
START_TEST(libvterm_differs_just_where_a_difference_is_listed) {
    for (size_t i = 0; i < TV_COUNT(reference_cases); i++) {
        const reference_case *one = &reference_cases[i];
        if (!one->difference)
            ck_assert_str_eq(outcome(UNGUARDED, one->bytes), one->outcome);
        else if (VTERM_VERSION_MINOR == 1)
            ck_assert_msg(!libvterm_agrees(one), "no difference: %s, %s", one->difference,
                          one->outcome);
    }
}

START_TEST(what_would_crash_or_hang_libvterm_is_adapted_even_if_verbatim) {
    static const char *const cases[][2] = {
        {"\033[;;;;;;;;;;;;;;;;31ma\033[mb", "0,0=0461 0,1=0762 at 0,2"},
        {"\033[;;;;;;;;;;;;;;;;\033[Ca", "0,1=0761 at 0,2"},
        {"\033[4294967295C\033[2147483647I", "at 0,79"},
        {"\033[3ba", "0,0=0761 at 0,1"},
        {"\xC2\x85\xC2\x85x\033[K", "0,0=0778 at 0,1"},
        {"\xC2\r\x85", "0,0=07FE at 0,1"},
        {"\033]0;\xC2\x85title\a", "at 0,0"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++)
        ck_assert_str_eq(outcome(VERBATIM, cases[i][0]), cases[i][1]);
    ck_assert_str_eq(outcome(VERBATIM, "\033_a"), "0,0=0761 at 0,1"); // a harmless difference stays
}

START_TEST(the_manual_lists_the_same_differences) {
    char *path = tv_home_path("docs/cores/terminal-sequences.md");
    tv_buffer manual = {0};
    tv_error error;
    ck_assert_msg(tv_file_read(path, 1, &manual, &error), "%s", error.message);
    tv_list rows = {0};
    tv_list tested = {0};
    const char *row = strstr(strstr(manual.data, "## Differences from libvterm"), "|---");
    while ((row = strstr(row + 1, "\n| ")))
        tv_list_add(&rows, "%.*s", (int)strcspn(row + 3, "|") - 1, row + 3);
    for (size_t i = 0; i < TV_COUNT(reference_cases); i++) {
        const char *name = reference_cases[i].difference;
        ck_assert_msg(!name || tv_list_has(&rows, name), "not in the manual: %s", name);
        if (name)
            tv_list_add(&tested, "%s", name);
    }
    for (size_t i = 0; i < rows.count; i++)
        ck_assert_msg(tv_list_has(&tested, rows.items[i]), "has no case: %s", rows.items[i]);
    tv_list_free(&rows);
    tv_list_free(&tested);
    tv_buffer_free(&manual);
    free(path);
}

static bool are_alike(const tv_terminal_screen *one, const tv_terminal_screen *other) {
    return memcmp(one->cells, other->cells, sizeof one->cells) == 0 &&
           one->cursor_column == other->cursor_column && one->cursor_row == other->cursor_row &&
           one->cursor_shows == other->cursor_shows;
}

static void compare_two_ways(bool wild) {
    for (uint32_t seed = test_seed(); seed - test_seed() < 200; seed++) {
        tv_random random = {seed};
        tv_buffer bytes = {0};
        tv_buffer_printf(&bytes, "\0337");
        for (int i = 0; i < 100; i++)
            tv_stream_move(&random, wild, &bytes);
        tv_terminal_screen screens[2];
        tv_buffer replies[2] = {0};
        play(ADAPTED, bytes.data, bytes.size, 1, &screens[0], &replies[0]);
        play(wild ? ADAPTED : UNGUARDED, bytes.data, bytes.size, 1 + seed % 50, &screens[1],
             &replies[1]);
        ck_assert_msg(are_alike(&screens[0], &screens[1]) &&
                          strcmp(replies[0].data, replies[1].data) == 0,
                      "SEED=%u", seed);
        tv_buffer_free(&bytes);
        tv_buffer_free(&replies[0]);
        tv_buffer_free(&replies[1]);
    }
}

START_TEST(the_adapter_changes_nothing_in_the_common_subset) {
    compare_two_ways(false);
}

START_TEST(wild_bytes_may_be_cut_anywhere) {
    compare_two_ways(true);
}

Suite *test_suite(void) {
    return SUITE_OF(
        "reference", each_case_gives_its_literal_cells,
        libvterm_differs_just_where_a_difference_is_listed, the_manual_lists_the_same_differences,
        the_adapter_changes_nothing_in_the_common_subset, wild_bytes_may_be_cut_anywhere,
        what_would_crash_or_hang_libvterm_is_adapted_even_if_verbatim);
}
