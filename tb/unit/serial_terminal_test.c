// SPDX-License-Identifier: MIT
// serial_terminal through its rx pin: the throughput that docs/cores/terminal.md promises, and its
// flags.
#include "base/memory.h"
#include "base/random.h"
#include "serial_terminal_bench.h"
#include "suite.h"

#include <stdio.h>

enum { SLOW = 115200, FAST = 2000000, SMALL_QUEUE = 5, USUAL_QUEUE = 11 };
enum { BYTE_CLOCKS = 2297 }; // between frames at 115,200 baud, from a sender that is 2% fast
static const double paces[] = {1.02, 0.98};

#define CSI "\033["
#define REGION CSI "1;29r" CSI "29H" // the longest that is scrolled by copying
#define WIDE "\xE4\xB8\xAD"

static void assert_nothing_was_lost(void) {
    ck_assert_str_eq(line_heard(), line_answers());
    ck_assert_uint_eq(line_gauge("taken_hash"), line_sent_hash());
    ck_assert_uint_eq(line_gauge("flags"), 0);
    ck_assert_uint_eq(line_wrong_pixels(), 0);
}

static void ask_position(void) {
    line_repeat(CSI "6n", 1);
}

/* Each byte is sent to an idle terminal, so the cost has the queue's whole handshake in it. */
static unsigned cost_of(const char *setting, const char *command, size_t size) {
    line_repeat(setting, 1);
    line_drain();
    const unsigned before = line_gauge("busy_clocks");
    for (size_t i = 0; i < size; i++) {
        line_send(command + i, 1);
        line_drain();
    }
    return line_gauge("busy_clocks") - before;
}

/* In each of the settings, a wrap is due on a row from which a command has the most to move. */
static unsigned worst_cost_of(const char *command) {
    static const char *const settings[] = {
        CSI "1;29r" CSI "29;80Hx", CSI "1;29r" CSI "1;80Hx", CSI "r" CSI "30;80Hx",
        CSI "r" CSI "1;80Hx",      CSI "r" CSI "H",
    };
    const size_t size = TV_MAX(strlen(command), 1); // "" is NUL
    unsigned worst = 0;
    for (size_t i = 0; i < TV_COUNT(settings); i++) {
        const unsigned cost = cost_of(settings[i], command, size);
        worst = TV_MAX(worst, cost);
    }
    if (worst > size * BYTE_CLOCKS)
        ck_abort_msg("%zu bytes, the last 0x%02X, take %u clocks", size, (uint8_t)command[size - 1],
                     worst);
    return worst;
}

START_TEST(no_command_takes_longer_than_its_bytes) {
    line_start(FAST, USUAL_QUEUE, 1);
    for (int byte = 0; byte < 0x100; byte++)
        if (byte <= '!' || byte >= '~')
            worst_cost_of((char[]){(char)byte, 0});
    for (int last = '0'; last <= '~'; last++)
        worst_cost_of((char[]){'\033', (char)last, 0});
    for (int last = '@'; last <= '~'; last++) {
        worst_cost_of((char[]){'\033', '[', (char)last, 0});
        worst_cost_of((char[]){'\033', '[', '2', (char)last, 0});
    }
    static const char *const named[][2] = {
        {"LF", "\n"},
        {"a character", "x"},
        {"a wide one", WIDE},
        {"ESC M", "\033M"},
        {"ESC c", "\033c"},
        {"CSI L", CSI "L"},
        {"CSI M", CSI "M"},
        {"CSI 2 S", CSI "2S"},
        {"CSI 2 T", CSI "2T"},
        {"CSI 2 J", CSI "2J"},
        {"CSI @", CSI "@"},
        {"CSI 6 n", CSI "6n"},
        {"HT", "\t"},
        {"CSI 9 Z", CSI "9Z"},
        {"CSI 99 Z", CSI "99Z"},
        {"CSI 99 b", CSI "99b"},
        {"ESC # 8", "\033#8"},
        {"CSI ? 47 h", CSI "?47h"},
        {"LF that cuts a character short", "\xC3\n"},
        {"LF in a sequence", CSI "\n2S"},
    };
    for (size_t i = 0; i < TV_COUNT(named); i++)
        printf("%s: at most %u clocks\n", named[i][0], worst_cost_of(named[i][1]));
    printf("a character with no wrap: %u clocks\n", cost_of(CSI "r", "x", 1));
    printf("LF with no region: %u clocks\n", cost_of(CSI "30H", "\n", 1));
    fflush(stdout);
}

START_TEST(the_modes_keep_within_their_bytes) {
    line_start(FAST, USUAL_QUEUE, 1);
    const unsigned back = cost_of(CSI "?47h", CSI "?47l", 6);
    const unsigned all = cost_of(CSI "?40h", CSI "?3;47h", 8);
    const unsigned inserted = cost_of(CSI "4h", "x", 1);
    const unsigned wrapped = cost_of(REGION CSI "80Gx", "x", 1);
    printf("CSI ? 47 l: %u clocks\ninserted: %u\nand wrapped: %u\n", back, inserted, wrapped);
    fflush(stdout);
    ck_assert_uint_le(back, 6UL * BYTE_CLOCKS);
    ck_assert_uint_le(all, 8UL * BYTE_CLOCKS);
    // The one command that outlasts its byte, and the character that must come before it.
    ck_assert_uint_le(inserted + wrapped, 2UL * BYTE_CLOCKS);
}

/* A deficit of a clock a byte would leave the terminal hundreds of clocks further behind. */
START_TEST(the_costliest_streams_build_no_backlog) {
    static const struct {
        const char *start, *repeated;
        unsigned times;
    } streams[] = {
        {REGION, "\n", 400},
        {REGION CSI "H", "\033M", 20},
        {REGION, "\xC3\n", 20},
        {REGION, CSI "80G" WIDE "\n", 10},
        {REGION, CSI "\n\n\n\n\n\n2S", 10},
        {REGION CSI "4h" CSI "3g", "\tx\n\nx\n\n\n\n\tx\xC3\n\n", 5},
        {"x", CSI "?47h" CSI "99b" CSI "99Z" CSI "?47l", 2},
        {"", CSI "L" CSI "M" CSI "2S" CSI "2T" CSI "2J\033c", 5},
    };
    for (size_t pace = 0; pace < TV_COUNT(paces); pace++)
        for (size_t i = 0; i < TV_COUNT(streams); i++) {
            line_start(SLOW, SMALL_QUEUE, paces[pace]);
            line_repeat(streams[i].start, 1);
            line_repeat(streams[i].repeated, 2);
            const unsigned behind = line_drain();
            line_repeat(streams[i].repeated, streams[i].times);
            ck_assert_uint_le(line_drain(), behind + 8);
            ck_assert_uint_le(line_gauge("highest_level"), 1);
            ask_position();
            assert_nothing_was_lost();
        }
}

START_TEST(a_random_stream_of_costly_commands_arrives_whole) {
    static const char *const pieces[] = {
        CSI "4h",       CSI "4l",    CSI "80b", CSI "?47h", CSI "?47l",       "\t",    "\n",
        "\n\n\n\n\n\n", "\033M",     "\033E",   CSI "L",    CSI "M",          CSI "S", CSI "T",
        CSI "H",        CSI "29H",   CSI "80G", WIDE,       "\xC3\xA9",       "text",  CSI "@",
        CSI "P",        CSI "1;31m", CSI "44m", CSI "m",    CSI "6n\r\n\n\n",
    };
    printf("seed %u\n", test_seed());
    fflush(stdout);
    tv_random random = {test_seed()};
    for (size_t pace = 0; pace < TV_COUNT(paces); pace++) {
        line_start(SLOW, SMALL_QUEUE, paces[pace]);
        line_repeat(REGION, 1);
        for (int i = 0; i < 400; i++)
            line_repeat(pieces[tv_random_below(&random, TV_COUNT(pieces))], 1);
        ck_assert_uint_le(line_gauge("highest_level"), 1);
        assert_nothing_was_lost();
    }
}

/* Shows that the two tests above are at the edge: 1% more is too much. */
START_TEST(a_sender_3_percent_fast_builds_a_backlog) {
    line_start(SLOW, SMALL_QUEUE, 1.03);
    line_repeat(REGION, 1);
    line_repeat("\n", 700);
    ck_assert_uint_gt(line_gauge("highest_level"), 1);
}

START_TEST(scrolling_text_arrives_whole_at_2_megabaud) {
    for (size_t pace = 0; pace < TV_COUNT(paces); pace++) {
        line_start(FAST, USUAL_QUEUE, paces[pace]);
        line_repeat("\n", 3000);
        line_repeat("y\r\n", 1000);
        for (unsigned length = 4; length < 200; length++) {
            for (unsigned i = 0; i < length; i++)
                line_send(&(uint8_t){' ' + (length + i) % 95}, 1);
            ask_position();
            line_repeat(length % 2 ? "\r\n" CSI "1;33m" : "\r\n" CSI "m", 1);
        }
        line_repeat("z\n", 20);
        ck_assert_uint_le(line_gauge("highest_level"), 1);
        assert_nothing_was_lost();
    }
}

static void assert_flag_stays_until_reset(unsigned flag) {
    ck_assert_uint_eq(line_gauge("flags"), flag);
    line_heard();
    line_repeat("\033cstill here", 1);
    ck_assert_uint_eq(line_wrong_pixels(), 0);
    ck_assert_uint_eq(line_gauge("flags"), flag);
    line_reset();
    ask_position();
    assert_nothing_was_lost();
}

START_TEST(an_overrun_is_flagged_and_only_when_the_queue_is_full) {
    line_start(FAST, USUAL_QUEUE, 1);
    line_repeat(REGION, 1);
    while (line_gauge("highest_level") < 1 << USUAL_QUEUE) {
        ck_assert_uint_eq(line_gauge("flags"), 0);
        line_repeat("\n", 1);
    }
    line_repeat("\n", 2);
    line_drain();
    ck_assert_uint_ne(line_gauge("taken_hash"), line_sent_hash());
    assert_flag_stays_until_reset(OVERRUN);
}

START_TEST(a_low_stop_bit_or_a_break_is_flagged_and_prints_nothing) {
    static const double low_bits[] = {3, 200};
    line_start(SLOW, SMALL_QUEUE, 1);
    for (size_t i = 0; i < TV_COUNT(low_bits); i++) {
        line_hold(false, 0.25); // a glitch is no error
        line_hold(true, 12);
        ck_assert_uint_eq(line_gauge("flags"), 0);
        line_hold(false, 1);
        line_hold(true, 6); // a question mark, but for its stop bit
        line_hold(false, low_bits[i]);
        line_hold(true, 1);
        line_repeat("next", 1);
        ck_assert_uint_eq(line_wrong_pixels(), 0);
        assert_flag_stays_until_reset(FRAMING_ERROR);
    }
}

START_TEST(a_flood_of_questions_loses_whole_replies_and_no_input) {
    static const char reply[] = CSI "30;80R";
    line_start(SLOW, SMALL_QUEUE, 1.02);
    line_repeat(CSI "30;80H", 1);
    line_repeat(CSI "6n", 3);
    ck_assert_str_eq(line_heard(), line_answers());
    ck_assert_uint_eq(line_gauge("flags"), 0);
    line_repeat(CSI "6n", 100);
    const char *heard = line_heard();
    ck_assert_uint_gt(strlen(heard), 50 * strlen(reply));
    ck_assert_uint_lt(strlen(heard), strlen(line_answers()));
    for (; *heard; heard += strlen(reply))
        ck_assert_msg(strncmp(heard, reply, strlen(reply)) == 0, "a broken reply: %s", heard + 1);
    ck_assert_uint_le(line_gauge("highest_level"), 1);
    ck_assert_uint_eq(line_gauge("taken_hash"), line_sent_hash());
    assert_flag_stays_until_reset(REPLY_LOST);
}

Suite *test_suite(void) {
    return SUITE_OF("serial_terminal", no_command_takes_longer_than_its_bytes,
                    the_modes_keep_within_their_bytes, the_costliest_streams_build_no_backlog,
                    a_random_stream_of_costly_commands_arrives_whole,
                    a_sender_3_percent_fast_builds_a_backlog,
                    scrolling_text_arrives_whole_at_2_megabaud,
                    an_overrun_is_flagged_and_only_when_the_queue_is_full,
                    a_low_stop_bit_or_a_break_is_flagged_and_prints_nothing,
                    a_flood_of_questions_loses_whole_replies_and_no_input);
}
