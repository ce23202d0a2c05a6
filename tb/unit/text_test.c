// SPDX-License-Identifier: MIT
// Text in, cells out, on a screen of 20 columns and 3 rows.
#include "base/random.h"
#include "suite.h"
#include "text/text.h"

#include <stdlib.h>

enum { COLUMNS = 20, ROWS = 3 };
#define FULL_ROW "0123456789abcdefghij"

static tv_cell cells[ROWS * COLUMNS];
static tv_warnings warnings;

/* The font has printable ASCII, and an e with an acute in slot 0x82. */
static void lay_out(const char *text) {
    static tv_font font = {.glyph_count = 256, .characters[0x82] = 0xE9, .drawn[0x82] = true};
    for (unsigned slot = ' '; slot <= '~'; slot++) {
        font.characters[slot] = slot;
        font.drawn[slot] = true;
    }
    // With nothing after the text, so that ASan sees any read past its end.
    const size_t size = strlen(text);
    const tv_buffer exact = {.data = malloc(size ? size : 1), .size = size};
    for (size_t i = 0; i < size; i++)
        exact.data[i] = text[i];
    warnings = (tv_warnings){0};
    tv_text_lay_out("a.txt", &exact, &font, COLUMNS, ROWS, cells, &warnings);
    free(exact.data);
}

/* The rows without their trailing spaces, joined by '|'. */
static const char *screen_of(const char *text) {
    static char screen[ROWS * (COLUMNS + 1)];
    lay_out(text);
    char *end = screen;
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++)
            *end++ = (char)cells[row * COLUMNS + column].code;
        while (end > screen && end[-1] == ' ')
            end--;
        *end++ = row < ROWS - 1 ? '|' : '\0';
    }
    return screen;
}

static void shows(const char *text, const char *screen, const char *warned) {
    ck_assert_str_eq(screen_of(text), screen);
    ck_assert_str_eq(warnings.lines, warned);
}

static void colours(const char *codes, uint32_t foreground, uint32_t background) {
    char *text = tv_format("\033[%smx", codes);
    shows(text, "x||", "");
    free(text);
    ck_assert_msg(cells[0].foreground == foreground && cells[0].background == background,
                  "%s gave %06X on %06X", codes, cells[0].foreground, cells[0].background);
}

START_TEST(lines_wrap) {
    shows("", "||", "");
    shows("a\n\nb", "a||b", "");
    shows(FULL_ROW "k\nl", FULL_ROW "|k|l", "");
    shows(FULL_ROW "\nk", FULL_ROW "|k|", "");
    shows(FULL_ROW "\033[0m\u200B\nk", FULL_ROW "|k|", "");
    shows(FULL_ROW "\n\nk", FULL_ROW "||k", "");
}
END_TEST

START_TEST(tabs_stop_every_8_columns) {
    shows("\ta\tb", "        a       b||", "");
    shows("1234567\ta\n12345678\tb", "1234567 a|12345678        b|", "");
    shows("\t\t\ta", "|a|", "");
    shows(FULL_ROW "\ta", FULL_ROW "|        a|", "");
}
END_TEST

START_TEST(what_does_not_fit_is_cut) {
    shows("a\nb\n" FULL_ROW "\n\n \t\n\033[0m", "a|b|" FULL_ROW, "");
    shows("a\nb\nc\n\nd\ne", "a|b|c",
          "a.txt:5: the text is cut here: the screen holds 3 rows of 20 columns\n");
    shows("a\nb\n" FULL_ROW "€", "a|b|" FULL_ROW,
          "a.txt:3: the text is cut here: the screen holds 3 rows of 20 columns\n");
    lay_out("\n\n\n\033[41m ");
    assert_contains(warnings.lines, "a.txt:4: the text is cut");
}
END_TEST

START_TEST(the_16_colours_are_the_consoles) {
    static const uint32_t expected[16] = {
        0x000000, 0xAA0000, 0x00AA00, 0xAA5500, 0x0000AA, 0xAA00AA, 0x00AAAA, 0xAAAAAA,
        0x555555, 0xFF5555, 0x55FF55, 0xFFFF55, 0x5555FF, 0xFF55FF, 0x55FFFF, 0xFFFFFF,
    };
    for (int i = 0; i < 16; i++) {
        char codes[32] = "";
        const int code = i < 8 ? 30 + i : 82 + i;
        tv_append(codes, sizeof codes, "%d;%d", code, code + 10);
        colours(codes, expected[i], expected[i]);
    }
}
END_TEST

START_TEST(bold_brightens_the_foreground) {
    colours("1;34;44", 0x5555FF, 0x0000AA);
    colours("34m\033[01", 0x5555FF, 0);
    colours("1;34;22", 0x0000AA, 0);
    colours("1;94;22", 0x5555FF, 0);
    colours("1", 0xFFFFFF, 0);
    colours("1;38;2;9;8;7", 0x090807, 0);
}
END_TEST

START_TEST(colours_reset) {
    colours("1;31;42m\033[", 0xFFFFFF, 0);
    colours("1;42;0;31", 0xAA0000, 0);
    colours("31;42;", 0xFFFFFF, 0);
    colours("31;42;39", 0xFFFFFF, 0x00AA00);
    colours("31;42;49", 0xAA0000, 0);
}
END_TEST

START_TEST(extended_colours) {
    colours("38;5;1;48;5;12", 0xAA0000, 0x5555FF);
    colours("38;5;16;48;5;231", 0x000000, 0xFFFFFF);
    colours("38:5:67;48:5:184", 0x5F87AF, 0xD7D700);
    colours("38;5;232;48;5;255", 0x080808, 0xEEEEEE);
    colours("38;2;16;32;48;48;2;255;;1", 0x102030, 0xFF0001);
    colours("38:2:16:32:48;48:2::4:5:6", 0x102030, 0x040506);
    colours("38:2:0:1:2:3:0:0:0", 0x010203, 0);
}
END_TEST

START_TEST(other_parameters_leave_the_colour) {
    colours("32;58;5;31;4:0;3", 0x00AA00, 0);
    colours("32;38;5;256;41", 0x00AA00, 0xAA0000);
    colours("32;38;2;1;256;3", 0x00AA00, 0);
    colours("32;38;2;1;2", 0x00AA00, 0);
    colours("32;38", 0x00AA00, 0);
    colours("32;4294967327", 0x00AA00, 0);
    colours("32m\033[>4;0", 0x00AA00, 0);
}
END_TEST

START_TEST(colour_lasts_across_lines_but_paints_only_text) {
    lay_out("\033[31;44ma\nb");
    ck_assert_uint_eq(cells[COLUMNS].foreground, 0xAA0000);
    ck_assert_uint_eq(cells[1].foreground, 0xFFFFFF);
    ck_assert_uint_eq(cells[1].background, 0);
}
END_TEST

START_TEST(other_sequences_are_skipped) {
    shows("a\033[2J\033[10;20H\033[?25l\033[2 qb\302\2332Kc", "abc||", "");
    shows("a\033(B\0337\033=\033#8b", "ab||", "");
    shows("\033]0;títle\aa\033]8;;file:x\033\\b\033]8;;\033\\", "ab||", "");
    shows("a\033Pq#0\n~~\033\\b\033_G\033\\c", "abc||", "");
}
END_TEST

START_TEST(unfinished_sequences_end_with_their_line) {
    shows("a\033]0;title\nb\033[3\nc\033", "a|b|c", "");
    shows("a\033]0;title\033[mb\033\nc\033[", "ab|c|", "");
}
END_TEST

START_TEST(a_lacking_character_warns_once) {
    shows("é€\n日€\U0001F600x", "\x82?|???x|",
          "a.txt:1: the font lacks '€' (U+20AC); it shows as '?'\n"
          "a.txt:2: the font lacks '日' (U+65E5); it shows as '?'\n"
          "a.txt:2: the font lacks '\U0001F600' (U+1F600); it shows as '?'\n");
    lay_out("абвгдежзийклмнопрсту\nфх\n\nx");
    assert_contains(warnings.lines, "a.txt:1: the font lacks 'у'");
    assert_contains(warnings.lines, "a.txt:2: the font lacks more characters");
    assert_contains(warnings.lines, "a.txt:4: the text is cut");
}
END_TEST

START_TEST(accents_and_invisible_characters_take_no_cell) {
    shows("e\u0301x", "\x82x||", "");
    shows("u\u0308üx", "??x||", "a.txt:1: the font lacks 'ü' (U+00FC); it shows as '?'\n");
    shows("q\u0301\u0302x", "?x||",
          "a.txt:1: the font lacks 'q\u0301' (U+0071 U+0301); it shows as '?'\n");
    shows("a\u200D\uFE0F\u00AD\a\177b", "ab||", "");
    shows("\b_\ba-\b\\\b/", "a/||", "");
}
END_TEST

START_TEST(any_text_keeps_to_the_font_and_to_24_bits) {
    static const char *const pieces[] = {"\033", "\033[", "]", "38", "48",    ";",
                                         ";2",   ":5",    ":", "m",  "\n",    "255",
                                         "\t",   "\b",    "é", "€",  "\u0301"};
    tv_random random = {test_seed()};
    for (int round = 0; round < 2000; round++) {
        char text[200] = "";
        for (uint32_t left = tv_random_below(&random, 60); left; left--)
            tv_append(text, sizeof text, "%s",
                      pieces[tv_random_below(&random, sizeof pieces / sizeof *pieces)]);
        lay_out(text);
        bool sound = true;
        for (int i = 0; i < ROWS * COLUMNS; i++)
            sound &= cells[i].code >= ' ' && (cells[i].foreground | cells[i].background) < 1 << 24;
        ck_assert_msg(sound, "seed %u, round %d", test_seed(), round);
    }
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("text", lines_wrap, tabs_stop_every_8_columns, what_does_not_fit_is_cut,
                    the_16_colours_are_the_consoles, bold_brightens_the_foreground, colours_reset,
                    extended_colours, other_parameters_leave_the_colour,
                    colour_lasts_across_lines_but_paints_only_text, other_sequences_are_skipped,
                    unfinished_sequences_end_with_their_line, a_lacking_character_warns_once,
                    accents_and_invisible_characters_take_no_cell,
                    any_text_keeps_to_the_font_and_to_24_bits);
}
