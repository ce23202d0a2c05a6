// SPDX-License-Identifier: MIT
// The comparer on a core with a register that is taken once a frame, and a command.
#include "suite.h"
#include "verdict/compare.h"

// Every pixel shows the word at LATCHED, plus what the command left, plus the frame's number.
enum { LATCHED = 0, COMMAND = 4, COUNTS_FRAMES = 8, SIZE = 12, FRAME_NUMBER = SIZE };
enum { WIDTH = 8, HEIGHT = 4, LINE = 20, FRAME = 1000 };

static uint32_t size(const tv_screen *screen) {
    (void)screen;
    return SIZE;
}

static void power_on(const tv_screen *screen, uint8_t *memory) {
    memset(memory, 0, size(screen));
}

static void write_byte(const tv_screen *screen, uint8_t *memory, uint32_t address, uint8_t value) {
    memory[address % size(screen)] = value;
}

static tv_cell cell(const tv_screen *screen, const uint8_t *memory, unsigned column, unsigned row) {
    return (tv_cell){.code = memory[(column + row) % size(screen)]};
}

static void render(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                   unsigned to, tv_sample *line) {
    ck_assert_uint_lt(y, screen->mode.v.active);
    for (unsigned x = from; x < to; x++)
        line[x] = tv_word_at(memory + LATCHED) + memory[COMMAND] + memory[FRAME_NUMBER];
}

static void begin_frame(const tv_screen *screen, uint8_t *memory, unsigned frame) {
    memory[size(screen)] = memory[COUNTS_FRAMES] ? frame : 0;
}

static const tv_golden golden = {size,
                                 power_on,
                                 write_byte,
                                 .cell = cell,
                                 .render = render,
                                 .hidden_size = size,
                                 .latched = {LATCHED, 4},
                                 .begin_frame = begin_frame};
static const tv_font font = {.width = 4, .height = 4};
static const tv_screen screen = {.mode = {.h.active = WIDTH, .v.active = HEIGHT}, .font = &font};
static tv_comparer *comparer;

static void start(void) {
    if (comparer)
        tv_comparer_free(comparer);
    comparer = tv_comparer_create(&golden, &screen, 3);
}

static void send(uint32_t address, uint32_t data, uint64_t issued, uint64_t answered) {
    const tv_word word = {true, address, TV_ALL_LANES, data,
                          .effect = address == COMMAND ? TV_STARTS_COMMAND : TV_LANDS};
    tv_comparer_begin_word(comparer, issued, &word);
    tv_comparer_end_word(comparer, answered, &word);
}

/* Gives frame `number`, with its top and bottom halves in these colours. */
static bool passes(unsigned number, tv_sample top, tv_sample bottom) {
    for (unsigned y = 0; y < HEIGHT; y++) {
        tv_sample pins[WIDTH];
        for (unsigned x = 0; x < WIDTH; x++)
            pins[x] = y < HEIGHT / 2 ? top : bottom;
        tv_comparer_line(comparer,
                         &(tv_scanline){number * FRAME + y * LINE, y, WIDTH, false, pins});
    }
    tv_comparer_end_frame(comparer, true);
    return tv_comparer_state(comparer)->mismatch.count == 0;
}

static bool second_frame_passes(uint64_t issued, uint64_t crossed, tv_sample top,
                                tv_sample bottom) {
    start();
    ck_assert(passes(0, 0, 0));
    send(LATCHED, 0x1122, issued, crossed);
    return passes(1, top, bottom);
}

START_TEST(a_register_that_has_crossed_must_show) {
    ck_assert(second_frame_passes(900, 984, 0x1122, 0x1122));
    ck_assert(!second_frame_passes(900, 984, 0, 0));
}

START_TEST(a_register_written_in_the_frame_waits_for_the_next) {
    ck_assert(second_frame_passes(1001, 1010, 0, 0));
    ck_assert(passes(2, 0x1122, 0x1122));
    ck_assert(!second_frame_passes(1001, 1010, 0x1122, 0x1122));
    ck_assert(!second_frame_passes(1001, 1010, 0, 0x1122));
}

START_TEST(a_register_still_crossing_shows_either_value_but_never_both_or_half) {
    ck_assert(second_frame_passes(900, 985, 0, 0));
    ck_assert(second_frame_passes(1000, 1050, 0x1122, 0x1122));
    ck_assert(!second_frame_passes(900, 985, 0, 0x1122));
    ck_assert(!second_frame_passes(900, 985, 0x1122, 0));
    ck_assert(!second_frame_passes(900, 985, 0x0022, 0x0022));
}

START_TEST(a_reset_may_keep_the_last_value_for_one_frame) {
    ck_assert(second_frame_passes(1001, 1010, 0, 0));
    tv_comparer_end_frame(comparer, false);
    ck_assert(passes(2, 0, 0));
    ck_assert(!passes(3, 0, 0));
}

START_TEST(a_command_may_show_from_its_start_and_must_from_its_end) {
    start();
    send(COMMAND, 7, 500, 510);
    ck_assert(passes(1, 7, 0));
    ck_assert(passes(2, 0, 7));
    tv_comparer_end_command(comparer, 2500);
    ck_assert(passes(3, 7, 7));
    ck_assert(!passes(4, 7, 0));
}

START_TEST(frames_are_counted_from_the_last_reset) {
    start();
    send(COUNTS_FRAMES, 1, 0, 1);
    ck_assert(passes(1, 0, 0) && passes(2, 1, 1) && passes(3, 2, 2));
    tv_comparer_end_frame(comparer, false);
    ck_assert(passes(4, 0, 0));
    ck_assert(!passes(5, 0, 0));
}

Suite *test_suite(void) {
    return SUITE_OF("latch", a_register_that_has_crossed_must_show,
                    a_register_written_in_the_frame_waits_for_the_next,
                    a_register_still_crossing_shows_either_value_but_never_both_or_half,
                    a_reset_may_keep_the_last_value_for_one_frame,
                    a_command_may_show_from_its_start_and_must_from_its_end,
                    frames_are_counted_from_the_last_reset);
}
