// SPDX-License-Identifier: MIT
// The live window's parts that need no window: keys, pace, title, and the watch on files.
#include "base/memory.h"
#include "live/keys.h"
#include "live/pace.h"
#include "live/view.h"
#include "live/watch.h"
#include "scratch.h"

#include <stdio.h>

static const struct {
    unsigned key, modifiers;
    const char *bytes;
} presses[] = {
    {TV_KEY_ENTER, 0, "\r"},
    {TV_KEY_BACKSPACE, 0, "\177"},
    {TV_KEY_TAB, 0, "\t"},
    {TV_KEY_TAB, TV_SHIFT, "\033[Z"},
    {TV_KEY_ESCAPE, 0, "\033"},
    {TV_KEY_UP, 0, "\033[A"},
    {TV_KEY_DOWN, 0, "\033[B"},
    {TV_KEY_RIGHT, 0, "\033[C"},
    {TV_KEY_LEFT, 0, "\033[D"},
    {TV_KEY_HOME, 0, "\033[H"},
    {TV_KEY_END, 0, "\033[F"},
    {TV_KEY_INSERT, 0, "\033[2~"},
    {TV_KEY_DELETE, 0, "\033[3~"},
    {TV_KEY_PAGE_UP, 0, "\033[5~"},
    {TV_KEY_PAGE_DOWN, 0, "\033[6~"},
    {TV_KEY_F1, 0, "\033OP"},
    {TV_KEY_F1 + 3, 0, "\033OS"},
    {TV_KEY_F1 + 4, 0, "\033[15~"},
    {TV_KEY_F1 + 5, 0, "\033[17~"},
    {TV_KEY_F1 + 9, 0, "\033[21~"},
    {TV_KEY_F1 + 10, 0, "\033[23~"},
    {TV_KEY_F1 + 11, 0, "\033[24~"},
    {TV_KEY_F1 + 12, 0, ""},
    {'a', TV_CTRL, "\001"},
    {'z', TV_CTRL | TV_SHIFT, "\032"},
    {'[', TV_CTRL, "\033"},
    {'/', TV_CTRL, "\037"},
    {'c', TV_CTRL | TV_ALT, "\033\003"},
    {TV_KEY_BACKSPACE, TV_ALT, "\033\177"},
    {'a', 0, ""},
    {'a', TV_ALT, ""},
    {'1', TV_CTRL, ""},
    {0, TV_CTRL, ""},
};

START_TEST(keys_send_what_a_terminal_does) {
    for (size_t i = 0; i < TV_COUNT(presses); i++) {
        tv_buffer bytes = {0};
        tv_buffer_append(&bytes, "", 0);
        tv_keys_press(presses[i].key, presses[i].modifiers, &bytes);
        ck_assert_str_eq(bytes.data, presses[i].bytes);
        ck_assert_uint_eq(bytes.size, strlen(presses[i].bytes));
        tv_buffer_free(&bytes);
    }
}

START_TEST(text_is_sent_as_typed) {
    tv_buffer bytes = {0};
    tv_keys_type("é日", TV_SHIFT, &bytes);
    tv_keys_type("x", TV_ALT, &bytes);
    tv_keys_type("2", TV_CTRL, &bytes);
    tv_keys_press(' ', TV_CTRL, &bytes);
    ck_assert_uint_eq(bytes.size, 8);
    ck_assert_mem_eq(bytes.data, "é日\033x\0", 8);
    tv_buffer_free(&bytes);
}

START_TEST(pace_absorbs_jitter_and_never_catches_up) {
    tv_pace pace = {0};
    tv_pace_frame(&pace, 50, 100);
    for (int i = 0; i < 200; i++)
        tv_pace_frame(&pace, 50, pace.due + 0.003);
    ck_assert_double_eq_tol(pace.due, 100 + 201 * 0.02, 1e-6);
    ck_assert_double_eq_tol(pace.true_rate, 50, 0.01);
    for (int i = 0; i < 30; i++)
        tv_pace_frame(&pace, 50, 200 + i * 0.1);
    ck_assert_double_eq_tol(pace.due, 202.92, 1e-6);
    ck_assert_double_eq_tol(pace.true_rate, 10, 0.01);
}

static void assert_title(const tv_view *view, const char *expected) {
    tv_buffer title = {0};
    tv_view_title(view, &title);
    ck_assert_str_eq(title.data, expected);
    tv_buffer_free(&title);
}

START_TEST(the_title_tells_the_true_rate_and_stays_text) {
    tv_view view = {"é%s\033\xff", .running = true, .frame_rate = 60, .true_rate = 59.9};
    assert_title(&view, "é%s?? | PASS | 59.9 fps");
    view.name = "a";
    view.true_rate = 20;
    view.verdict.status = TV_FAILED;
    tv_fault_add(&view.verdict.faults, TV_FAULT_POLARITY, 0, "wrong");
    tv_fault_add(&view.verdict.faults, TV_FAULT_COLOUR, 0, "wrong");
    assert_title(&view, "a | FAIL polarity, colour | 20.0 of 60.0 fps");
    view.running = false;
    view.verdict.status = TV_REFUSED;
    tv_fail(&view.verdict.error, "verilator failed:\n%%Error: a.v:1: no\nmore");
    assert_title(&view, "a | ERROR %Error: a.v:1: no | waiting for a change");
}

static void save(const char *path, const char *text) {
    tv_error error;
    ck_assert_msg(tv_file_write(path, text, strlen(text), &error), "%s", error.message);
}

START_TEST(a_save_counts_once_when_it_is_over) {
    enter_scratch();
    tv_watch watch = {0};
    save("rtl/a.v", "one");
    tv_watch_add(&watch, "rtl/a.v");
    tv_watch_add(&watch, "rtl");
    save("rtl/.a.v.swp", "not Verilog");
    ck_assert(!tv_watch_poll(&watch, 1) && !tv_watch_poll(&watch, 5));

    ck_assert_int_eq(rename("rtl/a.v", "rtl/a.v~"), 0);
    ck_assert(!tv_watch_poll(&watch, 10) && !tv_watch_poll(&watch, 10.5));
    save("rtl/a.v", "two");
    ck_assert(!tv_watch_poll(&watch, 10.6) && tv_watch_poll(&watch, 10.7));
    ck_assert(!tv_watch_poll(&watch, 15));

    save("rtl/new.sv", "");
    ck_assert(!tv_watch_poll(&watch, 20) && tv_watch_poll(&watch, 21));
    tv_watch_free(&watch);
}

static bool lists(const tv_list *paths, const char *end) {
    for (size_t i = 0; i < paths->count; i++)
        if (strstr(paths->items[i], end))
            return true;
    return false;
}

START_TEST(finds_what_verilog_reads_but_not_what_it_writes) {
    enter_scratch();
    save("rtl/top.v", "`include \"a.vh\"\r\n`include \"later.vh\"\nf = $fopen(\"log.txt\");");
    save("inc/a.vh", "`include \"../inc/a.vh\"\ninitial $readmemh(\"rom.hex\", rom);");
    tv_list sources = {0};
    tv_list flags = {0};
    tv_list paths = {0};
    tv_list_add(&sources, "rtl/top.v");
    tv_list_add(&flags, "-Iinc");
    tv_watch_list_verilog(&sources, &flags, &paths);
    ck_assert(lists(&paths, "rtl/top.v") && lists(&paths, "/inc/a.vh"));
    ck_assert(lists(&paths, "inc/later.vh") && lists(&paths, "inc/rom.hex"));
    ck_assert(!lists(&paths, "log.txt"));
    tv_list_free(&sources);
    tv_list_free(&flags);
    tv_list_free(&paths);
}

Suite *test_suite(void) {
    return SUITE_OF(
        "live", keys_send_what_a_terminal_does, text_is_sent_as_typed,
        pace_absorbs_jitter_and_never_catches_up, the_title_tells_the_true_rate_and_stays_text,
        a_save_counts_once_when_it_is_over, finds_what_verilog_reads_but_not_what_it_writes);
}
