// SPDX-License-Identifier: MIT
// Buffers, errors, faults, files, random numbers and UTF-8.
#include "base/fault.h"
#include "base/home.h"
#include "base/random.h"
#include "base/utf8.h"
#include "scratch.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

static tv_error error;

static void assert_holds(const char *path, const char *text) {
    tv_buffer contents = {0};
    ck_assert(tv_file_read(path, 1, &contents, &error));
    ck_assert_str_eq(contents.data, text);
    tv_buffer_free(&contents);
}

static void assert_new_string(char *text, const char *expected) {
    ck_assert_str_eq(text, expected);
    free(text);
}

START_TEST(buffers_and_lists_grow) {
    tv_buffer buffer = {0};
    tv_list list = {0};
    tv_buffer_append(&buffer, NULL, 0);
    ck_assert_str_eq(buffer.data, "");
    for (int i = 0; i < 100; i++) {
        tv_buffer_printf(&buffer, "%02d", i);
        tv_list_add(&list, "item %d", i);
    }
    ck_assert_uint_eq(buffer.size, 200);
    ck_assert_str_eq(buffer.data + 194, "979899");

    tv_list copy = {0};
    tv_list_extend(&copy, &list);
    tv_list_free(&list);
    ck_assert_str_eq(copy.items[99], "item 99");
    ck_assert_ptr_null(copy.items[100]);
    tv_list_free(&copy);
    tv_buffer_free(&buffer);
}
END_TEST

START_TEST(append_cuts_what_does_not_fit) {
    char text[6] = "ab";
    tv_append(text, sizeof text, "%d", 12345);
    tv_append(text, sizeof text, "x");
    ck_assert_str_eq(text, "ab123");
}
END_TEST

START_TEST(errors_gain_their_place) {
    ck_assert(!tv_fail(&error, "%d%% wrong", 5));
    ck_assert(!tv_fail_within(&error, "%s:%d: ", "a.scene", 3));
    ck_assert_str_eq(error.message, "a.scene:3: 5% wrong");
}
END_TEST

START_TEST(warnings_come_once_and_whole) {
    tv_warnings warnings = {0};
    tv_warn(NULL, "unheard");
    tv_warn(&warnings, "one");
    tv_warn(&warnings, "two");
    tv_warn(&warnings, "one");
    tv_warn(&warnings, "wo");
    tv_warn(&warnings, "%4090s", "too long");
    ck_assert_str_eq(warnings.lines, "one\ntwo\nwo\n");
}
END_TEST

START_TEST(a_full_fault_list_replaces_its_last) {
    tv_faults faults = {0};
    for (unsigned i = 0; i < 20; i++)
        tv_fault_add(&faults, i ? TV_FAULT_PIXELS : TV_FAULT_NO_SYNC, i, "fault %u", i);
    ck_assert_uint_eq(faults.count, 16);
    ck_assert_str_eq(faults.items[14].message, "fault 14");
    ck_assert_str_eq(faults.items[15].message, "fault 19");
    ck_assert(tv_fault_has(&faults, TV_FAULT_NO_SYNC));
    ck_assert(!tv_fault_has(&faults, TV_FAULT_COLOUR));
}
END_TEST

START_TEST(fault_names_are_the_reports) {
    char names[256] = "";
    for (tv_fault_kind kind = TV_FAULT_NO_SYNC; kind <= TV_FAULT_HALTED; kind++)
        tv_append(names, sizeof names, "%s ", tv_fault_name(kind));
    ck_assert_str_eq(names, "no-sync h-timing v-timing polarity lit-in-blanking shifted mirrored "
                            "colour wrong-cell read-back protocol pixels reset halted ");
}
END_TEST

START_TEST(reading_has_a_limit_and_says_why_it_fails) {
    enter_scratch();
    tv_buffer contents = {0};
    write_text("big", "");
    ck_assert_int_eq(truncate("big", TV_MIB), 0);
    ck_assert(tv_file_read("big", 1, &contents, &error));
    ck_assert_uint_eq(contents.size, 1048576);
    ck_assert(!tv_file_read("/dev/zero", 1, &contents, &error));
    ck_assert_str_eq(error.message, "/dev/zero: larger than the limit of 1 MiB");
    ck_assert(!tv_file_read("absent", 1, &contents, &error));
    ck_assert_str_eq(error.message, "absent: cannot read: No such file or directory");
    ck_assert(!tv_file_read(".", 1, &contents, &error));
    ck_assert_str_eq(error.message, ".: cannot read: Is a directory");
    tv_buffer_free(&contents);
}
END_TEST

START_TEST(writing_keeps_links_and_permissions) {
    enter_scratch();
    write_text("a b/it's/file", "old");
    ck_assert_int_eq(chmod("a b/it's/file", 0640), 0);
    ck_assert_int_eq(symlink("a b/it's/file", "link"), 0);
    write_text("link", "new");
    assert_holds("a b/it's/file", "new");
    struct stat status;
    ck_assert_int_eq(stat("link", &status), 0);
    ck_assert_uint_eq(status.st_mode & ALLPERMS, 0640);
}
END_TEST

START_TEST(a_failed_write_leaves_the_file_as_it_was) {
    enter_scratch();
    write_text("out/file", "old");
    static const char large[TV_MIB + 1];
    signal(SIGXFSZ, SIG_IGN);
    ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){TV_MIB, TV_MIB}), 0);
    ck_assert(!tv_file_write("out/file", large, sizeof large, &error));
    ck_assert_str_eq(error.message, "out/file: cannot write: File too large");
    assert_holds("out/file", "old");
    ck_assert_int_eq(unlink("out/file"), 0);
    ck_assert_msg(rmdir("out") == 0, "a draft was left behind");
}
END_TEST

START_TEST(folders_list_in_order_and_go_whole) {
    enter_scratch();
    write_text("f/b.v", "");
    write_text("f/a.v", "");
    write_text("f/.hidden.v", "");
    write_text("f/deeper/c.v", "");
    write_text("kept/d.v", "");
    ck_assert_int_eq(symlink("../kept", "f/link"), 0);
    tv_list paths = {0};
    ck_assert(tv_folder_list("f/", ".v", &paths, &error));
    ck_assert_uint_eq(paths.count, 2);
    ck_assert_str_eq(paths.items[0], "f/a.v");
    ck_assert_str_eq(paths.items[1], "f/b.v");
    tv_list_free(&paths);
    tv_folder_remove("f");
    ck_assert(!tv_file_exists("f"));
    ck_assert(tv_file_exists("kept/d.v"));
}
END_TEST

START_TEST(paths) {
    ck_assert_str_eq(tv_path_name("a/b/c.v"), "c.v");
    ck_assert_str_eq(tv_path_name("c.v"), "c.v");
    assert_new_string(tv_path_beside("a/b.scene", "font.txt"), "a/font.txt");
    assert_new_string(tv_path_beside("b.scene", "font.txt"), "font.txt");
    assert_new_string(tv_path_beside("a/b.scene", "/font.txt"), "/font.txt");

    enter_scratch();
    char *rtl = tv_home_path("rtl/text_vram_top.v");
    ck_assert(tv_file_exists(rtl));
    free(rtl);
}
END_TEST

START_TEST(random_numbers_are_splitmix64) {
    tv_random random = {0};
    ck_assert_uint_eq(tv_random_next(&random), 0xE220A839);
    ck_assert_uint_eq(tv_random_next(&random), 0x6E789E6A);
    ck_assert_uint_eq(tv_random_below(&random, 256), 0x06);
}
END_TEST

START_TEST(utf8_both_ways) {
    static const struct {
        uint32_t character;
        const char *text;
    } cases[] = {
        {0x7F, "\x7F"},
        {0x80, "\xC2\x80"},
        {0x7FF, "\xDF\xBF"},
        {0x800, "\xE0\xA0\x80"},
        {0xFFFF, "\xEF\xBF\xBF"},
        {0x10000, "\xF0\x90\x80\x80"},
        {0x10FFFF, "\xF4\x8F\xBF\xBF"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char text[TV_UTF8_MAX + 1];
        const size_t length = tv_utf8_put(cases[i].character, text);
        ck_assert_str_eq(text, cases[i].text);
        const char *cursor = text;
        ck_assert_uint_eq(tv_utf8_next(&cursor, text + length), cases[i].character);
        ck_assert_str_eq(cursor, "");
    }
}
END_TEST

START_TEST(invalid_utf8_is_taken_a_byte_at_a_time) {
    static const char *const cases[] = {
        "\x80\x80",         "\xC1\xBF", "\xE0\x9F\xBF", "\xED\xA0\x80",
        "\xF4\x90\x80\x80", "\xE2\x94", "\xC3x",
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *cursor = cases[i];
        ck_assert_uint_eq(tv_utf8_next(&cursor, cursor + strlen(cursor)), TV_UTF8_INVALID);
        ck_assert_ptr_eq(cursor, cases[i] + 1);
    }
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("base", buffers_and_lists_grow, append_cuts_what_does_not_fit,
                    errors_gain_their_place, warnings_come_once_and_whole,
                    a_full_fault_list_replaces_its_last, fault_names_are_the_reports,
                    reading_has_a_limit_and_says_why_it_fails, writing_keeps_links_and_permissions,
                    a_failed_write_leaves_the_file_as_it_was, folders_list_in_order_and_go_whole,
                    paths, random_numbers_are_splitmix64, utf8_both_ways,
                    invalid_utf8_is_taken_a_byte_at_a_time);
}
