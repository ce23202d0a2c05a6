// SPDX-License-Identifier: MIT
// The terminal's pins against the reference, over every value of what has few enough.
#include "term/terminal.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "random/stream.h"
#include "reference_cases.h"
#include "suite.h"
#include "terminal/cells.h"
#include "terminal/reference.h"
#include "verdict/report.h"

#include <stdlib.h>

enum { CELLS = TV_TERMINAL_COLUMNS * TV_TERMINAL_ROWS };

static tv_terminal *terminal;
static tv_buffer bytes;
static unsigned cells_used;

static bool is_long_run(void) {
    const char *value = getenv("LONG");
    return value && *value;
}

static void power_on(bool verbatim) {
    tv_error error;
    terminal = tv_terminal_open(&(tv_terminal_setup){test_seed(), verbatim}, &error);
    ck_assert_msg(terminal, "%s", error.message);
}

static void send(tv_buffer *replies) {
    tv_terminal_write(terminal, bytes.data, bytes.size, replies);
    bytes.size = cells_used = 0;
}

static const tv_picture *show(void) {
    send(NULL);
    const tv_picture *picture = tv_terminal_show(terminal);
    static tv_result result;
    tv_terminal_judge(terminal, &result);
    tv_buffer report = {0};
    tv_report_text(&result, 0, false, &report);
    ck_assert_msg(result.status == TV_PASSED, "SEED=%u: %s", test_seed(), report.data);
    tv_buffer_free(&report);
    return picture;
}

/* Nothing may scroll away unseen. */
static void make_room(unsigned cells) {
    if (cells_used + cells > CELLS) {
        show();
        tv_buffer_printf(&bytes, ESC "c");
    }
    cells_used += cells;
}

static void finish(void) {
    show();
    tv_terminal_close(terminal);
    tv_buffer_free(&bytes);
}

START_TEST(the_literal_cases) {
    power_on(false);
    for (size_t i = 0; i < TV_COUNT(reference_cases); i++) {
        tv_buffer_printf(&bytes, ESC "c%s", reference_cases[i].bytes);
        show();
    }
    finish();
}

/* Every character to U+27FF, where the glyphs are, and on each side of every change of width; and
 * of the rest, the ends of each 256. In a long run, all. */
static bool is_telling(uint32_t character) {
    const unsigned width = tv_glyph_width(character);
    return is_long_run() || character < 0x2800 || width != tv_glyph_width(character - 1) ||
           width != tv_glyph_width(character + 1) ||
           (character + 1) % (character < 0x20000 ? 0x100 : 0x8000) < 2;
}

static void sweep_characters(uint32_t first, uint32_t last) {
    power_on(false);
    for (uint32_t character = first; character <= last; character++) {
        if (!is_telling(character))
            continue;
        char text[TV_UTF8_MAX + 1];
        tv_utf8_put(character, text);
        // A letter after it tells one ■ too many from one too few.
        const bool is_marked = character >= 0x2800 && !is_long_run();
        make_room(TV_MAX(1, tv_glyph_width(character)) + is_marked);
        tv_buffer_printf(&bytes, "%s%s", text, is_marked ? "|" : "");
    }
    finish();
}

START_TEST(characters) {
    sweep_characters(' ', 0x10FFFF);
}

START_TEST(codes_past_the_last_character) {
    sweep_characters(0x110000, 0x1FFFFF);
}

START_TEST(the_line_drawing_set_in_g0_and_g1) {
    static const char *const ways[] = {ESC "(0", ESC "(B" ESC ")0\016", "\017"};
    power_on(true);
    for (size_t i = 0; i < TV_COUNT(ways); i++) {
        tv_buffer_printf(&bytes, "%sé", ways[i]);
        for (int letter = ' '; letter <= '~'; letter++)
            tv_buffer_printf(&bytes, "%c", letter);
    }
    finish();
}

START_TEST(every_numbered_colour_and_attribute) {
    power_on(true);
    for (int n = 0; n < 256; n++) {
        tv_buffer_printf(&bytes, CSI "0;38;5;%d;48;5;%dm▀" CSI "1m▀" CSI "7m▀", n, 255 - n);
        if (n != 38 && n != 48 && n != 58)
            tv_buffer_printf(&bytes, CSI "0;31;42;%dm▀" CSI "1;7;33;44;%dm▀", n, n);
    }
    finish();
}

static void paint(int red, int green, int blue) {
    static bool second; // a cell shows two colours
    second = !second;
    if (second)
        make_room(1);
    tv_buffer_printf(&bytes, CSI "%d;2;%d;%d;%dm%s", second ? 38 : 48, red, green, blue,
                     second ? "" : "▀");
}

/* A channel changes level at 85 and 170, and bright takes over where the channels' distances from
 * 0 or 170 add up to 128. */
START_TEST(colours_of_24_bits_around_each_threshold) {
    static const int levels[] = {0, 42, 43, 84, 85, 86, 127, 128, 169, 170, 171, 212, 213, 255};
    static const int few[] = {0, 43, 128, 255};
    const int *others = is_long_run() ? levels : few;
    const size_t count = is_long_run() ? TV_COUNT(levels) : TV_COUNT(few);
    power_on(true);
    for (size_t pair = 0; pair < count * count; pair++) {
        const int one = others[pair / count];
        const int other = others[pair % count];
        for (int level = 0; level < 256; level++) {
            paint(level, one, other);
            paint(one, level, other);
            paint(one, other, level);
        }
    }
    finish();
}

START_TEST(every_cursor_position_is_reported) {
    power_on(true);
    for (int row = 1; row <= TV_TERMINAL_ROWS; row++)
        for (int column = 1; column <= TV_TERMINAL_COLUMNS; column++) {
            char expected[32] = "";
            tv_append(expected, sizeof expected, CSI "%d;%dR", row, column);
            tv_buffer reply = {0};
            tv_buffer_printf(&bytes, CSI "%d;%dH" CSI "6n", row, column);
            send(&reply);
            ck_assert_pstr_eq(reply.data, expected);
            tv_buffer_free(&reply);
        }
    finish();
}

/* It would show a region, a mode, a set, a pen or a saved cursor that had outlived the reset. */
static const tv_picture *show_after_reset(void) {
    tv_buffer_printf(&bytes, ESC "cq\016q" CSI "30;79Hqqq" ESC "8\nq" CSI "9Bq" CSI "2T");
    return show();
}

/* The two pictures are both from the pins, so this does not lean on the reference. */
START_TEST(no_input_wedges_it) {
    power_on(false);
    const tv_picture *picture = show_after_reset();
    const size_t size = sizeof *picture->pixels * picture->width * picture->height;
    void *clean = memcpy(tv_alloc(1, size), picture->pixels, size);
    static const char *const endings[] = {"",        ESC,     CSI "?1;", ESC "(",
                                          ESC "]0;", ESC "P", "\xF0\x9F"};
    tv_random random = {test_seed()};
    for (size_t round = 0; round < (is_long_run() ? 700 : 14); round++) {
        for (int i = 0; i < 200; i++)
            tv_stream_move(&random, true, &bytes);
        for (int i = 0; i < 500; i++)
            tv_buffer_append(&bytes, &(uint8_t){tv_random_next(&random)}, 1);
        tv_buffer_printf(&bytes, "%s", endings[round % TV_COUNT(endings)]);
        ck_assert_msg(memcmp(show_after_reset()->pixels, clean, size) == 0, "SEED=%u, round %zu",
                      test_seed(), round);
    }
    free(clean);
    finish();
}

Suite *test_suite(void) {
    return SUITE_OF("reference_rtl", the_literal_cases, characters, codes_past_the_last_character,
                    the_line_drawing_set_in_g0_and_g1, every_numbered_colour_and_attribute,
                    colours_of_24_bits_around_each_threshold, every_cursor_position_is_reported,
                    no_input_wedges_it);
}
